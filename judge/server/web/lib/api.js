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
 * @param {object} [body]
 * @returns {Promise<any>}
 */
export async function send(method, path, body) {
  const response = await fetch(`/api/v1/${path}`, {
    method,
    headers: { "Content-Type": "application/json", "X-Spar-Page": "1" },
    body: body && JSON.stringify(body),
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
