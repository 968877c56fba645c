import { get } from "../../lib/api.js";
import { el, table } from "../../lib/dom.js";
import { moment } from "../../lib/format.js";
import { adminView } from "../../parts/admin.js";

const PAGE_SIZE = 100;

/** @type {Page} */
export default async function page({ query }) {
  // One more than fits tells whether there are older ones.
  /** @type {{id: number, at: string, user: string | null, action: string}[]} */
  const found = (await get(`admin/log?${query}&limit=${PAGE_SIZE + 1}`)).actions;
  const actions = found.slice(0, PAGE_SIZE);
  return adminView("What the staff have done", null,
    table(["When", "Who", "What"], actions.map(({ at, user, action }) =>
      [moment(at), user === null ? el("span.faint", {}, "the command line") : el("bdi", {}, user), action]
        .map((cell) => el("div.wraps", {}, cell)))),
    found.length > PAGE_SIZE && el("a.button", { href: `/admin/log?before=${actions.at(-1)?.id}` }, "Older"));
}
