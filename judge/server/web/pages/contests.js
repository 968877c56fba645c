import { get } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { site } from "../lib/site.js";
import { contestTable } from "../parts/contest_list.js";

/** @type {Page} */
export default async function page() {
  /** @type {Contest[]} */
  const all = (await get("contests")).contests;
  const contests = all.filter(({ kind }) => kind === "contest");
  return {
    title: "Contests",
    body: el("div.column", {},
      el("div.row", {}, el("h1.grow", {}, "Contests"),
        site.user?.admin && el("a.button.primary", { href: "/contests/new/edit" }, "New contest")),
      contests.length === 0 ? el("p.faint", {}, "There is no contest yet. An admin can make one.")
        : contestTable(contests)),
  };
}
