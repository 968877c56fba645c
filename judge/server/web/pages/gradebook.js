import { get, send } from "../lib/api.js";
import { el, table } from "../lib/dom.js";
import { deadline } from "../lib/format.js";
import { actionButton, field, form, timeField, utcTime } from "../lib/forms.js";
import { reload } from "../lib/navigation.js";
import { contestView } from "../parts/contest_view.js";
import { gradebook } from "../parts/gradebook.js";

/** @param {Contest} contest */
async function extensions({ id, kind, ends_at: usualEnd }) {
  const path = `contests/${id}/extensions`;
  /** @type {{name: string, ends_at: string}[]} */
  const given = (await get(path)).extensions;
  /** @param {Record<string, string>} values */
  const give = ({ name, end }) => send("PUT", path, { name, ends_at: utcTime(Date.parse(end)) }).then(reload);
  const likelyEnd = Date.parse(usualEnd) + (kind === "homework" ? 2 * 86400e3 : 1800e3);
  return [
    el("h2", {}, "Extensions"),
    given.length > 0 && table(["Name", "Until", ""], given.map(({ name, ends_at: end }) =>
      [el("bdi", {}, name), el("div.wraps", {}, deadline(end)),
        actionButton("Take it back", () => send("PUT", path, { name }))])),
    form(give, el("div.fields", {}, field("The name that they log in with", "name", { autocomplete: "off" }),
      timeField("Until", "end", likelyEnd, "ends_at"), el("button", {}, "Give an extension"))),
  ];
}

/** @type {Page} */
export default async function page({ name, query, signal }) {
  /** @type {[Contest, {groups: Group[]}]} */
  const [contest, { groups }] = await Promise.all([get(`contests/${name}`), get("groups")]);
  const group = groups.find((one) => one.name === contest.group);
  return contestView(contest, null, await Promise.all(
    [gradebook(`contests/${name}`, group ? { group: String(group.id) } : {}, query, signal), extensions(contest)]));
}
