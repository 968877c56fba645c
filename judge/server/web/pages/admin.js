import { get, send } from "../lib/api.js";
import { el, fill, table } from "../lib/dom.js";
import { clock, count, VERDICTS } from "../lib/format.js";
import { field, form } from "../lib/forms.js";
import { reload } from "../lib/navigation.js";
import { now, site } from "../lib/site.js";

/** @param {QueueState} state */
function queueOf({ waiting, stranded, workers }) {
  return [
    el("h2", {}, "Queue"),
    stranded.map(({ problem, language, count: jobs }) => el("p.notice.bad", {},
      `No worker has both ${language} and the published ${problem}, for ${count(jobs, "job")}.`)),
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
 * @param {[string | number, string][]} choices
 */
const choice = (label, name, choices) => el("label.field", {}, label, el("select", { name },
  el("option", {}, "any"), choices.map(([value, title]) => el("option", { value }, title))));

/**
 * @param {ListedProblem[]} problems
 * @param {Contest[]} contests
 */
function rejudgeForm(problems, contests) {
  /** @param {Record<string, string>} values */
  async function rejudge(values) {
    const chosen = Object.entries(values).filter(([, value]) => value !== "any")
      .map(([key, value]) => [key, key === "contest" ? Number(value) : value]);
    const done = await send("POST", "admin/rejudge", Object.fromEntries(chosen));
    return `Queued ${count(done.count, "submission")} again.`;
  }
  return form(rejudge, el("div.fields", {},
    choice("Problem", "problem", problems.map(({ name }) => [name, name])),
    choice("Contest", "contest", contests.map(({ id, title }) => [id, title])),
    choice("Verdict", "verdict", Object.entries(VERDICTS))),
  el("button", {}, "Rejudge"));
}

function usersForms() {
  /** @type {Parameters<typeof form>[0]} */
  async function setUser(values, button) {
    const resets = button === "reset";
    await (resets ? send("PUT", "admin/password", values) : send("POST", "users", values));
    return resets ? `The password of ${values.name} is changed.` : `${values.name} is added, and can log in.`;
  }
  const isOpen = site.registration_open;
  return [
    form(() => send("PUT", "admin/registration", { open: !isOpen }).then(reload), el("div.row", {},
      `Registration is ${isOpen ? "open" : "closed"}.`, el("button.small", {}, isOpen ? "Close it" : "Open it"))),
    form(setUser,
      el("div.fields", {}, field("Name", "name", { autocomplete: "off" }),
        field("Password", "password", { type: "password", autocomplete: "new-password", minlength: 8 })),
      // Enter presses the first button.
      el("div.row", {}, el("button", {}, "Add the user"), el("button", { value: "reset" }, "Reset the password"))),
  ];
}

/** @type {Page} */
export default async function page({ signal }) {
  const queue = el("div");
  const refresh = async () => fill(queue, queueOf(await get("admin/queue")));
  const [{ problems }, { contests }] = await Promise.all([get("problems"), get("contests"), refresh()]);
  signal.throwIfAborted();
  const timer = setInterval(() => document.hidden || refresh().catch(() => {}), 2000);
  signal.addEventListener("abort", () => clearInterval(timer));
  return {
    title: "Admin",
    body: el("div.column", {},
      el("div.row", {}, el("h1.grow", {}, "Admin"),
        el("a.button", { href: "/submissions?everyone" }, "All submissions"),
        el("a.button", { href: "/contests/new/edit" }, "New contest")),
      queue, el("h2", {}, "Rejudge"), rejudgeForm(problems, contests), el("h2", {}, "Users"), usersForms()),
  };
}
