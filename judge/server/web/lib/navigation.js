/** @typedef {(isRedraw: boolean) => Promise<void>} Show Shows the page that the address names. */

/** @type {Show} */
let show;
let coming = Promise.resolve();

/** Settles once the page that was last asked for is shown. Each asking has a promise of its own. */
export const nextPage = () => coming;

/**
 * @param {string} address
 * @param {boolean} replaces Whether it takes this page's place in the history.
 */
export function go(address, replaces = false) {
  history[replaces ? "replaceState" : "pushState"](null, "", address);
  coming = show(false);
}

/** Draws this page anew, and leaves the reader where they are in it. */
export function reload() {
  coming = show(true);
}

/**
 * Shows the first page, and from then on follows links without loading the document again.
 * @param {Show} showPage
 */
export function startNavigating(showPage) {
  show = showPage;
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    const href = link?.getAttribute("href") ?? "";
    const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    if (!isPlain || !href.startsWith("/") || href.startsWith("/api/")) return;
    event.preventDefault();
    go(href, href === location.pathname + location.search);
  });
  // The link that skips to the content changes only the fragment.
  addEventListener("popstate", () => location.hash || (coming = show(false)));
  reload();
}

/**
 * The page to log in on, which then leads back here.
 * @param {string} name Who is to log in, even if another is logged in already.
 */
export function loginAddress(name = "") {
  const here = location.pathname + location.search;
  const query = new URLSearchParams(here.startsWith("/account") ? location.search : { next: here });
  if (name) query.set("name", name);
  return `/account?${query}`;
}
