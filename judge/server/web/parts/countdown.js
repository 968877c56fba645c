import { bar, el, fill } from "../lib/dom.js";
import { clock, deadline } from "../lib/format.js";
import { every } from "../lib/live.js";
import { now } from "../lib/site.js";

/**
 * Counts down to the viewer's own start or end.
 * @param {Contest} contest
 * @param {AbortSignal} signal
 * @param {() => unknown} onZero
 */
export function countdown({ kind, own: { phase, starts_at: start, ends_at: end } }, signal, onZero) {
  if (phase === "ended" || phase === "late") {
    return el("p.faint", {}, kind === "homework" ? "The deadline was " : "It ended on ", deadline(end), ".");
  }
  const shown = el("div");
  const tick = () => {
    const left = Date.parse(phase === "running" ? end : start) - now();
    fill(shown, el("p.countdown", {}, clock(left), el("span.faint", {}, phase === "running" ? " left" : " to go")),
      phase === "running" && bar(1 - left / (Date.parse(end) - Date.parse(start))));
    return left;
  };
  tick();
  every(1000, signal, () => tick() <= 0 && onZero());
  return shown;
}
