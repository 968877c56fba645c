// Passwords to print. The judge cannot show them twice, so this tab keeps them until their page is left.
import { el, fill } from "../lib/dom.js";
import { field } from "../lib/forms.js";
import { reload } from "../lib/navigation.js";
import { site } from "../lib/site.js";
import { Store } from "../lib/storage.js";

/** @typedef {{name: string, full_name: string, group: string | null, password: string | null}} Slip */
/** @typedef {{page: string, heading: string, slips: Slip[]}} Sheet */

const KEY = ["slips"];

/**
 * @param {Sheet} sheet
 * @param {() => void} forget
 */
function sheetOf({ heading, slips }, forget) {
  const isLocal = /^(localhost|127\.|\[::1)/.test(location.hostname);
  const address = isLocal ? "" : location.origin;
  /** @param {{target: HTMLInputElement}} event */
  const input = ({ target }) => document.querySelectorAll(".slip .address").forEach((one) => fill(one, target.value));
  function finish() {
    forget();
    reload();
  }
  return el("div", {},
    el("p.notice.good", {}, heading,
      slips.length > 0 && " Print the passwords now. They are forgotten when you leave this page."),
    field("The address that students open, for the slips", "address", { value: address, required: false, input }),
    el("div.row", {}, slips.length > 0 && el("button.primary", { click: () => print() }, "Print"),
      el("button", { click: finish }, "Forget them"), el("a.button", { href: "/courses" }, "To the courses")),
    el("div.slips", {}, slips.map((one) => el("div.slip", {},
      el("p", {}, el("strong", {}, one.full_name || one.name), one.group && el("span.faint", {}, ` · ${one.group}`)),
      el("p.faint.address", {}, address),
      el("p", {}, "Name: ", el("code", {}, one.name)), el("p", {}, "Password: ", el("code", {}, one.password))))));
}

/**
 * The slips of the page that is being drawn. Call it first, since it forgets those of anyone but this admin.
 * @param {AbortSignal} signal The page's.
 */
export function slipsOfPage(signal) {
  const page = location.pathname;
  const store = new Store(sessionStorage, site.user?.name);
  const forget = () => store.remove(KEY);
  for (const key of Object.keys(sessionStorage)) {
    if (key.endsWith(',"slips"]') && key !== store.keyOf(KEY)) sessionStorage.removeItem(key);
  }
  /** @type {Sheet | null} */
  const kept = JSON.parse(store.get(KEY) ?? "null");
  const isOwn = kept?.page === page && site.user?.admin;
  if (!isOwn) forget();
  signal.addEventListener("abort", () => location.pathname === page || forget());
  return {
    kept: isOwn ? sheetOf(kept, forget) : null,
    /**
     * Shows new ones in place of what `holder` has.
     * @param {HTMLElement} holder
     * @param {string} heading
     * @param {Slip[]} slips
     */
    show(holder, heading, slips) {
      if (location.pathname !== page) return;
      store.set(KEY, JSON.stringify({ page, heading, slips }));
      if (!holder.isConnected) return reload();
      fill(holder, sheetOf({ page, heading, slips }, forget));
      scrollTo(0, 0);
    },
  };
}
