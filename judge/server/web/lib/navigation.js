/**
 * @param {string} address
 * @param {boolean} replaces Whether it takes this page's place in the history.
 */
export function go(address, replaces = false) {
  history[replaces ? "replaceState" : "pushState"](null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}

export const reload = () => go(location.pathname + location.search, true);

/** The page to log in on, which then leads back here. */
export function loginAddress() {
  const here = location.pathname + location.search;
  return here.startsWith("/account") ? here : `/account?next=${encodeURIComponent(here)}`;
}
