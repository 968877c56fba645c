// Reading from a judge that may be away for a while.
import { Unreachable, UserChanged } from "./api.js";
import { fill, notice } from "./dom.js";

const banner = /** @type {HTMLElement} */ (document.getElementById("trouble"));
/** What each reader waits for. @type {Map<object, Error>} */
const troubles = new Map();

/** @param {number} milliseconds */
export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function showTrouble() {
  const [first] = troubles.values();
  const shown = first && notice(first instanceof Unreachable
    ? `${first.message} This page keeps trying by itself.` : first);
  if (shown?.textContent !== banner.textContent) fill(banner, shown);
}

/**
 * Tries until the judge can be reached and the page's user is logged in. The page stays meanwhile, and says why.
 * @template Result
 * @param {() => Promise<Result>} read
 * @param {AbortSignal} [signal]
 * @returns {Promise<Result>}
 */
export async function patiently(read, signal) {
  const reader = {};
  const leave = () => troubles.delete(reader) && showTrouble();
  signal?.addEventListener("abort", leave);
  try {
    for (let rest = 500; ; rest = Math.min(2 * rest, 4000)) {
      try {
        return await read();
      } catch (error) {
        if (signal?.aborted || !(error instanceof Unreachable || error instanceof UserChanged)) throw error;
        troubles.set(reader, error);
        showTrouble();
      }
      // A crowd that has lost the judge together must not come back together.
      await pause(rest * (0.5 + Math.random()));
      signal?.throwIfAborted();
    }
  } finally {
    signal?.removeEventListener("abort", leave);
    leave();
  }
}
