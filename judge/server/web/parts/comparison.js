import { bar, el, fill, notice, table } from "../lib/dom.js";
import { memory, time, toneOf, VERDICTS } from "../lib/format.js";
import { follow } from "../lib/live.js";
import { plot } from "./plot.js";
import { waiting } from "./report.js";

/**
 * @param {Benchmark["families"][0]} result
 * @param {(name: string) => string} kindOf
 */
function family({ family: title, size, results }, kindOf) {
  const slowest = Math.max(...results.map((one) => one.time_ms ?? 0));
  return el("section", {},
    el("h3", {}, title, size && el("span.faint", {}, ` · n = ${size.toLocaleString()}`)),
    table(["Solution", ">Time", "", ">Ratio", ">Memory", ">Growth"], results.map((one) => [
      el(`span.key.${kindOf(one.solution)}`, {}, one.solution),
      one.time_ms === null ? el("span.bad", {}, one.verdict) : time(one.time_ms),
      one.time_ms !== null && bar(one.time_ms / slowest, kindOf(one.solution)),
      one.ratio !== null && `${one.ratio.toFixed(1)}×`,
      memory(one.memory_kib),
      one.exponent === null ? "–" : ["n", el("sup", {}, one.exponent.toFixed(1))],
    ])),
    plot(`Time against size on ${title}`, results.map(({ solution, points }) =>
      ({ name: solution, points, kind: kindOf(solution) }))));
}

/** @param {Benchmark} benchmark */
function comparison({ solutions, families }) {
  const [{ verdict = null, message }] = solutions;
  /** @param {string} name */
  const kindOf = (name) => {
    const place = solutions.findIndex((one) => one.name === name);
    return place === 0 ? "yours" : `series-${(place - 1) % 7}`;
  };
  return [
    el("p.headline", {}, "Yours on all cases: ",
      el(`strong.${toneOf(verdict)}`, {}, VERDICTS[verdict ?? "JE"])),
    message && el("pre", {}, message),
    families.length > 0 && el("p.faint", {}, "CPU time, the median of three runs. A growth of – is too quick to tell."),
    families.map((result) => family(result, kindOf)),
  ];
}

/**
 * @param {number} id
 * @param {AbortSignal} signal
 */
export function liveComparison(id, signal) {
  const body = el("div.report.comparison");
  /** @param {Submission<Benchmark & {error?: string}>} run */
  const show = ({ report, status }) => {
    if (report) fill(body, report.error ? notice(report.error) : comparison(report));
    else if (status === "queued") fill(body, waiting("In the queue"));
    else fill(body, waiting("Timing it beside the references. That can take a minute"));
  };
  follow("runs", id, signal, show, (error) => fill(body, notice(error)));
  return body;
}
