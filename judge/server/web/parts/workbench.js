// The editor, its buttons, and the result of the last of them.
import { send } from "../lib/api.js";
import { el, fill, notice } from "../lib/dom.js";
import { loginAddress } from "../lib/navigation.js";
import { site } from "../lib/site.js";
import { editorIn, markLines } from "./code.js";
import { liveComparison } from "./comparison.js";
import { draftBar } from "./draft_bar.js";
import { findingsIn } from "./explanation.js";
import { ownInput } from "./own_input.js";
import { liveReport } from "./report.js";

/**
 * @param {Problem} problem
 * @param {AbortSignal} signal
 */
export function workbench(problem, signal) {
  const starting = (/** @type {string} */ purpose) => () => start(purpose);

  const input = ownInput(problem, el("button", { click: starting("input") }, "Run on this input"), signal);
  const result = el("div");
  const firstPurpose = problem.samples.length > 0 ? "samples" : "input";
  const buttons = el("div.row", {},
    problem.samples.length > 0 &&
      el("button", { click: starting("samples"), title: "Ctrl+Enter" }, "Run samples"),
    el("button.primary", { click: starting("verdict"), title: "Ctrl+Shift+Enter" }, "Submit"),
    problem.has_references &&
      el("button", { click: starting("comparison"), title: "Time it beside the references" }, "Compare"),
    el("span.faint.keys", {}, "Ctrl+Enter runs · Ctrl+Shift+Enter submits · Esc leaves the editor"));

  const place = el("div.editor");
  const editor = editorIn(place, {
    Esc: () => buttons.querySelector("button")?.focus(),
    "Ctrl-Enter": () => start(firstPurpose),
    "Cmd-Enter": () => start(firstPurpose),
    "Shift-Ctrl-Enter": () => start("verdict"),
    "Shift-Cmd-Enter": () => start("verdict"),
  });
  const draft = draftBar(problem, editor, signal);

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
  /** @param {string} purpose */
  async function start(purpose) {
    if (!site.user) {
      draft.save();
      fill(result, el("p.notice", { role: "alert" }, el("a", { href: loginAddress() }, "Log in or register"),
        " to run your code. Your draft is kept."));
      return;
    }
    if (buttons.ariaBusy) return;
    buttons.ariaBusy = "true";
    shown.abort();
    shown = new AbortController();
    const until = AbortSignal.any([signal, shown.signal]);
    const sent = { problem: problem.name, language: draft.language(), source: editor.getValue() };
    const kind = purpose === "verdict" ? "submissions" : "runs";
    const own = purpose === "input" ? { input: input.text() } : {};
    try {
      const { id } = await send("POST", kind, kind === "runs" ? { ...sent, purpose, ...own } : sent);
      fill(result, purpose === "comparison"
        ? liveComparison(id, until)
        : liveReport(kind, id, until, { onChange, ...problem.interactive ? {} : { tryInput: input.replace } }));
    } catch (error) {
      fill(result, notice(error));
    }
    buttons.ariaBusy = null;
    result.scrollIntoView({ block: "nearest" });
  }

  return {
    editor,
    language: draft.language,
    load: draft.load,
    body: el("section.workbench", { "aria-label": "Your solution" }, draft.body, place, buttons, result, input.body),
  };
}
