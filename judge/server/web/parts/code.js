// Sources, to read and to edit. Both need loadEditor() first.
import { el, withCode } from "../lib/dom.js";

/** @type {Record<string, string>} */
const MODES = {
  c: "text/x-csrc",
  cpp: "text/x-c++src",
  csharp: "text/x-csharp",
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
 * @param {Finding[]} findings
 */
export function listing(source, language, findings = []) {
  const lines = [el("span.line")];
  CodeMirror.runMode(source.trimEnd(), modeOf(language), (text, style) => {
    if (text === "\n") lines.push(el("span.line"));
    else lines[lines.length - 1].append(style ? el("span", { class: `cm-${style}` }, text) : text);
  });
  for (const { line } of findings) lines[(line ?? 0) - 1]?.classList.add("faulty");
  return el("pre.listing", { tabindex: 0 }, lines);
}

/**
 * Marks each finding's line, with its words under it. Returns a function that takes the marks away.
 * @param {CodeMirror.Editor} editor
 * @param {Finding[]} findings
 */
export function markLines(editor, findings) {
  const marks = findings.flatMap(({ line, detail }) => line ? [{
    handle: editor.addLineClass(line - 1, "background", "faulty"),
    note: editor.addLineWidget(line - 1, el("div.line-note", {}, withCode(detail)), { noHScroll: true }),
  }] : []);
  return () => marks.splice(0).forEach(({ handle, note }) => {
    editor.removeLineClass(handle, "background");
    note.clear();
  });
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
