import { get } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { ifChanged, watch } from "../lib/live.js";
import { pause } from "../lib/patience.js";
import { now } from "../lib/site.js";

/** Some changes send no event, such as the end of another user's extension. */
const LONGEST_REST_MS = 300e3;

/** @param {Contest} contest */
const nextTurnOf = ({ own }) =>
  own.phase === "upcoming" ? Date.parse(own.starts_at) : own.phase === "running" ? Date.parse(own.ends_at) : Infinity;

/**
 * A list that follows the staff's changes, and the start and the end of each contest and homework.
 * @param {AbortSignal} signal
 * @param {string[]} paths What it needs besides the contests.
 * @param {(contests: Contest[], ...documents: any[]) => Child} draw
 */
export async function liveList(signal, paths, draw) {
  const body = el("div");
  const show = ifChanged((/** @type {any[]} */ [{ contests }, ...rest]) => fill(body, draw(contests, ...rest)));
  let timer = 0;

  async function refresh() {
    const documents = await Promise.all(["contests", ...paths].map((path) => get(path)));
    show(documents);
    clearTimeout(timer);
    const turn = Math.min(now() + LONGEST_REST_MS, ...documents[0].contests.map(nextTurnOf));
    timer = setTimeout(() => document.hidden || again(), turn - now());
  }

  await refresh();
  // A crowd spreads its questions over a few seconds.
  const again = watch(/^lists$/, signal, async () => {
    await pause(4000 * Math.random());
    if (!signal.aborted) await refresh();
    return 3000;
  });
  return body;
}
