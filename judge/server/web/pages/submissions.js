import { get, problemPath } from "../lib/api.js";
import { el, fill, table } from "../lib/dom.js";
import { badge, memory, moment, time } from "../lib/format.js";
import { watch } from "../lib/live.js";
import { languageTitle } from "../lib/site.js";

const PAGE_SIZE = 50;

/** @type {Page} */
export default async function page({ query, signal }) {
  const isEveryones = query.has("everyone");
  const list = el("div");
  let lastShown = "";

  async function refresh() {
    /** @type {{submissions: Outline[]}} */
    const { submissions } = await get(`submissions?${query}&limit=${PAGE_SIZE}`);
    // Drawing the same again would only take the focus away.
    if (lastShown === (lastShown = JSON.stringify(submissions))) return 500;
    const older = new URLSearchParams(query);
    older.set("before", String(submissions.at(-1)?.id));
    fill(list,
      submissions.length === 0 ? el("p.faint", {}, "Nothing has been submitted yet.") : table(
        [">#", "Problem", "Verdict", isEveryones ? "User" : "Language", ">Time", ">Memory", ">When"],
        submissions.map((one) => [
          el("a", { href: `/submissions/${one.id}` }, one.id),
          el("a", { href: `/${problemPath(one.problem)}` }, one.problem),
          el("a", { href: `/submissions/${one.id}`, tabindex: -1 }, badge(one),
            one.rejudged_from && el("span.faint", {}, " rejudged")),
          isEveryones ? el("bdi", {}, one.user) : languageTitle(one.language),
          time(one.time_ms), memory(one.memory_kib), moment(one.submitted_at)])),
      submissions.length === PAGE_SIZE && el("a.button", { href: `/submissions?${older}` }, "Older"));
    return 500;
  }

  await refresh();
  watch(isEveryones ? /^scoreboards$/ : /^submission /, signal, refresh);
  const title = isEveryones ? "All submissions" : "History";
  const problem = query.get("problem");
  return {
    title,
    body: el("div.column", {}, el("h1", {}, title, problem && el("span.faint", {}, ` · ${problem}`)), list),
  };
}
