// What the admin's pages share.
import { send } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { field, form } from "../lib/forms.js";
import { reload } from "../lib/navigation.js";
import { site } from "../lib/site.js";

const TABS = [["Queue", /^\/admin$/, "/admin"], ["Problems", /^\/admin\/(problems|write)/, "/admin/problems"],
  ["Users", /^\/admin\/(users|import)/, "/admin/users"], ["Log", /^\/admin\/log/, "/admin/log"]];

/**
 * @param {string} title
 * @param {Child} buttons
 * @param {Child[]} children
 * @returns {View}
 */
export function adminView(title, buttons, ...children) {
  const tabs = el("nav.tabs", { "aria-label": "Admin" }, TABS.map(([name, pages, href]) =>
    el("a", { href: `${href}`, "aria-current": location.pathname.match(pages) && "page" }, `${name}`)));
  return {
    title,
    body: el("div.column", {}, tabs, el("div.row", {}, el("h1.grow", {}, title), buttons), children),
  };
}

export function accountForms() {
  /** @type {Parameters<typeof form>[0]} */
  async function setUser(values, button) {
    const resets = button === "reset";
    await (resets ? send("PUT", "admin/password", values) : send("POST", "users", values));
    if (!resets) reload();
    return resets ? `The password of ${values.name} is changed.` : `${values.name} is added, and can log in.`;
  }
  const isOpen = site.registration_open;
  const switchIt = () => send("PUT", "admin/registration", { open: !isOpen });
  return [
    form(() => switchIt().then(reload), el("div.row", {},
      `Registration is ${isOpen ? "open" : "closed"}.`, el("button.small", {}, isOpen ? "Close it" : "Open it"))),
    form(setUser,
      el("div.fields", {}, field("Name", "name", { autocomplete: "off" }),
        field("Password", "password", { type: "password", autocomplete: "new-password", minlength: 8 })),
      // Enter presses the first button.
      el("div.row", {}, el("button", {}, "Add the user"), el("button", { value: "reset" }, "Reset the password"))),
  ];
}
