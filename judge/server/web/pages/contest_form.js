import { get, send } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { field, form } from "../lib/forms.js";
import { go } from "../lib/navigation.js";
import { now, site } from "../lib/site.js";

/**
 * As a datetime-local input takes it.
 * @param {number} ms
 */
const localTime = (ms) =>
  new Date(ms - new Date(ms).getTimezoneOffset() * 60e3).toISOString().slice(0, 19);

/** @param {number} ms */
const utcTime = (ms) => `${new Date(ms).toISOString().slice(0, 19)}Z`;

/**
 * Problems get their letters in the order in which they are ticked.
 * @param {ListedProblem[]} problems
 * @param {string[]} chosen It is kept up to date.
 */
function picker(problems, chosen) {
  const letters = problems.map(() => el("strong.letter"));
  const relabel = () => problems.forEach(({ name }, index) =>
    fill(letters[index], chosen.includes(name) && String.fromCharCode(65 + chosen.indexOf(name))));
  /** @param {string} name */
  const toggle = (name) => {
    if (chosen.includes(name)) chosen.splice(chosen.indexOf(name), 1);
    else chosen.push(name);
    relabel();
  };
  relabel();
  return el("fieldset", {}, el("legend", {}, "Problems, in the order that you tick them"),
    problems.map(({ name, title }, index) => el("label.choice", {},
      el("input", { type: "checkbox", value: name, checked: chosen.includes(name), change: () => toggle(name) }),
      letters[index], title)));
}

/** @type {Page} */
export default async function page({ name }) {
  if (!site.user?.admin) throw new Error("Only an admin may do that.");
  /** @type {[{problems: ListedProblem[]}, Contest | undefined]} */
  const [{ problems }, contest] =
    await Promise.all([get("problems"), name === "new" ? undefined : get(`contests/${name}`)]);
  const chosen = contest?.problems.map((problem) => problem.name) ?? [];
  const start = contest ? Date.parse(contest.starts_at) : Math.ceil(now() / 600e3) * 600e3;
  const length = contest ? Math.ceil((Date.parse(contest.ends_at) - start) / 60e3) : 120;

  /** @param {Record<string, string>} values */
  async function save(values) {
    if (chosen.length === 0) throw new Error("Tick at least one problem.");
    const begins = Date.parse(values.start);
    const ends = begins + 60e3 * Number(values.length);
    const warning = "This contest has already ended. If you save it, everyone can see its problems and their " +
      "solutions. Save it anyway?";
    if (ends <= now() && contest?.phase !== "ended" && !confirm(warning)) return;
    const { id } = await send(contest ? "PUT" : "POST", contest ? `contests/${name}` : "contests", {
      title: values.title,
      starts_at: utcTime(begins),
      ends_at: utcTime(ends),
      freeze_minutes: Number(values.freeze),
      penalty_minutes: Number(values.penalty),
      revealed: "revealed" in values,
      problems: chosen,
    });
    go(`/contests/${id}`);
  }

  async function remove() {
    if (!confirm("Remove this contest? Its submissions stay.")) return;
    await send("DELETE", `contests/${name}`);
    go("/contests");
  }

  const title = contest ? "Edit the contest" : "New contest";
  const minutes = { type: "number", min: 0 };
  return {
    title,
    body: el("div.column", {}, el("h1", {}, title),
      form(save,
        field("Title", "title", { value: contest?.title, maxlength: 100 }),
        el("div.fields", {},
          field("Starts, in your time zone", "start",
            { type: "datetime-local", value: localTime(start), step: start % 60e3 ? 1 : 60 }),
          field("Minutes long", "length", { ...minutes, min: 1, value: length }),
          field("Minutes frozen at the end", "freeze",
            { ...minutes, "data-key": "freeze_minutes", value: contest?.freeze_minutes ?? 0 }),
          field("Penalty in minutes", "penalty",
            { ...minutes, "data-key": "penalty_minutes", value: contest?.penalty_minutes ?? 20 })),
        picker(problems, chosen),
        contest && el("label.choice", {},
          el("input", { type: "checkbox", name: "revealed", checked: contest.revealed }),
          "The frozen results are revealed"),
        el("button.primary", {}, "Save")),
      contest && form(remove, el("button.small", {}, "Remove the contest"))),
  };
}
