import { get, problemPath, send } from "../../lib/api.js";
import { el, table } from "../../lib/dom.js";
import { actionButton } from "../../lib/forms.js";
import { adminView } from "../../parts/admin.js";
import { uploadForm, VISIBILITIES } from "../../parts/upload.js";

/** @param {Offer[]} problems */
const listOf = (problems) => table(["Problem", "Name", "State"], problems.map(({ name, title, status, visibility }) => [
  el("a", { href: `/admin/${problemPath(name)}` }, title),
  el("code", {}, name),
  status === "ready"
    ? el(`span.badge.${visibility === "published" ? "good" : "faint"}`, {}, VISIBILITIES[visibility][0])
    : status === "checking" ? el("span.badge.odd", {}, "Being checked") : el("span.badge.bad", {}, "Failed its check"),
]));

/** @type {Page} */
export default async function page() {
  /** @type {Offers} */
  const offers = await get("admin/problems");
  const { problems, kit_hidden: isKitHidden } = offers;
  const own = problems.filter(({ origin }) => origin !== "kit");
  return adminView("Problems", el("a.button.primary", { href: "/admin/write" }, "Write a problem"),
    offers.left_out.map((fault) => el("p.notice.bad", {}, fault)),
    own.length > 0 && listOf(own),
    el("h2", {}, "Upload a problem"),
    el("p.faint", {}, "It can be a folder of cases, or a package from ICPC, Polygon, CMS, Hydro, DMOJ and more."),
    uploadForm(offers),
    el("div.row", {}, el("h2.grow", {}, "The kit"),
      actionButton(isKitHidden ? "Show the kit" : "Hide the kit",
        () => send("PUT", "admin/kit", { hidden: !isKitHidden }))),
    isKitHidden ? el("p.faint", {}, "The problems that come with spar are hidden.")
      : listOf(problems.filter(({ origin }) => origin === "kit")));
}
