import { el } from "../lib/dom.js";
import { Drafts } from "../lib/drafts.js";

/**
 * The input that a user types for a run. The one that it last replaced can be brought back.
 * @param {Problem} problem
 * @param {HTMLElement} runButton
 * @param {AbortSignal} signal
 */
export function ownInput({ name, interactive, samples }, runButton, signal) {
  const drafts = new Drafts();
  const [current, earlier] = [["input", name], ["earlier input", name]];
  const input = el("textarea", { rows: 4, spellcheck: "false", "aria-label": "Your input" });
  input.value = interactive ? "" : samples[0]?.input ?? "";
  input.addEventListener("input", () => drafts.set(current, input.value));
  const back = el("button", { click: () => replace(drafts.get(earlier) ?? "") }, "Back to my earlier input");

  function showStored() {
    const stored = drafts.get(current);
    if (stored !== null && stored !== input.value) input.value = stored;
    back.hidden = !drafts.get(earlier);
  }

  /** @param {string} text */
  function replace(text) {
    if (drafts.get(current) && text !== input.value) drafts.set(earlier, input.value);
    if (drafts.set(current, input.value = text)) showStored();
    body.setAttribute("open", "");
    input.focus();
  }

  showStored();
  addEventListener("storage", showStored, { signal });
  const body = el("details", {}, el("summary", {}, "Your own input"),
    interactive && el("p.faint", {}, "No interactor runs here, so type all that it would say."),
    input, el("div.row", {}, runButton, back));
  return { body, replace, text: () => input.value.replace(/([^\n])$/, "$1\n") };
}
