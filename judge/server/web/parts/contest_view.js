import { el } from "../lib/dom.js";
import { site } from "../lib/site.js";

/**
 * One of the pages of a contest or of homework. The staff have several.
 * @param {Contest} contest
 * @param {Child} buttons
 * @param {Child[]} children
 * @returns {View}
 */
export function contestView({ id, title, kind, group, own }, buttons, ...children) {
  const pages = [["Overview", ""], ["Gradebook", "/gradebook"], ["What goes wrong", "/faults"]]
    .concat(site.user?.admin ? [["Edit", "/edit"]] : []).map(([name, page]) => [name, `/contests/${id}${page}`]);
  const tabs = own.staff && el("nav.tabs", { "aria-label": title }, pages.map(([name, href]) =>
    el("a", { href, "aria-current": location.pathname === href && "page" }, name)));
  return {
    title,
    section: kind === "homework" ? "/courses" : "/contests",
    body: el("div.column", {}, tabs,
      el("div.row", {}, el("h1.grow", {}, title, group && el("span.faint", {}, ` · ${group}`)), buttons), children),
  };
}
