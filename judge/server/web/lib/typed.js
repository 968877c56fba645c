// What is typed into a form outlasts a redraw and a reload of its page, until it is sent.
// Only the fields that the user has changed are kept, so the others show what is true by then.
// Passwords, files and fields with the attribute data-secret are never kept.
import { el, fill } from "./dom.js";
import { site } from "./site.js";
import { Store } from "./storage.js";

/** @typedef {{read: () => unknown, write: (value: any) => unknown}} Control */
/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field */

/** @type {WeakMap<Element, Control>} */
const dynamicParts = new WeakMap();

/**
 * Has a part of a form whose fields come and go kept as one value.
 * @template Value
 * @param {string} name
 * @param {HTMLElement} part It holds those fields.
 * @param {() => Value} read Gives all that the part holds, as JSON can store it. It is called after each key and click.
 * @param {(value: Value) => unknown} write Draws the part anew from such a value.
 */
export function dynamicFields(name, part, read, write) {
  dynamicParts.set(part, { read, write });
  part.dataset.dynamic = name;
  return part;
}

/**
 * A form is known by its page and the names of its fields. Name it if those change, or if another has the same.
 * @param {string} name
 * @param {HTMLFormElement} form
 * @param {{lasting?: boolean}} options `lasting` keeps its text for its user even after the tab is closed.
 */
export function keptAs(name, form, { lasting = false } = {}) {
  form.dataset.kept = name;
  form.toggleAttribute("data-lasting", lasting);
  return form;
}

/**
 * @param {Field} field
 * @returns {[string, Control]}
 */
function controlOf(field) {
  const isTicked = ["checkbox", "radio"].includes(field.type);
  const property = isTicked ? "checked" : "value";
  return [isTicked ? `${field.name}=${field.value}` : field.name, {
    read: () => Reflect.get(field, property),
    write(value) {
      if (field instanceof HTMLSelectElement && ![...field.options].some((one) => one.value === value)) return;
      if (field.type === "radio" && !value) return;
      Reflect.set(field, property, value);
      field.closest("details")?.setAttribute("open", "");
      for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
    },
  }];
}

/** @param {HTMLFormElement} form */
function controlsOf(form) {
  /** @type {NodeListOf<Field>} */
  const all = form.querySelectorAll(
    "[data-dynamic], :is(input, textarea, select):not([type=password], [type=file], [data-secret], [data-dynamic] *)");
  return new Map([...all].map((one) => {
    const part = dynamicParts.get(one);
    return part ? [`${one.dataset.dynamic}`, part] : controlOf(one);
  }));
}

/** @param {HTMLFormElement} form */
const valuesOf = (form) => new Map([...controlsOf(form)].map(([key, { read }]) => [key, JSON.stringify(read())]));

/**
 * @param {HTMLFormElement} form
 * @param {Iterable<[string, string]>} values
 */
function fillIn(form, values) {
  for (const [key, value] of values) {
    const control = controlsOf(form).get(key);
    if (control && JSON.stringify(control.read()) !== value) control.write(JSON.parse(value));
  }
}

customElements.define("when-shown", class extends HTMLElement {
  connectedCallback() {
    this.dispatchEvent(new Event("shown"));
  }
});

/**
 * A form that has just come into its page gets its text back, and keeps it from then on.
 * @param {HTMLFormElement} form
 * @param {HTMLElement} note
 */
function startKeeping(form, note) {
  const names = [...form.querySelectorAll("[name]")].map((field) => field.getAttribute("name"));
  const key = ["form", location.pathname, form.dataset.kept ??= [...new Set(names)].join(" ")];
  const store = new Store("lasting" in form.dataset ? localStorage : sessionStorage, site.user?.name);
  let original = valuesOf(form);
  /** In the order in which they were changed, since the order of ticks can matter. @type {Map<string, string>} */
  const changes = new Map(JSON.parse(store.get(key) ?? "[]"));

  function keep() {
    const before = JSON.stringify([...changes]);
    for (const [name, value] of valuesOf(form)) {
      if (value === original.get(name)) changes.delete(name);
      else changes.set(name, value);
    }
    if (JSON.stringify([...changes]) === before) return;
    if (changes.size === 0) forget();
    else store.set(key, JSON.stringify([...changes]));
  }

  function forget() {
    changes.clear();
    store.remove(key);
    fill(note);
  }

  function discard() {
    fillIn(form, original);
    forget();
  }

  fillIn(form, changes);
  keep();
  if (changes.size > 0) {
    fill(note, el("p.notice.row", {}, el("span.grow", {}, "This form has changes that you have not sent yet."),
      el("button.small", { type: "button", click: discard }, "Discard them")));
  }
  for (const type of ["input", "change", "click"]) form.addEventListener(type, keep);
  form.addEventListener("reset", forget);
  form.addEventListener("sent", () => {
    forget();
    original = valuesOf(form);
    // The page may have been redrawn while the text was on its way.
    if (!form.isConnected && location.pathname === key[1]) twinOf(form)?.reset();
  });
}

/**
 * The same form on the page as it is drawn now.
 * @param {HTMLFormElement} form
 */
export const twinOf = (form) => [...document.forms].find((other) => other.dataset.kept === form.dataset.kept);

/**
 * The form forgets its text at the events "sent" and "reset".
 * @param {HTMLFormElement} form
 */
export function keepTyped(form) {
  const note = el("when-shown");
  note.addEventListener("shown", () => startKeeping(form, note), { once: true });
  form.prepend(note);
}

/**
 * Puts the cursor back into its field, after `redraw` has replaced that.
 * @param {() => unknown} redraw
 */
export function keepingCursor(redraw) {
  const field = /** @type {HTMLInputElement | null} */ (document.activeElement);
  redraw();
  const twin = field?.form && !field.isConnected && twinOf(field.form)?.elements.namedItem(field.name);
  if (!field || !(twin instanceof HTMLElement)) return;
  twin.closest("details")?.setAttribute("open", "");
  twin.focus({ preventScroll: true });
  if (typeof field.selectionStart === "number")
    /** @type {HTMLInputElement} */ (twin).setSelectionRange(field.selectionStart, field.selectionEnd);
}
