import { el } from "../lib/dom.js";
import { site } from "../lib/site.js";
import { contestTable } from "../parts/contest_list.js";
import { liveList } from "../parts/live_list.js";

/** @param {Contest[]} all */
function listOf(all) {
  const contests = all.filter(({ kind }) => kind === "contest");
  return contests.length === 0 ? el("p.faint", {}, "There is no contest yet. An admin can make one.")
    : contestTable(contests);
}

/** @type {Page} */
export default async function page({ signal }) {
  return {
    title: "Contests",
    body: el("div.column", {},
      el("div.row", {}, el("h1.grow", {}, "Contests"),
        site.user?.admin && el("a.button.primary", { href: "/contests/new/edit" }, "New contest")),
      await liveList(signal, [], listOf)),
  };
}
