import { ApiError, get, UserChanged } from "./api.js";
import { patiently, pause } from "./patience.js";
import { now, site } from "./site.js";

/** @typedef {() => Promise<number | void>} Refresh It may return how long to rest afterwards. */

/**
 * Returns a function that asks for a refresh. Those that are asked for during one become one more.
 * @param {AbortSignal} signal
 * @param {Refresh} refresh
 */
function oneAtATime(signal, refresh) {
  let isStale = false;
  let isBusy = false;
  return async () => {
    isStale = true;
    if (isBusy) return;
    isBusy = true;
    while (isStale && !signal.aborted) {
      isStale = false;
      await pause(await patiently(refresh, signal).catch(() => {
        isStale = true;
        return 3000;
      }) || 0);
    }
    isBusy = false;
  };
}

/**
 * @param {string} query
 * @param {AbortSignal} signal
 * @param {[RegExp, () => unknown][]} listeners Each is called for its topics.
 */
function listen(query, signal, listeners) {
  /** @type {EventSource | undefined} */
  let events;
  /** @param {string} topic */
  const hear = (topic) =>
    listeners.forEach(([topics, call]) => (topic === "everything" || topics.test(topic)) && call());

  function connect() {
    events?.close();
    // A browser keeps only six connections to a host, so a hidden tab gives its own up.
    if (document.hidden || signal.aborted) return;
    events = new EventSource(`/api/v1/events?${query}`);
    events.onmessage = ({ data }) => hear(data);
    events.onerror = () => {
      if (events?.readyState !== EventSource.CLOSED) return;
      hear("everything");
      setTimeout(connect, 5000);
    };
  }

  document.addEventListener("visibilitychange", connect, { signal });
  signal.addEventListener("abort", connect);
  connect();
}

/**
 * Calls `refresh` whenever the judge says that a topic has changed, and never twice at once.
 * @param {RegExp} topics
 * @param {AbortSignal} signal
 * @param {Refresh} refresh
 * @returns {() => unknown} A way to ask for a refresh.
 */
export function watch(topics, signal, refresh) {
  const again = oneAtATime(signal, refresh);
  listen(topics.test("scoreboards") ? "scoreboards" : "", signal, [[topics, again]]);
  return again;
}

/**
 * The same for a contest with its clarifications, and for its scores.
 * @param {number} id
 * @param {AbortSignal} signal
 * @param {Refresh} refresh
 * @param {Refresh} [refreshScores]
 */
export function watchContest(id, signal, refresh, refreshScores) {
  /** @type {[RegExp, () => unknown][]} */
  const listeners = [[/^contest$/, oneAtATime(signal, refresh)]];
  if (refreshScores) listeners.push([/^scoreboards$/, oneAtATime(signal, refreshScores)]);
  listen(`contest=${id}&scoreboards=${Boolean(refreshScores)}`, signal, listeners);
}

/**
 * For what sends no event.
 * @param {number} milliseconds
 * @param {AbortSignal} signal
 * @param {() => unknown} call
 */
export function every(milliseconds, signal, call) {
  if (signal.aborted) return;
  const timer = setInterval(call, milliseconds);
  signal.addEventListener("abort", () => clearInterval(timer));
}

/**
 * For what changes by the judge's clock. A crowd spreads its questions over a few seconds after that.
 * @param {number} time
 * @param {AbortSignal} signal
 * @param {Refresh} refresh
 */
export function refreshAt(time, signal, refresh) {
  const due = time + 3000 * Math.random();
  const done = new AbortController();
  const again = oneAtATime(signal, refresh);
  every(1000, AbortSignal.any([signal, done.signal]), () => {
    if (now() < due) return;
    done.abort();
    again();
  });
}

/**
 * Returns a function that calls `draw` unless it is given the same as last time. Drawing that again
 * would only take the focus away.
 * @template Shown
 * @param {(shown: Shown) => unknown} draw
 */
export function ifChanged(draw) {
  let last = "";
  return (/** @type {Shown} */ shown) => last !== (last = JSON.stringify(shown)) && draw(shown);
}

/**
 * Shows a submission or a run each time that it changes, until nothing more is to come.
 * @param {"submissions" | "runs"} kind
 * @param {number} id
 * @param {AbortSignal} signal
 * @param {(submission: Submission<any>) => void} show
 * @param {(error: unknown) => void} refuse
 */
export function follow(kind, id, signal, show, refuse) {
  const done = new AbortController();
  const until = AbortSignal.any([signal, done.signal]);
  let timer = 0;
  const again = watch(new RegExp(`^submission ${id}$`), until, async () => {
    try {
      /** @type {Submission} */
      const submission = await get(`${kind}/${id}`);
      if (signal.aborted) return;
      if (submission.status === "done" && submission.explanation_status !== "pending") done.abort();
      show(submission);
      // Only its owner is sent events, and none when it moves up in the queue.
      clearTimeout(timer);
      if (submission.user !== site.user?.name) timer = setTimeout(again, 1000);
      else if (submission.status === "queued") timer = setTimeout(again, 5000);
    } catch (error) {
      if (error instanceof UserChanged || error instanceof ApiError && error.status >= 500) throw error;
      done.abort();
      refuse(error);
    }
  });
  again();
}
