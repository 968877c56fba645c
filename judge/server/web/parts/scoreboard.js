import { problemPath } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { count } from "../lib/format.js";

/** @param {Cell} cell */
function cellOf({ rejections, pending, minute, first }) {
  const tries = (/** @type {number} */ number) => `${number} ${number === 1 ? "try" : "tries"}`;
  if (minute !== null) {
    return el(`td.cell.${first ? "first" : "good"}`, { title: first && "The first to solve it" },
      el("strong", {}, minute), el("small", {}, tries(rejections + 1)));
  }
  if (pending > 0) {
    return el("td.cell.odd", { title: `${pending} not shown yet` },
      el("strong", {}, "?"), el("small", {}, `${rejections} + ${pending}`));
  }
  if (rejections === 0) return el("td.cell");
  return el("td.cell.bad", {}, el("strong", {}, "×"), el("small", {}, tries(rejections)));
}

/**
 * @param {Contest} contest
 * @param {Scoreboard} board
 */
export function scoreboard({ problems }, { rows, own, solvers }) {
  const isListed = rows.some((row) => row.name === own?.name);
  /** @param {Row} row */
  const rowOf = (row) => el(row.name === own?.name ? "tr.own" : "tr", {},
    el("td.number", {}, row.rank), el("th.name", { scope: "row" }, el("bdi", {}, row.name)),
    el("td.number", {}, el("strong", {}, row.solved)), el("td.number", {}, row.penalty),
    row.cells.map(cellOf));

  return el("div.sheet", { tabindex: 0 }, el("table.scoreboard", {},
    el("thead", {}, el("tr", {},
      el("th.number", {}, "#"), el("th", {}, "Name"), el("th.number", {}, "Solved"),
      el("th.number", {}, "Penalty"),
      problems.map(({ label, name, title }, index) =>
        el("th.cell", { title: `${title}: ${count(solvers[index] ?? 0, "solver")}` },
          el("a", { href: `/${problemPath(name)}` }, label))))),
    el("tbody", {}, own && !isListed && rowOf(own), rows.map(rowOf))));
}
