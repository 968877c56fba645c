// Writing a problem: a statement, cases and a reference solution.
import { ApiError, get, problemPath, send } from "../../lib/api.js";
import { el, fill } from "../../lib/dom.js";
import { area, choice, dynamicFields, field, form, keptAs } from "../../lib/forms.js";
import { go } from "../../lib/navigation.js";
import { requireAdmin, site } from "../../lib/site.js";
import { Store } from "../../lib/storage.js";
import { adminView } from "../../parts/admin.js";
import { waiting } from "../../parts/report.js";
import { nameClaimer, nameFrom, versionToEdit } from "../../parts/upload.js";

/** Where the first release kept a problem that was being written. */
const OLD_DRAFT = ["new problem"];
/** @type {WrittenProblem} */
const BLANK = { title: "", statement: "", cases: [{ input: "", sample: true }, { input: "" }] };

/** @param {string} text */
const numbersIn = (text) => text.split(/[\s,;+]+/).filter(Boolean).map(Number);

/**
 * A case stays in its subtask while the points are retyped, even if that has none for a moment.
 * @param {WrittenCase[]} cases
 * @param {number[]} subtasks
 */
function caseEditor(cases, subtasks) {
  const body = el("div");

  /** @type {(own: number) => [number, string][]} */
  function secretParts(own) {
    if (subtasks.length === 0) return [[own, "A secret case"]];
    /** @type {[number, string][]} */
    const parts = subtasks.map((worth, at) => [at + 1, `Secret, in subtask ${at + 1} (${worth} points)`]);
    return own <= parts.length ? parts : [...parts, [own, `Secret, in subtask ${own} (no points yet)`]];
  }

  /** @type {(one: WrittenCase, index: number) => Child} */
  function panelOf(one, index) {
    /** @param {{target: HTMLInputElement}} event */
    function input({ target: { name, value } }) {
      Object.assign(one, name === "part" ? { sample: value === "0", subtask: Number(value) || one.subtask }
        : { [name]: value });
    }
    const remove = () => cases.splice(index, 1) && draw();
    return el("section.panel.case", { input },
      el("div.row", {}, el("h3.grow", {}, `Case ${index + 1}`),
        el("button.small", { type: "button", click: remove }, "Remove")),
      el("div.fields", {}, area("Input", "input", one.input, { rows: 3 }),
        area("Answer. Leave it empty to use the reference's", "answer", one.answer, { rows: 3 })),
      choice("It is", "part", [[0, "A sample, shown with the statement"], ...secretParts(one.subtask ?? 1)],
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
    body: dynamicFields("cases", body, () => cases, (kept) => {
      cases = kept;
      draw();
    }),
    read: () => cases.map((one) =>
      ({ ...one, subtask: one.sample || subtasks.length === 0 ? undefined : one.subtask ?? 1 })),
    /** @param {number[]} changed */
    setSubtasks(changed) {
      subtasks = changed;
      draw();
    },
  };
}

/**
 * What the form starts from, with the number of that version and of the latest.
 * @param {string} name
 * @param {string | null} wanted
 * @returns {Promise<{written: WrittenProblem, version: number, latest: number}>}
 */
async function startOf(name, wanted) {
  const path = `admin/${problemPath(name)}`;
  /** @type {import("../../parts/upload.js").Managed} */
  const problem = await get(path);
  const version = Number(wanted) || versionToEdit(problem)?.version;
  if (!version) throw new Error("The version in use was not written here, so it cannot be edited here.");
  return { written: await get(`${path}/form?version=${version}`), version, latest: problem.versions[0].version };
}

/**
 * Asks before it goes over a later version.
 * @param {string} name
 * @param {WrittenProblem} problem
 * @param {number} known The version that the writer has seen.
 * @returns {Promise<boolean>} Whether it is saved.
 */
async function saveAfter(name, problem, known) {
  const path = `admin/${problemPath(name)}`;
  try {
    await send("PUT", `${path}/form`, { ...problem, latest_version: known });
    return true;
  } catch (error) {
    /** @type {Version | undefined} */
    const later = error instanceof ApiError && error.status === 409 ? (await get(path)).versions[0] : undefined;
    if (!later) throw error;
    return confirm(`${later.user} has saved version ${later.version}, and this form lacks its changes. Replace it?`) &&
      saveAfter(name, problem, later.version);
  }
}

/** @type {Page} */
export default async function page({ name: edited, query, signal }) {
  requireAdmin();
  const store = new Store(localStorage, site.user?.name);
  const { written, version, latest } = edited ? await startOf(edited, query.get("version"))
    : { written: JSON.parse(store.get(OLD_DRAFT) || JSON.stringify(BLANK)), version: 0, latest: 0 };
  // A reload must find what was typed, even if another version has come into use.
  if (edited && !signal.aborted) history.replaceState(null, "", `?version=${version}`);
  const cases = caseEditor(written.cases, written.subtasks ?? []);
  const naming = field("Its name in addresses", "name", { value: nameFrom(written.title), maxlength: 64 });
  const busy = el("div");
  const claim = nameClaimer();

  /** @param {Record<string, any>} values */
  const problemFrom = ({ title, statement, reference, language, hints, editorial, ...values }) => ({
    title, statement, reference, language, hints, editorial,
    cases: cases.read(),
    subtasks: numbersIn(values.subtasks),
    time_seconds: Number(values.time_seconds),
    memory_mib: Number(values.memory_mib),
    float_tolerance: values.float_tolerance ? Number(values.float_tolerance) : undefined,
  });

  /** @type {Parameters<typeof form>[0]} */
  async function save(values, _, isRetry) {
    const name = edited || values.name.trim();
    const known = edited ? version : await claim(name, isRetry);
    if (known === null) return;
    fill(busy, waiting("Saving it"));
    if (!await saveAfter(name, problemFrom(values), known).finally(() => fill(busy))) return;
    if (!edited) store.remove(OLD_DRAFT);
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
        pattern: "[\\d.\\s,;+]*", title: "Numbers, with spaces between them",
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
  return adminView(edited ? `Edit ${written.title}` : "Write a problem", null,
    edited && el(version < latest ? "p.notice.odd" : "p.faint", {}, `This is version ${version}. `,
      version < latest && `The latest is version ${latest}, whose changes are not in this form. `,
      "Saving it makes a new version."),
    keptAs(`version ${version}`, whole, { lasting: true }));
}
