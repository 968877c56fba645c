import { svg } from "../lib/dom.js";
import { time } from "../lib/format.js";

/** @typedef {{name: string, points: Point[], kind: string}} Curve */

const WIDTH = 420;
const HEIGHT = 250;
const QUICKEST_DRAWN = 0.1;

/**
 * A logarithmic axis that starts at a whole power of ten, and spans at least one.
 * @param {number[]} values
 * @param {number} start
 * @param {number} end
 */
function axis(values, start, end) {
  const least = Math.floor(Math.log10(Math.min(...values)));
  const most = Math.max(Math.log10(Math.max(...values)) + 0.1, least + 1);
  return {
    ticks: Array.from({ length: Math.floor(most) - least + 1 }, (_, step) => 10 ** (least + step)),
    /** @param {number} value */
    place: (value) => start + (end - start) * (Math.log10(value) - least) / (most - least),
  };
}

/**
 * Time against size, on which nᵏ is a line of slope k.
 * @param {string} title
 * @param {Curve[]} curves
 */
export function plot(title, curves) {
  const sizeOf = (/** @type {Point} */ point) => Math.max(point.size, 1);
  const timeOf = (/** @type {Point} */ point) => Math.max(point.time_ms, QUICKEST_DRAWN);
  const all = curves.flatMap((curve) => curve.points);
  if (all.length === 0) return null;
  const [left, right, top, bottom] = [54, WIDTH - 12, 8, HEIGHT - 38];
  const x = axis(all.map(sizeOf), left, right);
  const y = axis(all.map(timeOf), bottom, top);
  const compact = new Intl.NumberFormat("en", { notation: "compact" });

  const grid = svg("g", { class: "grid" },
    x.ticks.map((size) => [
      svg("path", { d: `M${x.place(size)} ${top}V${bottom}` }),
      svg("text", { x: x.place(size), y: bottom + 16 }, compact.format(size))]),
    y.ticks.map((ms) => [
      svg("path", { d: `M${left} ${y.place(ms)}H${right}` }),
      svg("text", { class: "side", x: left - 6, y: y.place(ms) + 4 }, time(ms))]),
    svg("text", { x: (left + right) / 2, y: HEIGHT - 4 }, "input size n"));

  /** @param {Curve} curve */
  const drawing = ({ name, points, kind }) => svg("g", { class: `curve ${kind}` },
    svg("polyline", {
      points: points.map((point) => `${x.place(sizeOf(point))},${y.place(timeOf(point))}`).join(" "),
    }),
    points.map((point) =>
      svg("circle", { cx: x.place(sizeOf(point)), cy: y.place(timeOf(point)), r: 3 },
        svg("title", {}, `${name}: ${time(point.time_ms)} at n = ${point.size}`))));

  return svg("svg", { class: "plot", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title },
    grid, curves.map(drawing));
}
