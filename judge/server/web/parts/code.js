// Sources, to read and to edit. Both need loadEditor() first.
import { el } from "../lib/dom.js";

/** @type {Record<string, string>} */
const MODES = {
  c: "text/x-csrc",
  cpp: "text/x-c++src",
  go: "go",
  java: "text/x-java",
  javascript: "javascript",
  kotlin: "text/x-kotlin",
  pypy: "python",
  python: "python",
  rust: "rust",
};

/** @param {string} language */
export const modeOf = (language) => MODES[language] ?? "text/plain";

/**
 * @param {string} source
 * @param {string} language
 * @param {number} [faultyLine]
 */
export function listing(source, language, faultyLine) {
  const lines = [el("span.line")];
  CodeMirror.runMode(source.trimEnd(), modeOf(language), (text, style) => {
    if (text === "\n") lines.push(el("span.line"));
    else lines[lines.length - 1].append(style ? el("span", { class: `cm-${style}` }, text) : text);
  });
  if (faultyLine) lines[faultyLine - 1]?.classList.add("faulty");
  return el("pre.listing", { tabindex: 0 }, lines);
}

/**
 * @param {HTMLElement} place
 * @param {Record<string, () => void>} keys
 */
export function editorIn(place, keys) {
  return CodeMirror(place, {
    theme: "spar",
    lineNumbers: true,
    indentUnit: 4,
    matchBrackets: true,
    autoCloseBrackets: true,
    screenReaderLabel: "Your source. Escape leaves the editor.",
    extraKeys: {
      Tab: (editor) => editor.execCommand(editor.somethingSelected() ? "indentMore" : "insertSoftTab"),
      "Shift-Tab": "indentLess",
      "Ctrl-/": "toggleComment",
      "Cmd-/": "toggleComment",
      ...keys,
    },
  });
}
