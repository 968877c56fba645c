// What a user has typed stays in their browser.
import { site } from "./site.js";

/**
 * @param {string[]} parts
 * @param {string} [owner]
 */
const keyOf = (parts, owner = site.user?.name ?? "") => JSON.stringify(["v1", owner, ...parts]);

/**
 * @param {string[]} parts
 * @param {string} text
 * @returns {boolean} False if the browser has no room.
 */
export function keep(parts, text) {
  try {
    localStorage.setItem(keyOf(parts), text);
    return true;
  } catch {
    return false;
  }
}

/**
 * One who logs in takes over what they typed before it, unless they have a draft already.
 * @param {string[]} parts
 */
export function recall(parts) {
  const own = localStorage.getItem(keyOf(parts));
  const guests = localStorage.getItem(keyOf(parts, ""));
  if (own === null && guests !== null && keep(parts, guests)) localStorage.removeItem(keyOf(parts, ""));
  return own ?? guests;
}
