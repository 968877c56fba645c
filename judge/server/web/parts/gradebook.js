import { get } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { count, points } from "../lib/format.js";
import { ifChanged, watch } from "../lib/live.js";
import { pageLinks, searchForm } from "./paging.js";
import { toneOfPoints } from "./scoreboard.js";

/**
 * @param {Grade | null} grade
 * @param {ContestProblem} problem
 */
function cellOf(grade, { max_points: most }) {
  if (!grade) return el("td.cell", { title: "Nothing was sent" }, el("span.faint", {}, "–"));
  return el(`td.cell.${grade.pending ? "faint" : toneOfPoints(grade.points, most)}`, {},
    el("a", { href: `/submissions/${grade.submission}`, title: count(grade.tries, "submission") },
      el("strong", {}, points(grade.points), grade.pending && " ?"), grade.late && el("small", {}, "late")));
}

/**
 * @param {Gradebook} book
 * @param {(name: string) => string | false} addressOf
 */
function sheetOf({ columns, rows }, addressOf) {
  const firsts = columns.filter(({ label }) => label === "A");
  return el("div.sheet", { tabindex: 0 }, el("table.scoreboard.gradebook", {},
    el("thead", {},
      el("tr", {}, el("td.name"), el("td"), firsts.map(({ contest, contest_title: title }) =>
        el("th", { colspan: columns.filter((one) => one.contest === contest).length },
          el("a", { href: `/contests/${contest}` }, title)))),
      el("tr", {}, el("th.name", {}, "Student"), el("th.number", {}, "Total"),
        columns.map(({ contest, name, label, title, max_points: most }) => el("th.cell", {},
          el("a", { href: `/contests/${contest}/faults?problem=${encodeURIComponent(name)}`,
            title: `${title}: what goes wrong` }, label, el("small.title", {}, title)),
          most !== null && el("small", {}, `of ${points(most)}`))))),
    el("tbody", {}, rows.map((row) => el("tr", {},
      el("th.name", { scope: "row" }, el("a", { href: addressOf(row.name) }, el("bdi", {}, row.full_name || row.name)),
        row.full_name && el("small.faint", {}, el("bdi", {}, row.name))),
      el("td.number", {}, el("strong", {}, points(row.points))),
      row.cells.map((grade, index) => cellOf(grade, columns[index])))))));
}

/**
 * @param {string} owner The path of a group or a contest.
 * @param {Record<string, string>} scope What a list of a student's submissions must be asked with.
 * @param {URLSearchParams} query
 * @param {AbortSignal} signal
 */
export async function gradebook(owner, scope, query, signal) {
  const sheet = el("div");
  const show = ifChanged((/** @type {Gradebook} */ book) => {
    const scrolled = sheet.querySelector(".sheet")?.scrollLeft ?? 0;
    fill(sheet, book.total === 0 ? el("p.faint", {}, "There is no student.")
      : sheetOf(book, (user) => `/submissions?${new URLSearchParams({ ...scope, user })}`),
    pageLinks(query, book.total));
    sheet.querySelector(".sheet")?.scrollTo(scrolled, 0);
  });
  async function refresh() {
    show(await get(`${owner}/gradebook?${query}`));
    return 2000;
  }
  await refresh();
  watch(/^scoreboards$/, signal, refresh);
  return [
    el("div.row", {}, el("h2.grow", {}, "Gradebook"),
      el("a.button.small", { href: `/api/v1/${owner}/gradebook.csv` }, "Grades as CSV"),
      el("a.button.small", { href: `/api/v1/${owner}/sources.zip` }, "Sources as a zip")),
    searchForm(query), sheet,
  ];
}
