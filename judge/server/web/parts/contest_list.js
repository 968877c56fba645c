import { el, table } from "../lib/dom.js";
import { clock, deadline, moment } from "../lib/format.js";

const TONES = { upcoming: "odd", running: "good", late: "odd", ended: "faint" };
const HOMEWORK_STATES = { upcoming: "not open yet", running: "open", late: "overdue", ended: "closed" };

/** @param {Contest} contest */
const linkTo = ({ id, title }) => el("a", { href: `/contests/${id}` }, title);

/** @param {Contest[]} contests */
export const contestTable = (contests) => table(["Contest", "State", "Starts", ">Length"], contests.map((one) => [
  el("div.heading", {}, linkTo(one), one.group && el("span.faint", {}, ` · ${one.group}`)),
  el(`span.badge.${TONES[one.own.phase]}`, {}, one.own.phase),
  el("div.wraps", {}, moment(one.starts_at)),
  clock(Date.parse(one.ends_at) - Date.parse(one.starts_at)).slice(0, -3)]));

/**
 * The homework and the contests of one group.
 * @param {Contest[]} all
 * @param {string | null} group
 */
export function courseWork(all, group) {
  const [homework, contests] = ["homework", "contest"].map((kind) =>
    all.filter((one) => one.group === group && one.kind === kind));
  return [
    homework.length === 0 ? el("p.faint", {}, "There is no homework yet.") : table(["Homework", "State", "Deadline"],
      homework.map((one) => [el("div.heading", {}, linkTo(one)),
        el(`span.badge.${TONES[one.own.phase]}`, {}, HOMEWORK_STATES[one.own.phase]),
        el("div.wraps", {}, deadline(one.own.ends_at))])),
    group !== null && contests.length > 0 && contestTable(contests),
  ];
}
