// One problem: who sees it, and its versions with their checks.
import { get, problemPath, send } from "../../lib/api.js";
import { el, fill, table } from "../../lib/dom.js";
import { count, memory, moment, time, toneOf, VERDICTS } from "../../lib/format.js";
import { actionButton, changesTo, form, tick } from "../../lib/forms.js";
import { every, ifChanged } from "../../lib/live.js";
import { go, reload } from "../../lib/navigation.js";
import { adminView } from "../../parts/admin.js";
import { waiting } from "../../parts/report.js";
import { uploadForm, versionToEdit, VISIBILITIES } from "../../parts/upload.js";

/** @typedef {import("../../parts/upload.js").Managed} Managed */

/** @param {string} name */
const formAddress = (name) => `/admin/write/${encodeURIComponent(name)}`;

/** @param {Check} check */
const findingsOf = ({ case_count: cases, time_limit_ms: limit, faults, warnings, skipped, solutions }) => [
  cases > 0 && el("p", {},
    `It has ${count(cases, "case")}`, limit !== null && `, and a time limit of ${time(limit)}`, "."),
  faults.map((fault) => el("p.notice.bad.message", {}, fault)),
  [...warnings, ...skipped.map((part) => `Not checked: ${part}`)].map((text) => el("p.notice.odd", {}, text)),
  solutions.length > 0 && table(["", "Solution", "Should get", "Got", ">Time"], solutions.map((one) => [
    one.verdict && el(`span.mark.${one.ok ? "good" : "bad"}`,
      { role: "img", "aria-label": one.ok ? "As it should" : "Not as it should" }, one.ok ? "✓" : "×"),
    one.file, one.expected.join(" or ") || "some points",
    one.verdict ? [el(`span.${toneOf(one.verdict)}`, {}, VERDICTS[one.verdict]), one.case && ` on ${one.case}`,
      one.score !== undefined && `, for ${count(one.score, "point")}`]
      : el("span.faint", {}, one.skipped),
    time(one.time_ms ?? null)])),
  solutions.filter((one) => !one.ok && one.message).map((one) => el("pre.message", {}, `${one.file}: ${one.message}`)),
];

/**
 * @param {Managed} problem
 * @param {Version} version
 */
function panelOf(problem, { version, status, user, uploaded_at: when, size, written, check }) {
  const path = `admin/${problemPath(problem.name)}`;
  const isInUse = version === problem.version;
  const use = () => send("PATCH", path, { version });
  const doubt = "This version has failed its check, so its verdicts may be wrong. Use it anyway?";
  return el("section.panel.version", {},
    el("div.row", {},
      el("h3.grow", {}, `Version ${version} `, isInUse && el("span.badge.good", {}, "In use"), " ",
        check && el(`span.badge.${check.passed ? "good" : "bad"}`, {},
          check.passed ? "Passed its check" : "Failed its check")),
      check && !isInUse &&
        (check.passed ? actionButton("Use it", use) : actionButton("Use it anyway", use, { asking: doubt })),
      written && el("a.button.small", { href: `${formAddress(problem.name)}?version=${version}` }, "Edit this version"),
      el("a.button.small", { href: `/api/v1/${path}/versions/${version}` }, "Download")),
    el("p.facts", {}, el("bdi", {}, user), moment(when), memory(Math.ceil(size / 1024))),
    status === "checking" && waiting("A worker is checking it. Meanwhile, submissions to this problem wait"),
    check && (version === problem.versions[0].version ? findingsOf(check)
      : el("details", {}, el("summary", {}, "What the check found"), findingsOf(check))));
}

/** @param {Managed} problem */
function visibilityForm(problem) {
  const { name, origin, visibility, shows_solutions: showsSolutions } = problem;
  /** @param {Record<string, string>} values */
  async function save(values) {
    await send("PATCH", `admin/${problemPath(name)}`, changesTo({ visibility: values.visibility,
      ...origin === "upload" && { shows_solutions: "solutions" in values } }, problem));
    reload();
    return "It is saved.";
  }
  return form(save,
    Object.entries(VISIBILITIES).map(([value, [title, meaning]]) => el("label.choice", {},
      el("input", { type: "radio", name: "visibility", value, checked: value === visibility }),
      el("span", {}, el("strong", {}, `${title}. `), meaning))),
    origin === "upload" && tick("Its solutions are published, outside contests and homework", "solutions",
      showsSolutions),
    el("button", {}, "Save"));
}

/** @type {Page} */
export default async function page({ name, signal }) {
  const path = `admin/${problemPath(name)}`;
  /** @type {[Managed, Offers]} */
  const [first, offers] = await Promise.all([get(path), get("admin/problems")]);
  const versions = el("div");
  let isChecking = false;

  const show = ifChanged((/** @type {Managed} */ problem) => {
    isChecking = problem.versions.some(({ status }) => status === "checking");
    const outdated = problem.outdated_submissions;
    fill(versions,
      outdated > 0 && el("div.notice.odd.row", {},
        el("span.grow", {}, `Another version has judged ${count(outdated, "submission")}.`),
        actionButton("Rejudge them", () => send("POST", "admin/rejudge", { problem: name, outdated: true }))),
      problem.versions.map((version) => panelOf(problem, version)));
  });
  show(first);
  every(1000, signal, () => isChecking && get(path).then(show, () => {}));

  async function remove() {
    if (!confirm("Remove this problem, with all its versions?")) return;
    await send("DELETE", path);
    go("/admin/problems");
  }

  const isUploaded = first.origin === "upload";
  return adminView(first.title,
    [el("a.button", { href: `/${problemPath(name)}` }, "Open it"),
      versionToEdit(first) && el("a.button", { href: formAddress(name) }, "Edit it")],
    versions, el("h2", {}, "Who sees it"), visibilityForm(first),
    isUploaded && [el("h2", {}, "Replace it"), uploadForm(offers, name),
      form(remove, el("button.small", {}, "Remove the problem"))]);
}
