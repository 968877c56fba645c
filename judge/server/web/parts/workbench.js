// The editor, its buttons, and the result of the last of them.
import { send } from "../lib/api.js";
import { el, fill, notice } from "../lib/dom.js";
import { keep, recall } from "../lib/drafts.js";
import { loginAddress } from "../lib/navigation.js";
import { site } from "../lib/site.js";
import { editorIn, markLines, modeOf } from "./code.js";
import { liveComparison } from "./comparison.js";
import { findingsIn } from "./explanation.js";
import { liveReport } from "./report.js";

/**
 * @param {Problem} problem
 * @param {AbortSignal} signal
 */
export function workbench(problem, signal) {
  const chooser = el("select", { "aria-label": "Language", change: openDraft },
    site.languages.map(({ name, title }) => el("option", { value: name }, title)));
  const wanted = recall(["language"]) ?? "cpp";
  if (site.languages.some(({ name }) => name === wanted)) chooser.value = wanted;

  const input = el("textarea", { rows: 4, spellcheck: "false", "aria-label": "Your input" });
  input.value = recall(["input", problem.name]) ?? (problem.interactive ? "" : problem.samples[0]?.input ?? "");
  input.addEventListener("input", () => keep(["input", problem.name], input.value));
  const ownInput = el("details", {}, el("summary", {}, "Your own input"),
    problem.interactive && el("p.faint", {}, "No interactor runs here, so type all that it would say."),
    input,
    el("button", { click: () => start("input") }, "Run on this input"));

  const saved = el("span.faint.grow");
  const result = el("div");
  const firstPurpose = problem.samples.length > 0 ? "samples" : "input";
  const buttons = el("div.row", {},
    problem.samples.length > 0 &&
      el("button", { click: () => start("samples"), title: "Ctrl+Enter" }, "Run samples"),
    el("button.primary", { click: () => start("verdict"), title: "Ctrl+Shift+Enter" }, "Submit"),
    problem.has_references &&
      el("button", { click: () => start("comparison"), title: "Time it beside the references" }, "Compare"),
    el("span.faint.keys", {}, "Ctrl+Enter runs · Ctrl+Shift+Enter submits · Esc leaves the editor"));

  const place = el("div.editor");
  const editor = editorIn(place, {
    Esc: () => buttons.querySelector("button")?.focus(),
    "Ctrl-Enter": () => start(firstPurpose),
    "Cmd-Enter": () => start(firstPurpose),
    "Shift-Ctrl-Enter": () => start("verdict"),
    "Shift-Cmd-Enter": () => start("verdict"),
  });
  editor.on("changes", () => {
    const isKept = keep(["source", problem.name, chooser.value], editor.getValue());
    fill(saved, isKept ? "Saved" : el("span.bad", {}, "Not saved: this browser is full"));
  });

  const starter = () => problem.starters[chooser.value] ?? "";

  function openDraft() {
    keep(["language"], chooser.value);
    const text = recall(["source", problem.name, chooser.value]) ?? starter();
    editor.swapDoc(new CodeMirror.Doc(text, modeOf(chooser.value)));
  }

  /** @param {{language?: string, source: string}} work */
  function load({ language, source }) {
    chooser.value = site.languages.find(({ name }) => name === language)?.name ?? chooser.value;
    openDraft();
    editor.setValue(source);
  }

  /** @param {string} text */
  function tryInput(text) {
    keep(["input", problem.name], input.value = text);
    ownInput.open = true;
    input.focus();
  }

  let clearMarks = () => {};
  /** @param {Submission} submission */
  function onChange({ report, source }) {
    // On a phone, that would take the editor away from one who has gone on typing.
    if (report && (innerWidth > innerHeight || !editor.hasFocus())) {
      requestAnimationFrame(() => result.scrollIntoView({ block: "nearest", behavior: "smooth" }));
    }
    clearMarks();
    if (source === editor.getValue()) clearMarks = markLines(editor, findingsIn(report?.explanation));
  }

  let shown = new AbortController();
  let isSending = false;
  /** @param {string} purpose */
  async function start(purpose) {
    if (!site.user) {
      fill(result, el("p.notice", { role: "alert" }, el("a", { href: loginAddress() }, "Log in or register"),
        " to run your code. Your draft is kept."));
      return;
    }
    if (isSending) return;
    isSending = true;
    shown.abort();
    shown = new AbortController();
    const until = AbortSignal.any([signal, shown.signal]);
    const sent = { problem: problem.name, language: chooser.value, source: editor.getValue() };
    const kind = purpose === "verdict" ? "submissions" : "runs";
    const own = purpose === "input" ? { input: input.value.replace(/([^\n])$/, "$1\n") } : {};
    try {
      const { id } = await send("POST", kind, kind === "runs" ? { ...sent, purpose, ...own } : sent);
      fill(result, purpose === "comparison"
        ? liveComparison(id, until)
        : liveReport(kind, id, until, { onChange, ...problem.interactive ? {} : { tryInput } }));
    } catch (error) {
      fill(result, notice(error));
    }
    isSending = false;
    result.scrollIntoView({ block: "nearest" });
  }

  const file = el("input", { type: "file", hidden: true, change: async () => {
    const picked = file.files?.[0];
    if (!picked) return;
    const fitting = site.languages.filter(({ extensions }) =>
      extensions.some((ending) => picked.name.endsWith(ending))).map(({ name }) => name);
    const language = fitting.includes(chooser.value) ? chooser.value : fitting[0];
    load({ language, source: await picked.text() });
    file.value = "";
  } });

  openDraft();
  return {
    editor,
    language: () => chooser.value,
    load,
    body: el("section.workbench", { "aria-label": "Your solution" },
      el("div.row", {}, chooser, saved, file,
        el("button.small", { click: () => file.click() }, "Open…"),
        el("button.small", { click: () => editor.setValue(starter()), title: "Ctrl+Z undoes it" }, "Start over")),
      place, buttons, result, ownInput),
  };
}
