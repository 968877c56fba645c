import { ApiError, get } from "./api.js";
import { site } from "./site.js";

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * Calls `refresh` whenever the judge says that a topic has changed, and never twice at once.
 * @param {RegExp} topics
 * @param {AbortSignal} signal
 * @param {() => Promise<number | void>} refresh It may return how long to rest afterwards.
 * @returns {() => unknown} A way to ask for a refresh.
 */
export function watch(topics, signal, refresh) {
  let isStale = false;
  let isBusy = false;
  /** @type {EventSource | undefined} */
  let events;

  async function catchUp() {
    isStale = true;
    if (isBusy) return;
    isBusy = true;
    while (isStale && !signal.aborted) {
      isStale = false;
      await pause(await refresh().catch(() => {
        isStale = true;
        return 3000;
      }) || 0);
    }
    isBusy = false;
  }

  function connect() {
    events?.close();
    // A browser keeps only six connections to a host, so a hidden tab gives its own up.
    if (document.hidden || signal.aborted) return;
    events = new EventSource(`/api/v1/events${topics.test("scoreboards") ? "?scoreboards" : ""}`);
    events.onmessage = ({ data }) => (data === "everything" || topics.test(data)) && catchUp();
    events.onerror = () => {
      if (events?.readyState !== EventSource.CLOSED) return;
      catchUp();
      setTimeout(connect, 5000);
    };
  }

  document.addEventListener("visibilitychange", connect, { signal });
  signal.addEventListener("abort", connect);
  connect();
  return catchUp;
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
      if (error instanceof ApiError && error.status >= 500) throw error;
      done.abort();
      refuse(error);
    }
  });
}
