// Pages are built from nodes, and never from markup, so that any text stays text.
import { UserChanged } from "./api.js";
import { loginAddress } from "./navigation.js";

/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/**
 * @template {Element} Made
 * @param {Made} element
 * @param {Attributes} attributes A function listens for the event of that name.
 * @param {Child[]} children
 */
function dress(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value || value === 0) element.setAttribute(name, value === true ? "" : String(value));
  }
  return fill(element, children);
}

/**
 * Replaces an element's children. Those that are false, null or undefined are left out.
 * @template {Element} Filled
 * @param {Filled} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  /** @type {(child: Child) => (Node | string)[]} */
  const nodesOf = (child) => {
    if (Array.isArray(child)) return child.flatMap(nodesOf);
    if (typeof child === "number") return [String(child)];
    return child ? [child] : [];
  };
  element.replaceChildren(...nodesOf(children));
  return element;
}

/**
 * @template {string} Tag
 * @param {Tag} selector A tag with classes, such as "p.faint".
 * @param {Attributes} attributes
 * @param {Child[]} children
 * @returns {Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : HTMLElement}
 */
export function el(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = dress(document.createElement(tag), attributes, children);
  element.classList.add(...classes.filter(Boolean));
  return /** @type {any} */ (element);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return dress(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {UserChanged} error */
const waysOn = ({ before, now }) => [
  " What you have typed is kept. ",
  before && el("a", { href: loginAddress(before) }, `Log in as ${before}`), before && " · ",
  el("a", { href: location.pathname + location.search }, `Go on as ${now || "a guest"}`)];

/** @param {unknown} error */
export function notice(error) {
  if (error instanceof UserChanged) return el("p.notice.bad", { role: "alert" }, error.message, waysOn(error));
  const text = error instanceof Error ? error.message : String(error);
  return el("p.notice.bad", { role: "alert" }, text.charAt(0).toUpperCase() + text.slice(1));
}

/**
 * A heading that starts with > is for a column of numbers. On a phone, the table scrolls sideways.
 * @param {string[]} headings
 * @param {Child[][]} rows
 */
export function table(headings, rows) {
  const kinds = headings.map((heading) => heading.startsWith(">") ? ".number" : "");
  return el("div.sheet", {}, el("table", {},
    el("thead", {}, el("tr", {}, headings.map((heading, column) =>
      el(`th${kinds[column]}`, { scope: "col" }, heading.replace(/^>/, ""))))),
    el("tbody", {}, rows.map((row) =>
      el("tr", {}, row.map((cell, column) => el(`td${kinds[column]}`, {}, cell)))))));
}

/**
 * A text under a caption, as a program reads or prints it.
 * @param {Child} caption
 * @param {string} text
 */
export function specimen(caption, text) {
  return el("figure.specimen", {}, el("figcaption", {}, caption),
    el("pre", { tabindex: text.length > 200 && 0 }, text || el("span.faint", {}, "(nothing)")));
}

/**
 * A sentence, and below it any further lines as they were printed, such as those of a traceback.
 * @param {string} selector
 * @param {string} text
 */
export function message(selector, text) {
  const [first, ...rest] = text.trimEnd().split("\n");
  return [el(selector, {}, first), rest.length > 0 && el("pre", { tabindex: 0 }, rest.join("\n"))];
}

/**
 * @param {number} share From 0 to 1.
 * @param {string} [kind]
 */
export function bar(share, kind = "") {
  const filled = el(`div.${kind}`);
  filled.style.width = `${100 * Math.min(share, 1)}%`;
  return el("div.bar", { "aria-hidden": "true" }, filled);
}

/**
 * A text in which what stands between backquotes is code.
 * @param {string} text
 */
export const withCode = (text) => text.split("`").map((part, at) => at % 2 ? el("code", {}, part) : part);
