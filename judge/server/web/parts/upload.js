import { get, problemPath, send } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { memory } from "../lib/format.js";
import { field, form } from "../lib/forms.js";
import { go } from "../lib/navigation.js";
import { waiting } from "./report.js";

/** @type {Record<string, [string, string]>} */
export const VISIBILITIES = {
  held: ["Waits for its contest", "Students see it once their contest or homework with it starts, and afterwards."],
  published: ["Published", "Everyone sees it."],
  hidden: ["Hidden", "Students see it only while their contest or homework with it is on."],
  retired: ["Retired", "Only admins see it, and it cannot be set again. Its submissions and scores stay."],
};

/** @param {string} text */
export const nameFrom = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase()
  .replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "").slice(0, 30);

/** @typedef {Offer & {versions: Version[], outdated_submissions: number}} Managed */

/**
 * The version to go on from: the one in use, unless it is only in use because a newer one has not passed its check.
 * @param {Managed} problem
 */
export function versionToEdit({ version: inUse, versions }) {
  const newer = versions.filter(({ version }) => version > (inUse ?? 0));
  const attempt = newer.every(({ status }) => status !== "passed") && newer.find(({ written }) => written);
  return attempt || versions.find(({ version, written }) => version === inUse && written);
}

/**
 * The latest version of the upload with that name, or 0. It asks before a new problem takes the name of another.
 * @param {string} name
 * @returns {Promise<number | null>} Null if the other is to stay.
 */
async function claimName(name) {
  /** @type {Offers} */
  const { problems } = await get("admin/problems");
  if (!problems.some((one) => one.name === name && one.origin === "upload")) return 0;
  if (!confirm(`There is a problem called ${name}. Replace it with this one?`)) return null;
  return (await get(`admin/${problemPath(name)}`)).versions[0].version;
}

/** Returns `claimName` for one form. A retry keeps its claim, since the problem that it finds may be its own. */
export function nameClaimer() {
  /** @type {{name?: string, latest: number | null}} */
  let claim = { latest: null };
  return async (/** @type {string} */ name, /** @type {boolean} */ isRetry) => {
    if (!isRetry || claim.name !== name || claim.latest === null) claim = { name, latest: await claimName(name) };
    return claim.latest;
  };
}

/**
 * @param {Offers} offers
 * @param {string} [replaced] The name of the problem, unless it is a new one.
 */
export function uploadForm(offers, replaced) {
  const naming = field("Its name, as in two-sum", "name", { autocomplete: "off", maxlength: 64 });
  const input = el("input", { type: "file", required: true });
  input.addEventListener("change", () => {
    const stem = input.files?.[0]?.name.replace(/(\.tar)?\.\w+$/, "") ?? "";
    naming.querySelector("input")?.setAttribute("value", nameFrom(stem));
  });
  const busy = el("div");
  const limit = memory(offers.largest_upload / 1024);
  const claim = nameClaimer();

  /** @type {Parameters<typeof form>[0]} */
  async function upload(values, _, isRetry) {
    const [file] = input.files ?? [];
    const name = replaced ?? values.name.trim();
    if (file.size > offers.largest_upload) throw new Error(`${file.name} is larger than ${limit}.`);
    if (!replaced && await claim(name, isRetry) === null) return;
    fill(busy, waiting("Sending it"));
    await send("PUT", `admin/${problemPath(name)}`, file).finally(() => fill(busy));
    go(`/admin/${problemPath(name)}`, Boolean(replaced));
  }

  return form(upload, el("div.fields", {}, el("label.field", {}, `A zip or tar file, of up to ${limit}`, input),
    !replaced && naming, el("button", {}, "Upload")), busy);
}
