import { Store } from "./storage.js";

export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** The network, a proxy or the judge is away for now. */
export class Unreachable extends ApiError {
  constructor(message = "The judge cannot be reached.") {
    super(503, message);
  }
}

/** The browser is no longer logged in as the user that this page is for. A guest's name is empty. */
export class UserChanged extends ApiError {
  /**
   * @param {string} before
   * @param {string} now
   */
  constructor(before, now) {
    super(now ? 409 : 401, now ? `${now} has logged in since this page was opened for ${before || "a guest"}.`
      : "Your session has ended.");
    this.before = before;
    this.now = now;
  }
}

/** A connection can die with no sign. */
const LONGEST_READ_MS = 60e3;
let pagesUser = "";

/**
 * From now on, the judge refuses this page's requests if they would act as anyone else.
 * @param {string} name
 */
export function actAs(name) {
  pagesUser = name;
}

/**
 * @param {string} path
 * @param {RequestInit} options
 * @param {string | null} user Null for whoever is logged in.
 * @returns {Promise<any>}
 */
async function request(path, options, user) {
  const headers = { ...options.headers, "X-Spar-Page": user === null ? "1" : `user=${encodeURIComponent(user)}` };
  const response = await fetch(`/api/v1/${path}`, { ...options, headers }).catch(() => null);
  const document = await response?.json().catch(() => null);
  if (response?.ok && document) return document;
  if (!response || response.ok || response.status > 500) throw new Unreachable(document?.error);
  if (document?.logged_in !== undefined) throw new UserChanged(user ?? "", document.logged_in ?? "");
  throw new ApiError(response.status, document?.error ?? `The judge answered ${response.status}.`);
}

/**
 * @param {string} path Under /api/v1/.
 * @param {string | null} user A guest's page may go on reading after a login.
 */
export const get = (path, user = pagesUser || null) =>
  request(path, { signal: AbortSignal.timeout(LONGEST_READ_MS) }, user);

/**
 * Null if there is no such thing, or no longer.
 * @param {string} path
 */
export const find = (path) => get(path).catch((error) => error.status === 404 ? null : Promise.reject(error));

/**
 * A request keeps its key until it has succeeded, so sending it again after a lost reply does nothing twice.
 * @param {string} method
 * @param {string} path Under /api/v1/.
 * @param {object} [body] A file is sent as it is.
 * @returns {Promise<any>}
 */
export async function send(method, path, body) {
  const isFile = body instanceof Blob;
  const [keys, slot] = [new Store(sessionStorage, pagesUser), ["key", path]];
  const key = keys.get(slot) ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
  keys.set(slot, key);
  const reply = await request(path, {
    method,
    // A page follows the check of an upload by itself, so the judge need not wait for that.
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json", "Idempotency-Key": key,
      Prefer: "respond-async" },
    body: isFile ? body : body && JSON.stringify(body),
  }, pagesUser);
  keys.remove(slot);
  return reply;
}

/** @param {object} body */
const posting = (body) =>
  ({ method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

/**
 * Asks what a POST would do. It has no key, since the judge would then forget the reply to an earlier try.
 * @param {string} path
 * @param {object} body
 */
export const preview = (path, body) => request(path, posting({ ...body, preview: true }), pagesUser);

/** @param {{name: string, password: string}} credentials */
export const logIn = (credentials) => request("session", posting(credentials), null);

/** @param {string} name */
export const problemPath = (name) => `problems/${encodeURIComponent(name)}`;
