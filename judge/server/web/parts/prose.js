import { problemPath } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { loadMaths } from "../lib/libraries.js";
import { patiently } from "../lib/patience.js";

const PLAIN_TAGS = new Set(
  "p em strong code pre blockquote ul ol li hr br h1 h2 h3 h4 h5 h6 table thead tbody tr th td"
    .split(" "));

/** @param {Element} node */
function formula(node) {
  const tex = node.textContent ?? "";
  const shown = el("span", {}, tex);
  const displayMode = node.getAttribute("type") === "display";
  patiently(loadMaths).then(() =>
    katex.render(tex, shown, { displayMode, throwOnError: false, strict: false, maxSize: 20 }));
  return shown;
}

/**
 * @param {Node} node
 * @param {string} problem
 * @returns {Child}
 */
function copyOf(node, problem) {
  if (!(node instanceof Element)) return node.textContent;
  const tag = node.localName;
  if (tag === "x-equation") return formula(node);
  if (tag === "img") {
    const file = encodeURIComponent(node.getAttribute("src") ?? "");
    return el("img", {
      src: `/api/v1/${problemPath(problem)}/picture?file=${file}`,
      alt: node.getAttribute("alt") || "A picture from the statement",
    });
  }
  const children = [...node.childNodes].map((child) => copyOf(child, problem));
  const href = node.getAttribute("href") ?? "";
  if (tag === "a" && /^https?:\/\//i.test(href)) return el("a", { href, rel: "noreferrer" }, children);
  return PLAIN_TAGS.has(tag) ? el(tag, { start: node.getAttribute("start") }, children) : children;
}

/**
 * A statement may come from a stranger, so only the elements that are known are copied from it.
 * @param {string} html
 * @param {string} problem
 */
export function prose(html, problem) {
  const inert = new DOMParser().parseFromString(html, "text/html");
  return el("div.prose", {}, copyOf(inert.body, problem));
}
