import { problemPath } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { count, points } from "../lib/format.js";

const tries = (/** @type {number} */ number) => `${number} ${number === 1 ? "try" : "tries"}`;

/** @param {number} index */
export const labelAt = (index) => String.fromCharCode(...index < 26 ? [] : [64 + index / 26], 65 + index % 26);

/**
 * @param {number} earned
 * @param {number | null} most
 */
export const toneOfPoints = (earned, most) => earned <= 0 ? "bad" : earned < (most ?? earned) ? "odd" : "good";

/**
 * @param {Cell} cell
 * @param {number | null} most
 */
function pointsCell({ points: earned = 0, tries: sent = 0, pending, late }, most) {
  if (sent === 0) return el("td.cell");
  return el(`td.cell.${pending > 0 ? "faint" : toneOfPoints(earned, most)}`,
    { title: pending > 0 && `${pending} not shown yet` },
    el("strong", {}, points(earned), pending > 0 && " ?"), el("small", {}, late ? "late" : tries(sent)));
}

/** @param {Cell} cell */
function icpcCell({ rejections, pending, minute, first }) {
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
export function scoreboard({ problems, scoring }, { rows, own, solvers }) {
  const isListed = rows.some((row) => row.name === own?.name);
  const hasPoints = scoring === "points";
  const isRanked = (own ?? rows[0])?.rank !== null;
  // One who does not take part knows a problem only by its letter.
  const columns = ((own ?? rows[0])?.cells ?? [])
    .map((_, index) => problems.find(({ label }) => label === labelAt(index)));
  /** @param {Row} row */
  const rowOf = (row) => el(row.name === own?.name ? "tr.own" : "tr", {},
    isRanked && el("td.number", {}, row.virtual ? `(${row.rank})` : row.rank),
    el("th.name", { scope: "row" }, el("bdi", {}, row.name), row.virtual && el("span.faint", {}, " on your own clock")),
    el("td.number", {}, el("strong", {}, hasPoints ? points(row.points ?? 0) : row.solved)),
    !hasPoints && el("td.number", {}, row.penalty),
    row.cells.map((cell, index) => hasPoints ? pointsCell(cell, columns[index]?.max_points ?? null) : icpcCell(cell)));

  return el("div.sheet", { tabindex: 0 }, el("table.scoreboard", {},
    el("thead", {}, el("tr", {},
      isRanked && el("th.number", {}, "#"), el("th", {}, "Name"),
      (hasPoints ? ["Points"] : ["Solved", "Penalty"]).map((title) => el("th.number", {}, title)),
      columns.map((problem, index) => el("th.cell",
        { title: [problem?.title, isRanked && count(solvers[index] ?? 0, "solver")].filter(Boolean).join(": ") },
        problem ? el("a", { href: `/${problemPath(problem.name)}` }, problem.label) : labelAt(index))))),
    el("tbody", {}, own && !isListed && rowOf(own), rows.map(rowOf))));
}
