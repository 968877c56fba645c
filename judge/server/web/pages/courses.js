import { send } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { field, form } from "../lib/forms.js";
import { go, reload } from "../lib/navigation.js";
import { site } from "../lib/site.js";
import { courseWork } from "../parts/contest_list.js";
import { liveList } from "../parts/live_list.js";

/**
 * @param {Group} group
 * @param {Contest[]} contests
 */
function sectionOf({ id, name, students }, contests) {
  const isManaged = students !== undefined;
  return el("section", {},
    el("div.row", {}, el("h2.grow", {}, name, isManaged && el("span.faint", {}, ` · ${count(students, "student")}`)),
      isManaged && el("a.button.small", { href: `/courses/${id}` }, "Students and grades")),
    courseWork(contests, name));
}

const joinForm = () => form((values) => send("POST", "memberships", values).then(reload), el("div.fields", {},
  field("A code from your teacher", "code", { autocomplete: "off", autocapitalize: "none" }),
    el("button", {}, "Join")));

const groupForm = () => form((values) => send("POST", "groups", values).then(({ id }) => go(`/courses/${id}`)),
  el("div.fields", {}, field("The name of a class or a club", "name", { maxlength: 40 }),
    el("button", {}, "Make the group")));

/**
 * @param {Contest[]} contests
 * @param {{groups: Group[]}} own
 */
const listOf = (contests, { groups }) => [
  groups.length === 0 && el("p.faint", {}, site.user?.admin ? "There is no group yet." : "You are in no course yet."),
  groups.map((group) => sectionOf(group, contests)),
  contests.some(({ kind, group }) => kind === "homework" && group === null) &&
    [el("h2", {}, "For everyone"), courseWork(contests, null)],
];

/** @type {Page} */
export default async function page({ signal }) {
  const isAdmin = site.user?.admin;
  return {
    title: "Courses",
    body: el("div.column", {},
      el("div.row", {}, el("h1.grow", {}, "Courses"), isAdmin && [
        el("a.button", { href: "/admin/import" }, "Import a class list"),
        el("a.button.primary", { href: "/contests/new/edit?kind=homework" }, "New homework")]),
      await liveList(signal, ["groups"], listOf),
      el("h2", {}, isAdmin ? "A new group" : "Join a course"), isAdmin ? groupForm() : joinForm()),
  };
}
