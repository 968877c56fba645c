// Long lists are shown a page at a time. The address has the search and the offset.
import { el } from "../lib/dom.js";
import { field, form } from "../lib/forms.js";
import { go } from "../lib/navigation.js";

/** As many rows as the judge gives, unless it is asked for another number. */
const PAGE_SIZE = 50;

/**
 * @param {URLSearchParams} query
 * @param {number} total
 * @param {[string, string]} titles
 */
export function pageLinks(query, total, titles = ["Previous", "Next"]) {
  const offset = Number(query.get("offset"));
  /** @type {(title: string, start: number) => Child} */
  const link = (title, start) => {
    const other = new URLSearchParams(query);
    other.set("offset", String(start));
    return el("a.button", { href: `${location.pathname}?${other}` }, title);
  };
  // The list may have become shorter since its link was made.
  if (offset > 0 && offset >= total) return el("div.row", {}, link("Back to the first page", 0));
  return total > PAGE_SIZE && el("div.row", {},
    offset > 0 && link(titles[0], Math.max(offset - PAGE_SIZE, 0)),
    offset + PAGE_SIZE < total && link(titles[1], offset + PAGE_SIZE),
    el("span.faint", {}, `${offset + 1} to ${Math.min(offset + PAGE_SIZE, total)} of ${total}`));
}

/** @param {URLSearchParams} query */
export const searchForm = (query) =>
  form(async (values) => go(`${location.pathname}?${new URLSearchParams(values)}`), el("div.fields", {},
    field("Search for a name", "search", { type: "search", required: false, value: query.get("search") }),
    el("button", {}, "Search")));
