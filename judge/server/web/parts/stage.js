// Draws one step of a trace. The pattern's row stays in the page, so that it can slide.
import { el, fill } from "../lib/dom.js";

/** @param {string} letter */
const tile = (letter) => el("span.tile", {}, letter === " " ? "␣" : letter);

/**
 * @param {HTMLElement} row
 * @param {(place: number) => string | false} stateAt
 */
function paint(row, stateAt) {
  [...row.children].forEach((child, place) => child.setAttribute("class", `tile ${stateAt(place) || ""}`));
}

/** @param {Trace} trace */
export function stage(trace) {
  const [text, pattern] = [[...trace.text], [...trace.pattern]];
  const [ruler, upper, lower] = [el("div.tiles.ruler"), el("div.tiles"), el("div.tiles.sliding")];
  const [lps, next] = [el("div.tiles"), el("div.tiles")];
  const board = el("div.board", { "aria-hidden": "true" }, ruler, upper, lower);
  const caption = el("p.caption", { role: "status" });
  const tally = el("p.faint");
  fill(lower, pattern.map(tile));

  /** @param {number} index Counts the table's steps, and then the search's. */
  function show(index) {
    const isBuilding = index < trace.table_steps.length;
    const done = index - (isBuilding ? 0 : trace.table_steps.length);
    const steps = isBuilding ? trace.table_steps : trace.steps;
    const { i, j, equal, action, reason } = steps[done];
    const read = isBuilding ? pattern : text;
    const found = steps.slice(0, done + 1).filter((step) => !isBuilding && step.action === "found")
      .map((step) => step.i - step.j);
    const outcome = equal ? "equal" : "unequal";

    fill(ruler, read.map((_, place) => tile(place === i ? "i" : String(place))));
    fill(upper, read.map(tile));
    paint(ruler, (place) => place === i && "current");
    paint(upper, (place) => place === i ? outcome : place >= i - j && place < i ? "matched"
      : found.some((start) => place >= start && place < start + pattern.length) && "found");
    paint(lower, (place) => place === j ? `${outcome} pointed` : place < j && "matched");
    lower.style.setProperty("--shift", String(i - j));
    board.scrollLeft = upper.children[i].clientWidth * (i + 1) * 1.12 - board.clientWidth / 2;

    const known = isBuilding ? i + (action === "fallback" ? 0 : 1) : pattern.length;
    fill(lps, trace.lps.map((value, place) => tile(place < known ? String(value) : "")));
    fill(next, trace.next.map((value, place) => tile(place <= known ? String(value) : "")));
    paint(lps, (place) => (action === "fallback" ? place === j - 1 : action === "found" && place === j) && "current");

    fill(caption, el("strong", {}, `${isBuilding ? "Building the table" : "Searching"}: i = ${i}, j = ${j}`), reason);
    fill(tally, isBuilding ? "The pattern is matched against itself."
      : `Comparison ${done + 1} of ${trace.comparisons}. The naive search makes ${trace.naive_comparisons}.` +
        (found.length > 0 ? ` Found at ${found.join(", ")}.` : ""));
  }

  return {
    show,
    length: trace.table_steps.length + trace.steps.length,
    picture: [board, caption, tally],
    tables: el("div.board.tables", { tabindex: 0 },
      "pattern", el("div.tiles", {}, pattern.map(tile)), "lps", lps, "next", next),
  };
}
