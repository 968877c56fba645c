import { get, send } from "../lib/api.js";
import { el, fill, table } from "../lib/dom.js";
import { clock, count, VERDICTS } from "../lib/format.js";
import { choice, form } from "../lib/forms.js";
import { every } from "../lib/live.js";
import { now } from "../lib/site.js";
import { accountForms, adminView } from "../parts/admin.js";

/** @param {QueueState & {obstacles: string[]}} state */
function queueOf({ waiting, stranded, obstacles, workers }) {
  return [
    el("h2", {}, "Queue"),
    obstacles.map((obstacle) => el("p.notice.bad.message", {}, obstacle)),
    stranded.map(({ problem, language, count: jobs }) => el("p.notice.bad", {},
      `No worker has both ${language} and a usable copy of ${problem}, for ${count(jobs, "job")}.`)),
    waiting.length === 0 ? el("p.faint", {}, "Nothing is waiting.") : table(
      ["Lane", ">Jobs", ">Longest wait"],
      waiting.map(({ lane, count: jobs, since }) => [lane, jobs, clock(now() - Date.parse(since))])),
    el("h2", {}, "Workers"),
    workers.length === 0 ? el("p.notice.bad", {}, "No worker is running.") : table(
      ["Worker", "Doing", "Languages", "Lacks or differs in"],
      workers.map(({ name, submission, languages, lacks }) => [
        name,
        submission ? `job for #${submission}` : el("span.faint", {}, "idle"),
        languages.join(" "),
        lacks.length > 0 ? el("span.bad", {}, lacks.join(" ")) : el("span.faint", {}, "nothing")])),
  ];
}

/**
 * @param {string} label
 * @param {string} name
 * @param {[string | number, string][]} options
 */
const filter = (label, name, options) => choice(label, name, [["", "any"], ...options]);

/**
 * @param {ListedProblem[]} problems
 * @param {Contest[]} contests
 */
function rejudgeForm(problems, contests) {
  /** @param {Record<string, string>} values */
  async function rejudge(values) {
    const chosen = Object.entries(values).filter(([, value]) => value !== "")
      .map(([key, value]) => [key, key === "contest" ? Number(value) : value]);
    const done = await send("POST", "admin/rejudge", Object.fromEntries(chosen));
    return `Queued ${count(done.count, "submission")} again.`;
  }
  return form(rejudge, el("div.fields", {},
    filter("Problem", "problem", problems.map(({ name }) => [name, name])),
    filter("Contest", "contest", contests.map(({ id, title }) => [id, title])),
    filter("Verdict", "verdict", Object.entries(VERDICTS))),
  el("button", {}, "Rejudge"));
}

/** @type {Page} */
export default async function page({ signal }) {
  const queue = el("div");
  const refresh = async () => fill(queue, queueOf(await get("admin/queue")));
  const [{ problems }, { contests }] = await Promise.all([get("problems"), get("contests"), refresh()]);
  signal.throwIfAborted();
  every(2000, signal, () => document.hidden || refresh().catch(() => {}));
  return adminView("Admin", [
    el("a.button", { href: "/submissions?everyone" }, "All submissions"),
    el("a.button", { href: "/contests/new/edit" }, "New contest")],
  queue, el("h2", {}, "Rejudge"), rejudgeForm(problems, contests), el("h2", {}, "Users"), accountForms());
}
