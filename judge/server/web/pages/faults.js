// The students who fail a problem, grouped by the fault that they share.
import { get, send } from "../lib/api.js";
import { bar, el, fill, specimen } from "../lib/dom.js";
import { count, VERDICTS } from "../lib/format.js";
import { actionButton } from "../lib/forms.js";
import { every, ifChanged } from "../lib/live.js";
import { contestView } from "../parts/contest_view.js";
import { inferred, powerOfN } from "../parts/explanation.js";
import { waiting } from "../parts/report.js";

/** @param {FaultGroup} group */
function titleOf({ kind, name, exponent = 0, verdict = "", case: failed }) {
  if (kind === "input") return "The same smallest failing input";
  if (kind === "crash") return name;
  if (kind === "growth") return `Too slow: the time grows as ${powerOfN(exponent)}`;
  if (verdict === "AC") return "Accepted, but without all of the points";
  return failed ? `${VERDICTS[verdict]} on ${failed}` : VERDICTS[verdict];
}

/**
 * Each wrong output with those who print it, the most usual first.
 * @param {FaultGroup["students"]} students
 */
const byOutput = (students) => [...new Set(students.map(({ output }) => output))]
  .map((output) => students.filter((one) => one.output === output)).sort((one, other) => other.length - one.length);

/** @param {FaultGroup} group */
function panelOf(group) {
  const outputs = group.input === undefined ? [] : byOutput(group.students);
  return el("section.panel.fault", {},
    el("h3", {}, el("span.badge.bad", {}, count(group.students.length, "student")), " ", titleOf(group)),
    outputs.map((same) => {
      const known = same.find((one) => one.known_fault)?.known_fault;
      return known && el("p", {}, `${same.length} ${same.length === 1 ? "prints" : "print"} the same as the problem's `,
        el("code", {}, known.file), known.description ? `: ${known.description}` : ".");
    }),
    outputs.length > 0 && el("div.specimens", {},
      specimen("Input", group.input ?? ""), specimen("Expected", group.expected ?? ""),
      outputs.slice(0, 2).map((same) => specimen(`Printed by ${same.length}`, same[0].output ?? ""))),
    group.inferred_from && el("p.faint", {}, inferred(group.inferred_from, [])),
    el("p.facts", {}, group.students.map(({ name, full_name: fullName, submission }) =>
      el("a", { href: `/submissions/${submission}`, title: name }, el("bdi", {}, fullName || name)))));
}

/** @type {Page} */
export default async function page({ name, query, signal }) {
  /** @type {Contest} */
  const contest = await get(`contests/${name}`);
  const problem = contest.problems.find((one) => one.name === query.get("problem")) ?? contest.problems[0];
  const path = `contests/${name}/faults`;
  const body = el("div");
  let isChanging = false;

  const show = ifChanged((/** @type {Faults} */ { students, solved, failing, groups, ...open }) => {
    isChanging = open.explaining + open.waiting > 0;
    fill(body,
      el("p", {}, `Of ${count(students, "student")}, ${solved} solved it, ${failing} tried and failed, and ` +
        `${students - solved - failing - open.waiting} sent nothing.`),
      bar(solved / (students || 1), "good"),
      isChanging && waiting(`Working on ${count(open.explaining + open.waiting, "submission")}`),
      open.unexplained > 0 && actionButton(`Explain ${count(open.unexplained, "more failure")}`,
        () => send("POST", path, { problem: problem.name }), { kind: "primary" }),
      groups.map(panelOf));
  });
  const refresh = async () => show(await get(`${path}?${new URLSearchParams({ problem: problem?.name })}`));
  await refresh();
  every(2000, signal, () => isChanging && refresh().catch(() => {}));

  return contestView(contest, null,
    el("div.row", {}, contest.problems.map((one) => el(one === problem ? "a.button.small.primary" : "a.button.small",
      { href: `/contests/${name}/faults?${new URLSearchParams({ problem: one.name })}` },
      `${one.label}. ${one.title}`))),
    body);
}
