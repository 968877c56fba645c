import { Unreachable } from "./api.js";
import { el, fill, notice } from "./dom.js";
import { nextPage, reload } from "./navigation.js";
import { keepTyped, twinOf } from "./typed.js";

export { dynamicFields, keptAs } from "./typed.js";

/**
 * @param {string} label
 * @param {string} name
 * @param {import("./dom.js").Attributes} attributes
 */
export function field(label, name, attributes = {}) {
  return el("label.field", {}, label, el("input", { name, required: true, ...attributes }));
}

/**
 * @param {string} label
 * @param {string} name
 * @param {string} text
 * @param {import("./dom.js").Attributes} attributes
 */
export function area(label, name, text = "", attributes = {}) {
  return el("label.field", {}, label, el("textarea", { name, rows: 4, spellcheck: "false", ...attributes }, text));
}

/**
 * @param {string} label
 * @param {string} name
 * @param {[string | number, string][]} options Each value, with its title.
 * @param {string | number | null} [chosen]
 */
export function choice(label, name, options, chosen) {
  return el("label.field", {}, label, el("select", { name }, options.map(([value, title]) =>
    Object.assign(el("option", { selected: value === chosen }, title), { value }))));
}

/**
 * @param {string} label
 * @param {string} name
 * @param {boolean | undefined} checked
 */
export const tick = (label, name, checked) =>
  el("label.choice", {}, el("input", { type: "checkbox", name, checked }), label);

/**
 * A button that does something and then shows the page anew.
 * @param {string} title
 * @param {() => Promise<unknown>} action
 * @param {{kind?: string, asking?: string}} options `asking` is a question to confirm first.
 */
export const actionButton = (title, action, { kind = "small", asking = "" } = {}) =>
  form(async () => void (asking && !confirm(asking) || await action().then(reload)), el(`button.${kind}`, {}, title));

/**
 * As a datetime-local input takes it.
 * @param {number} ms
 */
const localTime = (ms) =>
  new Date(ms - new Date(ms).getTimezoneOffset() * 60e3).toISOString().slice(0, 19);

/** @param {number} ms */
export const utcTime = (ms) => `${new Date(ms).toISOString().slice(0, 19)}Z`;

/**
 * @param {string} label
 * @param {string} name
 * @param {number} ms
 * @param {string} key The request's.
 */
export const timeField = (label, name, ms, key) => field(`${label}, in your time zone`, name,
  { type: "datetime-local", value: localTime(ms), step: ms % 60e3 ? 1 : 60, "data-key": key });

/**
 * The judge names a key of the request, and the user knows only the field's label.
 * @param {unknown} error
 * @param {HTMLElement} made
 */
function inFormsWords(error, made) {
  if (!(error instanceof Error) || !error.message.startsWith("the request")) return error;
  return error.message.replace(/^the request(?:: (\w+)\S*)?/, (_, key) => {
    const label = key && made.querySelector(`[name="${key}"], [data-key="${key}"]`)?.closest("label");
    return key ? `“${label?.firstChild?.textContent ?? key.replaceAll("_", " ")}”` : "the form";
  });
}

/**
 * Only what the user has changed is sent, so that a form that has long been open undoes nothing.
 * @template {object} Wanted
 * @param {Wanted} wanted
 * @param {Record<string, any>} shown
 * @returns {Partial<Wanted>}
 */
export const changesTo = (wanted, shown) => /** @type {any} */ (Object.fromEntries(Object.entries(wanted)
  .filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(shown[key]))));

/**
 * The second click of a double click may come after the first has done its work, and meet another button. So it counts
 * only for those with the attribute data-repeats.
 * @param {MouseEvent} event
 */
export function ignoreSecondClick(event) {
  const button = event.target instanceof Element && event.target.closest("button:not([data-repeats])");
  if (!button || event.detail < 2) return;
  event.preventDefault();
  event.stopPropagation();
}

/**
 * A form that shows what its action returns or throws, never acts twice at once, and keeps what was typed.
 * It counts as sent once its action has returned a text, or has left or redrawn the page.
 * @param {(values: Record<string, string>, button: string, isRetry: boolean) => Promise<string | void>} action
 *   `isRetry` says that an earlier try got no reply, and so may have done its work.
 * @param {Child[]} children
 */
export function form(action, ...children) {
  const outcome = el("div", { "aria-live": "polite" });
  let isRetry = false;

  /** @param {string} button */
  async function act(button) {
    const values = Object.fromEntries([...new FormData(made)].map(([key, value]) => [key, `${value}`]));
    const page = nextPage();
    const said = await action(values, button, isRetry);
    isRetry = false;
    fill(outcome);
    if (!said && page === nextPage() && made.isConnected) return;
    made.querySelectorAll("input").forEach((input) => input.type === "password" && (input.value = ""));
    made.dispatchEvent(new Event("sent"));
    await nextPage();
    const shown = made.isConnected ? outcome : twinOf(made)?.lastElementChild;
    if (said && shown) fill(shown, el("p.notice.good", {}, said));
  }

  /** @param {SubmitEvent} event */
  async function submit(event) {
    event.preventDefault();
    if (made.ariaBusy) return;
    made.ariaBusy = "true";
    await act(event.submitter?.getAttribute("value") ?? "").catch((error) => {
      isRetry ||= error instanceof Unreachable;
      fill(outcome, notice(inFormsWords(error, made)));
    });
    made.ariaBusy = null;
  }

  /** @type {HTMLFormElement} */
  const made = el("form", { submit, method: "post" }, children, outcome);
  keepTyped(made);
  return made;
}
