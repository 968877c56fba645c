// A group, as its staff see it.
import { get, preview, send } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { actionButton, changesTo, choice, field, form, tick } from "../lib/forms.js";
import { go, reload } from "../lib/navigation.js";
import { site } from "../lib/site.js";
import { courseWork } from "../parts/contest_list.js";
import { gradebook } from "../parts/gradebook.js";
import { liveList } from "../parts/live_list.js";
import { waiting } from "../parts/report.js";
import { slipsOfPage } from "../parts/slips.js";

/** @param {Group} group */
function joining({ id, code }) {
  /** @param {boolean} joinable */
  const set = (joinable) => () => send("PATCH", `groups/${id}`, { joinable });
  // Students may already have a code that was made since this page was drawn.
  const make = async () => (await get(`groups/${id}`)).code || set(true)();
  return el("div.row", {},
    code ? ["Students can join with the code ", el("span.code", {}, code)] : "Nobody can join by a code.",
    site.user?.admin && (code ? [actionButton("Change the code", set(true)), actionButton("Stop joining", set(false))]
      : actionButton("Make a code", make)));
}

/** @typedef {import("../parts/slips.js").Slip} Slip */

/**
 * @param {Group} group
 * @param {(slips: Slip[]) => void} show
 */
function passwordsForm({ id }, show) {
  const busy = el("div");
  /** @param {Record<string, string>} values */
  async function renew(values) {
    const request = { everyone: "everyone" in values };
    /** @type {{users: Slip[]}} */
    const { users } = await preview(`groups/${id}/passwords`, request);
    if (users.length === 0) return "No student needs a new password.";
    const names = users.slice(0, 40).map(({ name }) => name).join(", ") + (users.length > 40 ? " and more" : "");
    const question = `The passwords of ${count(users.length, "student")} will stop working: ${names}. Make new ones?`;
    if (!confirm(question)) return;
    fill(busy, waiting("Making them"));
    show((await send("POST", `groups/${id}/passwords`, request).finally(() => fill(busy))).users);
  }
  return form(renew,
    el("p.faint", {}, "New slips are for the students who are not logged in and have never sent anything."),
    tick("Include all other students, and log them out", "everyone", false),
    el("button", {}, "Make new slips"), busy);
}

/**
 * @param {Group} group
 * @param {(slips: Slip[]) => void} showSlips
 */
function settings(group, showSlips) {
  const { id, name } = group;
  const path = `groups/${id}`;
  async function remove() {
    if (!confirm("Remove this group? Its users and their submissions stay.")) return;
    await send("DELETE", path);
    go("/courses");
  }
  return [
    form((values) => send("PUT", `${path}/members`, { ...values, role: values.role || null }).then(reload),
      el("div.fields", {}, field("The name that they log in with", "name", { autocomplete: "off" }),
        choice("Their part", "role", [["student", "Student"], ["assistant", "Assistant"], ["", "Not in the group"]]),
        el("button", {}, "Set their part"))),
    el("h2", {}, "Passwords"), passwordsForm(group, showSlips),
    el("h2", {}, "The group"),
    form(({ title }) => send("PATCH", path, changesTo({ name: title }, group)).then(reload), el("div.fields", {},
      field("Its name", "title", { value: name, maxlength: 40, "data-key": "name" }), el("button", {}, "Rename it"))),
    form(remove, el("button.small", {}, "Remove the group")),
  ];
}

/** @type {Page} */
export default async function page({ name, query, signal }) {
  const slips = slipsOfPage(signal);
  /** @type {(contests: Contest[], listed: {groups: Group[]}) => Child} */
  const workOf = (contests, { groups }) =>
    groups.filter(({ id }) => id === Number(name)).map((one) => courseWork(contests, one.name));
  /** @type {[Group, Child, Child]} */
  const [group, work, grades] = await Promise.all([get(`groups/${name}`), liveList(signal, ["groups"], workOf),
    gradebook(`groups/${name}`, { group: name }, query, signal)]);
  const isAdmin = site.user?.admin;
  const named = new URLSearchParams({ group: group.name });
  const content = el("div");
  /** @param {Slip[]} made */
  const showSlips = (made) => slips.show(content, `${count(made.length, "password")} changed.`, made);
  return {
    title: group.name,
    body: el("div.column.wide", {},
      el("div.row", {}, el("h1.grow", {}, group.name),
        el("a.button", { href: `/submissions?group=${name}` }, "Submissions"),
        isAdmin && [el("a.button", { href: `/admin/import?${named}` }, "Import a class list"),
          el("a.button.primary", { href: `/contests/new/edit?kind=homework&${named}` }, "New homework")]),
      slips.kept ?? fill(content, joining(group), work, grades,
        el("h2", {}, "Members"),
        el("p", {}, group.assistants?.length ? `Assistants: ${group.assistants.join(", ")}` : "It has no assistant."),
        isAdmin && settings(group, showSlips))),
  };
}
