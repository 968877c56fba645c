// The editor and the maths are large, so they are fetched only by the pages that use them.
import { Unreachable } from "./api.js";
import { el } from "./dom.js";

/** @type {Map<string, Promise<unknown>>} */
const fetched = new Map();

/**
 * A file that fails is asked for again at the next call.
 * @param {string} path
 */
function load(path) {
  const address = `/assets/${path}`;
  if (!fetched.has(path)) {
    fetched.set(path, new Promise((resolve, reject) => {
      const error = () => {
        fetched.delete(path);
        reject(new Unreachable());
      };
      const listeners = { load: resolve, error, "data-retried": true };
      // A library's styles come first, so that the pages' own override them.
      document.head.prepend(path.endsWith(".css")
        ? el("link", { rel: "stylesheet", href: address, ...listeners })
        : el("script", { src: address, ...listeners }));
    }));
  }
  return fetched.get(path);
}

export const loadMaths = () =>
  Promise.all([load("katex/katex.min.css"), load("katex/katex.min.js")]);

/** Each step needs those before it. */
const EDITOR = [
  ["lib/codemirror.css", "lib/codemirror.js"],
  ["addon/edit/matchbrackets.js", "addon/edit/closebrackets.js", "addon/comment/comment.js", "addon/mode/simple.js",
    "addon/runmode/runmode.js", ...["clike", "go", "javascript", "python"].map((mode) => `mode/${mode}/${mode}.js`)],
  ["mode/rust/rust.js"],
];

export async function loadEditor() {
  for (const step of EDITOR) await Promise.all(step.map((path) => load(`codemirror/${path}`)));
}
