// Writing a problem: a statement, cases and a reference solution.
import { get, problemPath, send } from "../../lib/api.js";
import { el, fill } from "../../lib/dom.js";
import { keep, recall } from "../../lib/drafts.js";
import { area, choice, field, form } from "../../lib/forms.js";
import { go } from "../../lib/navigation.js";
import { site } from "../../lib/site.js";
import { adminView } from "../../parts/admin.js";
import { waiting } from "../../parts/report.js";
import { mayUseName, nameFrom } from "../../parts/upload.js";

const DRAFT = ["new problem"];
/** @type {WrittenProblem} */
const BLANK = { title: "", statement: "", cases: [{ input: "", sample: true }, { input: "" }] };

/** @param {string} text */
const numbersIn = (text) => text.split(/[\s,;+]+/).filter(Boolean).map(Number);

/**
 * @param {WrittenCase[]} cases It is kept up to date.
 * @param {number[]} subtasks
 */
function caseEditor(cases, subtasks) {
  const body = el("div");

  /** @type {(one: WrittenCase, index: number) => Child} */
  function panelOf(one, index) {
    if (!subtasks[(one.subtask ?? 0) - 1]) one.subtask = subtasks.length || undefined;
    /** @type {[number, string][]} */
    const secret = subtasks.length === 0 ? [[1, "A secret case"]]
      : subtasks.map((worth, at) => [at + 1, `Secret, in subtask ${at + 1} (${worth} points)`]);
    /** @param {{target: HTMLInputElement}} event */
    function input({ target: { name, value } }) {
      const subtask = subtasks.length > 0 ? Number(value) || 1 : undefined;
      Object.assign(one, name === "part" ? { sample: value === "0", subtask } : { [name]: value });
    }
    const remove = () => cases.splice(index, 1) && draw();
    return el("section.panel.case", { input },
      el("div.row", {}, el("h3.grow", {}, `Case ${index + 1}`),
        el("button.small", { type: "button", click: remove }, "Remove")),
      el("div.fields", {}, area("Input", "input", one.input, { rows: 3 }),
        area("Answer. Leave it empty to use the reference's", "answer", one.answer, { rows: 3 })),
      choice("It is", "part", [[0, "A sample, shown with the statement"], ...secret],
        one.sample ? 0 : one.subtask ?? 1));
  }

  function add() {
    cases.push({ input: "", subtask: cases.at(-1)?.subtask });
    draw();
    [...body.querySelectorAll("textarea")].at(-2)?.focus();
  }

  const draw = () => fill(body, cases.map(panelOf), el("button", { type: "button", click: add }, "Add a case"));
  draw();
  return {
    body,
    /** @param {number[]} changed */
    setSubtasks(changed) {
      subtasks = changed;
      draw();
    },
  };
}

/** @type {Page} */
export default async function page({ name: edited }) {
  /** @type {[WrittenProblem, Offers]} */
  const [written, offers] = await Promise.all([
    edited ? get(`admin/${problemPath(edited)}/form`) : JSON.parse(recall(DRAFT) || JSON.stringify(BLANK)),
    get("admin/problems")]);
  const cases = caseEditor(written.cases, written.subtasks ?? []);
  const naming = field("Its name in addresses", "name", { value: nameFrom(written.title), maxlength: 64 });
  const busy = el("div");

  /** @param {Record<string, any>} values */
  const problemFrom = ({ title, statement, reference, language, hints, editorial, ...values }) => ({
    title, statement, reference, language, hints, editorial,
    cases: written.cases,
    subtasks: numbersIn(values.subtasks),
    time_seconds: Number(values.time_seconds),
    memory_mib: Number(values.memory_mib),
    float_tolerance: values.float_tolerance ? Number(values.float_tolerance) : undefined,
  });

  /** @param {Record<string, string>} values */
  async function save(values) {
    const name = edited || values.name.trim();
    if (!edited && !mayUseName(name, offers)) return;
    fill(busy, waiting("Saving it"));
    await send("PUT", `admin/${problemPath(name)}/form`, problemFrom(values)).finally(() => fill(busy));
    if (!edited) keep(DRAFT, "");
    go(`/admin/${problemPath(name)}`);
  }

  /** @typedef {{target: HTMLInputElement}} Typed */
  const number = { type: "number", step: "any" };
  const whole = form(save,
    el("div.fields", {}, field("Title", "title", { value: written.title, maxlength: 100,
      input: (/** @type {Typed} */ { target }) =>
        naming.querySelector("input")?.setAttribute("value", nameFrom(target.value)) }),
    !edited && naming),
    area("Statement, in Markdown. Maths goes between $ signs", "statement", written.statement,
      { rows: 10, required: true, spellcheck: "true" }),
    el("div.fields", {},
      field("Seconds for a case, in any language", "time_seconds", { ...number, value: written.time_seconds ?? 2 }),
      field("Memory in MiB", "memory_mib", { type: "number", value: written.memory_mib ?? 256 }),
      field("Error allowed in decimals, if any", "float_tolerance",
        { ...number, required: false, value: written.float_tolerance }),
      field("Points of each subtask, if any", "subtasks", { required: false, placeholder: "30 70",
        value: written.subtasks?.join(" "), input: (/** @type {Typed} */ { target }) =>
          cases.setSubtasks(numbersIn(target.value)) })),
    el("h2", {}, "Cases"), cases.body,
    el("h2", {}, "Reference solution"),
    el("p.faint", {}, "It checks the answers, and lets spar find the smallest input on which a student fails. " +
      "Students do not see it."),
    choice("Language", "language", site.languages.map(({ name, title }) => [name, title]), written.language ?? "cpp"),
    area("Source", "reference", written.reference, { rows: 10 }),
    el("details", {}, el("summary", {}, "Hints and an editorial"),
      area("Hints. Put a line such as “## Hint” before each", "hints", written.hints),
      area("Editorial, for after the homework or the contest", "editorial", written.editorial)),
    el("button.primary", {}, "Save and check"), busy);
  if (!edited) {
    whole.addEventListener("input", () =>
      keep(DRAFT, JSON.stringify(problemFrom(Object.fromEntries(new FormData(whole))))));
  }
  return adminView(edited ? `Edit ${written.title}` : "Write a problem", null, whole);
}
