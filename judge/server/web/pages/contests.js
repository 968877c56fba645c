import { get } from "../lib/api.js";
import { el, table } from "../lib/dom.js";
import { clock, moment } from "../lib/format.js";
import { site } from "../lib/site.js";

const TONES = { upcoming: "odd", running: "good", ended: "faint" };

/** @type {Page} */
export default async function page() {
  /** @type {{contests: Contest[]}} */
  const { contests } = await get("contests");
  return {
    title: "Contests",
    body: el("div.column", {},
      el("div.row", {}, el("h1.grow", {}, "Contests"),
        site.user?.admin && el("a.button.primary", { href: "/contests/new/edit" }, "New contest")),
      contests.length === 0 ? el("p.faint", {}, "There is no contest yet. An admin can make one.") : table(
        ["Contest", "State", "Starts", ">Length"],
        contests.map(({ id, title, phase, starts_at: start, ends_at: end }) => [
          el("a", { href: `/contests/${id}` }, title),
          el(`span.badge.${TONES[phase]}`, {}, phase),
          moment(start),
          clock(Date.parse(end) - Date.parse(start)).slice(0, -3)]))),
  };
}
