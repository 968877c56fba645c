import { get, send } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { changesTo, choice, field, form, tick, timeField, utcTime } from "../lib/forms.js";
import { go } from "../lib/navigation.js";
import { now, requireAdmin } from "../lib/site.js";
import { labelAt } from "../parts/scoreboard.js";

/** No group's name has only a space. */
const EVERYONE = " ";

/**
 * Problems get their letters in the order in which they are ticked.
 * @param {Offer[]} problems
 * @param {string[]} chosen It is kept up to date.
 */
function picker(problems, chosen) {
  const letters = problems.map(() => el("strong.letter"));
  const relabel = () => problems.forEach(({ name }, index) =>
    fill(letters[index], chosen.includes(name) && labelAt(chosen.indexOf(name))));
  /** @param {string} name */
  const toggle = (name) => {
    if (chosen.includes(name)) chosen.splice(chosen.indexOf(name), 1);
    else chosen.push(name);
    relabel();
  };
  relabel();
  return el("fieldset", {}, el("legend", {}, "Problems, in the order that you tick them"),
    problems.map(({ name, title, status }, index) => el("label.choice", {},
      el("input", { type: "checkbox", value: name, checked: chosen.includes(name), change: () => toggle(name) }),
      letters[index], title, status === "checking" && el("span.faint", {}, "being checked"))));
}

/** @param {Contest} contest */
const spanOf = (contest) => Date.parse(contest.ends_at) - Date.parse(contest.starts_at);

/** @param {Contest} contest */
const namesOf = (contest) => contest.problems.map(({ name }) => name);

/**
 * The fields that only a contest has, and how to read them.
 * @param {Contest | undefined} contest
 */
function contestPart(contest) {
  const start = contest ? Date.parse(contest.starts_at) : Math.ceil(now() / 600e3) * 600e3;
  const span = contest ? spanOf(contest) : 120 * 60e3;
  const length = Math.ceil(span / 60e3);
  const minutes = { type: "number", min: 0 };

  /**
   * The end follows from the start and the length. The one that the user has left alone is taken as it is by now.
   * @type {(values: Record<string, string>, latest?: Contest) => number}
   */
  function endOf(values, latest) {
    const [ownStart, added] = [Date.parse(values.start), Number(values.length) - length];
    return (latest && ownStart === start ? Date.parse(latest.starts_at) : ownStart) +
      (latest && added === 0 ? spanOf(latest) : span + 60e3 * added);
  }

  return {
    fields: [
      el("div.fields", {}, timeField("Starts", "start", start, "starts_at"),
        field("Minutes long", "length", { ...minutes, min: 1, value: length }),
        field("Minutes frozen at the end", "freeze",
          { ...minutes, "data-key": "freeze_minutes", value: contest?.freeze_minutes ?? 0 })),
      el("div.fields", {},
        choice("Ranking", "scoring", [["icpc", "Problems solved, then time (ICPC)"],
          ["points", "Points, with subtasks"]], contest?.scoring),
        field("Penalty in minutes, for ICPC", "penalty",
          { ...minutes, "data-key": "penalty_minutes", value: contest?.penalty_minutes ?? 20 })),
      tick("Contestants must sign up", "sign_up", contest?.sign_up),
    ],
    read: (/** @type {Record<string, string>} */ values, /** @type {Contest | undefined} */ latest) => ({
      ends_at: utcTime(endOf(values, latest)),
      freeze_minutes: Number(values.freeze),
      penalty_minutes: Number(values.penalty),
      scoring: values.scoring,
      sign_up: "sign_up" in values,
    }),
  };
}

/**
 * The same for homework.
 * @param {Contest | undefined} homework
 */
function homeworkPart(homework) {
  const start = homework ? Date.parse(homework.starts_at) : Math.floor(now() / 60e3) * 60e3;
  const end = homework ? Date.parse(homework.ends_at) : new Date(start + 7 * 86400e3).setHours(23, 59);
  return {
    fields: [
      el("div.fields", {}, timeField("Opens", "start", start, "starts_at"),
        timeField("Deadline", "end", end, "ends_at")),
      field("Percent of the points lost for each day late. With 100, late work earns nothing", "late_penalty_percent",
        { type: "number", min: 0, max: 100, value: homework?.late_penalty_percent ?? 100 }),
      tick("Students get hints, and explanations of their failures", "help", homework?.help ?? true),
      homework && tick("With help, editorials are open too, even before the end", "revealed", homework.revealed),
    ],
    /** @param {Record<string, string>} values */
    read: (values) => ({
      ends_at: utcTime(Date.parse(values.end)),
      late_penalty_percent: Number(values.late_penalty_percent),
      help: "help" in values,
      revealed: "revealed" in values,
    }),
  };
}

/**
 * A new one is for nobody until that is chosen, since "Everyone" shows its problems to the world.
 * @param {Group[]} groups
 * @param {string | null | undefined} chosen Null is for everyone.
 */
function audience(groups, chosen) {
  /** @type {[string, string][]} */
  const options = groups.map(({ name }) => [name, name]);
  const made = choice("For", "group", [["", "Choose…"], ...options, [EVERYONE, "Everyone, also without logging in"]],
    chosen === null ? EVERYONE : chosen);
  made.querySelector("select")?.setAttribute("required", "");
  return made;
}

/**
 * The problems that are ticked, with what others have added and removed since the form was drawn.
 * @param {string[]} chosen
 * @param {string[]} shown
 * @param {string[]} latest
 */
const merged = (chosen, shown, latest) => `${chosen}` === `${shown}` ? shown : [
  ...chosen.filter((name) => latest.includes(name) || !shown.includes(name)),
  ...latest.filter((name) => !shown.includes(name) && !chosen.includes(name))];

/** @type {Page} */
export default async function page({ name, query }) {
  requireAdmin();
  /** @type {[Offers, {groups: Group[]}, Contest | undefined]} */
  const [offers, { groups }, contest] =
    await Promise.all([get("admin/problems"), get("groups"), name === "new" ? undefined : get(`contests/${name}`)]);
  const kind = contest?.kind ?? (query.get("kind") === "homework" ? "homework" : "contest");
  const part = kind === "homework" ? homeworkPart(contest) : contestPart(contest);
  const shown = contest ? namesOf(contest) : [];
  const chosen = [...shown];
  const isUsable = (/** @type {Offer} */ one) =>
    one.status !== "failed" && one.visibility !== "retired" && !(one.origin === "kit" && offers.kit_hidden);
  const problems = offers.problems.filter((one) => isUsable(one) || chosen.includes(one.name))
    .sort((one, other) => Number(one.origin === "kit") - Number(other.origin === "kit"));

  /** @param {Record<string, string>} values */
  async function save(values) {
    if (chosen.length === 0) throw new Error("Tick at least one problem.");
    const cutsOff = (/** @type {Contest | undefined} */ base) =>
      Date.parse(part.read(values, base).ends_at) <= now() && base?.phase !== "ended";
    const agrees = () => confirm(`By these times, this ${kind} has already ended. Save it anyway?`);
    const isAsked = cutsOff(contest);
    if (isAsked && !agrees()) return;
    /** @type {Contest | undefined} */
    const latest = contest && await get(`contests/${name}`);
    const wanted = { kind, title: values.title, group: values.group === EVERYONE ? null : values.group,
      starts_at: utcTime(Date.parse(values.start)), problems: merged(chosen, shown, latest ? namesOf(latest) : []),
      ...part.read(values, latest) };
    const changes = changesTo(wanted, { ...contest, problems: shown });
    if (!isAsked && changes.ends_at && cutsOff(latest) && !agrees()) return;
    const { id } = await (contest ? send("PUT", `contests/${name}`, changes) : send("POST", "contests", wanted));
    go(`/contests/${id}`);
  }

  async function remove() {
    if (!confirm(`Remove this ${kind}, with its scores and questions? Its submissions stay.`)) return;
    await send("DELETE", `contests/${name}`);
    go(section);
  }

  const title = contest ? `Edit the ${kind}` : `New ${kind}`;
  const section = kind === "homework" ? "/courses" : "/contests";
  return {
    title,
    section,
    body: el("div.column", {}, el("h1", {}, title),
      form(save,
        el("div.fields", {}, field("Title", "title", { value: contest?.title, maxlength: 100 }),
          audience(groups, contest ? contest.group : query.get("group") ?? (kind === "contest" ? null : undefined))),
        part.fields, picker(problems, chosen), el("button.primary", {}, "Save")),
      contest && form(remove, el("button.small", {}, `Remove the ${kind}`))),
  };
}
