import { el, fill, notice } from "./dom.js";

/**
 * @param {string} label
 * @param {string} name
 * @param {import("./dom.js").Attributes} attributes
 */
export function field(label, name, attributes = {}) {
  return el("label.field", {}, label, el("input", { name, required: true, ...attributes }));
}

/**
 * The judge names a key of the request, and the user knows only the field's label.
 * @param {unknown} error
 * @param {HTMLElement} made
 */
function inFormsWords(error, made) {
  if (!(error instanceof Error)) return error;
  return error.message.replace(/^the request(?:: (\w+)\S*)?/, (_, key) => {
    const label = key && made.querySelector(`[name="${key}"], [data-key="${key}"]`)?.closest("label");
    return key ? `“${label?.firstChild?.textContent ?? key.replaceAll("_", " ")}”` : "the form";
  });
}

/**
 * A form that shows what its action returns or throws, and keeps what was typed.
 * @param {(values: Record<string, string>, button: string) => Promise<string | void>} action
 * @param {Child[]} children
 */
export function form(action, ...children) {
  const outcome = el("div", { "aria-live": "polite" });
  let isBusy = false;
  /** @param {SubmitEvent} event */
  const submit = async (event) => {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    const values = Object.fromEntries([...new FormData(made)].map(([key, value]) => [key, `${value}`]));
    try {
      const said = await action(values, event.submitter?.getAttribute("value") ?? "");
      fill(outcome, said ? el("p.notice.good", {}, said) : null);
    } catch (error) {
      fill(outcome, notice(inFormsWords(error, made)));
    }
    isBusy = false;
  };
  const made = el("form", { submit, method: "post" }, children, outcome);
  return made;
}
