import { get, send } from "../../lib/api.js";
import { el } from "../../lib/dom.js";
import { field, form, tick } from "../../lib/forms.js";
import { go } from "../../lib/navigation.js";
import { adminView } from "../../parts/admin.js";

/** @type {Page} */
export default async function page({ name: id }) {
  /** @type {Account} */
  let user = await get(`admin/users/${id}`);

  /** @param {Record<string, string>} values */
  async function save(values) {
    user = await send("PATCH", `admin/users/${id}`,
      { name: values.name.trim(), full_name: values.full_name, admin: "admin" in values,
        disabled: "disabled" in values });
    return `${user.name} is saved.`;
  }

  /** @param {Record<string, string>} values */
  async function reset({ password }) {
    await send("PUT", "admin/password", { name: user.name, password });
    return `The password of ${user.name} is changed.`;
  }

  async function remove() {
    if (!confirm(`Delete the user ${user.name}? That cannot be undone.`)) return;
    await send("DELETE", `admin/users/${id}`);
    go("/admin/users");
  }

  return adminView(user.full_name || user.name,
    el("a.button", { href: `/submissions?${new URLSearchParams({ user: user.name })}` }, "Submissions"),
    el("p.facts", {}, user.groups.map((group) =>
      el("a", { href: `/courses/${group.id}` }, `${group.name} (${group.role})`))),
    form(save,
      el("div.fields", {}, field("The name that they log in with", "name", { value: user.name, autocomplete: "off" }),
        field("Full name", "full_name", { value: user.full_name, required: false })),
      tick("Admin: they can see and change everything", "admin", user.admin),
      tick("Disabled: they cannot log in, and their work stays", "disabled", user.disabled),
      el("button.primary", {}, "Save")),
    el("h2", {}, "Password"),
    form(reset, el("div.fields", {},
      field("A new one", "password", { type: "password", autocomplete: "new-password", minlength: 8 }),
      el("button", {}, "Reset the password"))),
    el("h2", {}, "Added by mistake?"),
    el("p.faint", {}, "A user can be deleted if they have no submission, question, announcement or upload."),
    form(remove, el("button.small", {}, "Delete the user")));
}
