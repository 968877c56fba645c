import { problemPath } from "../lib/api.js";
import { bar, el, table } from "../lib/dom.js";
import { count, deadline, time } from "../lib/format.js";
import { site } from "../lib/site.js";
import { liveList } from "../parts/live_list.js";

/** @param {ListedProblem} problem */
function rowOf({ name, title, difficulty, topic, solved, attempts, best_time_ms: best }) {
  const mark = solved ? ["good", "✓", "Solved"] : attempts > 0 ? ["bad", "×", "Tried"] : ["faint", "", "New"];
  return [
    el(`span.mark.${mark[0]}`, { role: "img", "aria-label": mark[2] }, mark[1]),
    el("div.wraps", {}, el("a", { href: `/${problemPath(name)}` }, title)),
    el("div.wraps.faint", {}, topic),
    difficulty && el("span.level", { role: "img", "aria-label": `${difficulty} of 5` },
      "●".repeat(difficulty), el("span", {}, "●".repeat(5 - difficulty))),
    solved ? time(best) : attempts > 0 && count(attempts, "attempt"),
  ];
}

/**
 * @param {Contest[]} contests
 * @param {{problems: ListedProblem[], next: string | null}} listed
 */
function listOf(contests, { problems, next }) {
  const solved = problems.filter((problem) => problem.solved).length;
  const running = contests.filter(({ own }) => own.phase === "running");
  const contested = running.filter(({ kind }) => kind === "contest")
    .flatMap((contest) => contest.problems.map(({ name }) => name));
  const rows = problems.map((one) => rowOf(contested.includes(one.name) ? { ...one, topic: "in a contest" } : one));
  const suggested = problems.find((problem) => problem.name === next);
  return [
    running.map(({ id, title, kind, own }) => el("p.notice", {}, el("a", { href: `/contests/${id}` }, title),
      kind === "homework" ? [" is due on ", deadline(own.ends_at), "."] : " is running now.")),
    el("div.row", {}, el("h1.grow", {}, "Problems"),
      suggested && el("a.button.primary", { href: `/${problemPath(suggested.name)}` },
        solved > 0 ? "Try the next" : "Start with the first")),
    site.user
      ? [el("p.faint", {}, `You have solved ${solved} of ${problems.length}.`),
        bar(solved / (problems.length || 1), "good")]
      : el("p.faint", {}, "When a solution fails, spar shows the smallest input, the line, or the growth."),
    rows.length === 0 ? el("p.faint", {}, "There is no problem for you yet.")
      : table(["", "Problem", "Topic", "Level", ">Best time"], rows),
  ];
}

/** @type {Page} */
export default async function page({ signal }) {
  return { title: "Problems", body: el("div.column", {}, await liveList(signal, ["problems"], listOf)) };
}
