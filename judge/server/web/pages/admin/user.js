import { get, send } from "../../lib/api.js";
import { el } from "../../lib/dom.js";
import { changesTo, field, form, tick } from "../../lib/forms.js";
import { go, reload } from "../../lib/navigation.js";
import { site } from "../../lib/site.js";
import { adminView } from "../../parts/admin.js";

/** @type {Page} */
export default async function page({ name: id }) {
  /** @type {Account} */
  const user = await get(`admin/users/${id}`);

  /** @param {Record<string, string>} values */
  async function save(values) {
    const { name } = await send("PATCH", `admin/users/${id}`, changesTo({ name: values.name.trim(),
      full_name: values.full_name, admin: "admin" in values, disabled: "disabled" in values }, user));
    // A redraw would take an admin who has renamed themselves for another user.
    if (user.name === site.user?.name) go(location.pathname, true);
    else reload();
    return `${name} is saved.`;
  }

  /** @param {Record<string, string>} values */
  async function reset({ password }) {
    // Since this page was drawn, the name may have passed to another user.
    const { name } = await get(`admin/users/${id}`);
    await send("PUT", "admin/password", { name, password });
    return `The password of ${name} is changed.`;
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
