import { get } from "../../lib/api.js";
import { el, table } from "../../lib/dom.js";
import { accountForms, adminView } from "../../parts/admin.js";
import { pageLinks, searchForm } from "../../parts/paging.js";

/** @param {Account} user */
const rowOf = ({ id, name, full_name: fullName, admin, disabled, groups }) => [
  [el("a", { href: `/admin/users/${id}` }, el("bdi", {}, name)), " ",
    admin && el("span.badge.odd", {}, "admin"), disabled && el("span.badge.bad", {}, "disabled")],
  el("div.wraps", {}, el("bdi", {}, fullName)),
  groups.map((group) => group.role === "assistant" ? `${group.name} (assistant)` : group.name).join(", "),
];

/** @type {Page} */
export default async function page({ query }) {
  /** @type {{total: number, users: Account[]}} */
  const { total, users } = await get(`admin/users?${query}`);
  return adminView("Users", el("a.button.primary", { href: "/admin/import" }, "Import a class list"),
    searchForm(query),
    total === 0 ? el("p.faint", {}, "No user has that in their name.")
      : table(["Name", "Full name", "Groups"], users.map(rowOf)),
    pageLinks(query, total), el("h2", {}, "One user at a time"), accountForms());
}
