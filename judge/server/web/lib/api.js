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

/**
 * @param {string} method
 * @param {string} path Under /api/v1/.
 * @param {object} [body] A file is sent as it is.
 * @returns {Promise<any>}
 */
export async function send(method, path, body) {
  const isFile = body instanceof Blob;
  const response = await fetch(`/api/v1/${path}`, {
    method,
    // A page follows the check of an upload by itself, so the judge need not wait for that.
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json", "X-Spar-Page": "1",
      Prefer: "respond-async" },
    body: isFile ? body : body && JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(503, "The judge cannot be reached.");
  });
  const document = await response.json().catch(() => null);
  if (response.ok && document) return document;
  throw new ApiError(response.status, document?.error ?? `The judge answered ${response.status}.`);
}

/** @param {string} path */
export const get = (path) => send("GET", path);

/** @param {string} name */
export const problemPath = (name) => `problems/${encodeURIComponent(name)}`;
