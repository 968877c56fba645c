import { actAs, ApiError, get } from "./api.js";

/** @type {Site} */
export let site = { user: null, staff: false, registration_open: true, languages: [], now: "" };

let clockError = 0;

/** @param {boolean} takesAnyUser If not, it fails when the page's user is no longer the one who is logged in. */
export async function refreshSite(takesAnyUser) {
  site = await get("site", takesAnyUser ? null : undefined);
  actAs(site.user?.name ?? "");
  clockError = Date.parse(site.now) - Date.now();
}

export function requireAdmin() {
  if (!site.user) throw new ApiError(401, "Log in first.");
  if (!site.user.admin) throw new Error("Only an admin may do that.");
}

/** By the judge's clock, which is the one that contests go by. */
export const now = () => Date.now() + clockError;

/** @param {string} name */
export const languageTitle = (name) =>
  site.languages.find((language) => language.name === name)?.title ?? name;
