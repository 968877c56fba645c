import { get, problemPath } from "../lib/api.js";
import { el, fill, table } from "../lib/dom.js";
import { badge, memory, moment, points, time } from "../lib/format.js";
import { ifChanged, watch } from "../lib/live.js";
import { languageTitle } from "../lib/site.js";

const PAGE_SIZE = 50;

/** @param {Outline} submission */
const scoreOf = ({ score, max_score: most }) =>
  score !== null && [points(score), most !== null && el("span.faint", {}, ` / ${points(most)}`)];

/** @type {Page} */
export default async function page({ query, signal }) {
  const isEveryones = ["everyone", "group", "user"].some((key) => query.has(key));
  const list = el("div");

  const show = ifChanged((/** @type {Outline[]} */ found) => {
    const submissions = found.slice(0, PAGE_SIZE);
    const older = new URLSearchParams(query);
    older.set("before", String(submissions.at(-1)?.id));
    const hasScores = submissions.some(({ score }) => score !== null);
    fill(list,
      submissions.length === 0 ? el("p.faint", {}, "Nothing has been submitted yet.") : table(
        [">#", "Problem", "Verdict", ...hasScores ? [">Score"] : [], isEveryones ? "User" : "Language",
          ">Time", ">Memory", ">When"],
        submissions.map((one) => [
          el("a", { href: `/submissions/${one.id}` }, one.id),
          el("a", { href: `/${problemPath(one.problem)}` }, one.problem),
          el("a", { href: `/submissions/${one.id}`, tabindex: -1 }, badge(one),
            one.rejudged_from && el("span.faint", {}, " rejudged")),
          ...hasScores ? [scoreOf(one)] : [],
          isEveryones ? el("bdi", {}, one.user) : languageTitle(one.language),
          time(one.time_ms), memory(one.memory_kib), moment(one.submitted_at)])),
      found.length > PAGE_SIZE && el("a.button", { href: `/submissions?${older}` }, "Older"));
  });

  async function refresh() {
    // One more than fits tells whether there are older ones.
    show((await get(`submissions?${query}&limit=${PAGE_SIZE + 1}`)).submissions);
    return 500;
  }

  await refresh();
  watch(isEveryones ? /^scoreboards$/ : /^submission /, signal, refresh);
  const title = query.has("user") ? "Submissions" : isEveryones ? "All submissions" : "History";
  const chosen = [query.get("user"), query.get("problem")].filter(Boolean);
  return {
    title,
    body: el("div.column", {}, el("h1", {}, title, chosen.map((one) => el("span.faint", {}, ` · ${one}`))), list),
  };
}
