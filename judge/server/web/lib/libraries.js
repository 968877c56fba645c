// The editor and the maths are large, so they are fetched only by the pages that use them.
import { el } from "./dom.js";

/** @type {Map<string, Promise<unknown>>} */
const fetched = new Map();

/**
 * Scripts run in the order in which they were asked for.
 * @param {string} path
 */
function load(path) {
  const address = `/assets/${path}`;
  if (!fetched.has(path)) {
    fetched.set(path, new Promise((resolve, reject) => {
      const error = () => {
        fetched.delete(path);
        reject(new Error("The judge cannot be reached."));
      };
      const listeners = { load: resolve, error };
      // A library's styles come first, so that the pages' own override them.
      document.head.prepend(path.endsWith(".css")
        ? el("link", { rel: "stylesheet", href: address, ...listeners })
        : Object.assign(el("script", { src: address, ...listeners }), { async: false }));
    }));
  }
  return fetched.get(path);
}

export const loadMaths = () =>
  Promise.all([load("katex/katex.min.css"), load("katex/katex.min.js")]);

export const loadEditor = () => Promise.all([
  "lib/codemirror.css", "lib/codemirror.js", "addon/edit/matchbrackets.js",
  "addon/edit/closebrackets.js", "addon/comment/comment.js", "addon/mode/simple.js",
  "addon/runmode/runmode.js",
  ...["clike", "go", "javascript", "python", "rust"].map((mode) => `mode/${mode}/${mode}.js`),
].map((path) => load(`codemirror/${path}`)));
