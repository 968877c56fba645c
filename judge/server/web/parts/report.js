// A submission or a run, from the queue to its explanation.
import { send } from "../lib/api.js";
import { el, fill, message, notice, specimen, table } from "../lib/dom.js";
import { count, memory, points, time, toneOf, VERDICTS } from "../lib/format.js";
import { form } from "../lib/forms.js";
import { follow } from "../lib/live.js";
import { explanation } from "./explanation.js";

/** @param {string} text */
export const waiting = (text) => el("span.waiting", {}, text);

/**
 * A square for each case. Those that are not judged are empty.
 * @param {{cases: CaseResult[], case_count: number}} judged
 */
function strip({ cases, case_count: total }) {
  return el("div.strip", { "aria-hidden": "true" }, Array.from({ length: total }, (_, index) => {
    const one = cases[index];
    if (!one) return el("span");
    return el(`span.${toneOf(one.verdict)}`, { title: `${one.name} ${time(one.time_ms)}` },
      one.verdict === "AC" ? "" : "×");
  }));
}

/**
 * @param {string} caption
 * @param {Excerpt | undefined} text
 */
const excerpt = (caption, text) => text && specimen(text.cut ? `${caption} (cut)` : caption, text.text);

/**
 * @param {CaseResult} one
 * @param {boolean} isOwnInput
 */
function evidence(one, isOwnInput) {
  return el("div.specimens", {},
    !isOwnInput && [excerpt("Input", one.input), excerpt("Expected", one.expected)],
    one.exchange === undefined
      ? excerpt(isOwnInput ? "Output" : "Yours", one.output)
      : specimen("The exchange", one.exchange),
    one.stderr && specimen("Standard error", one.stderr),
    one.hint && specimen("Hint", one.hint));
}

/** @param {Judgement} report */
function headline(report) {
  const { verdict, cases, case_count: total, unchecked = 0, caveat } = report;
  const failed = cases.findIndex((one) => one.verdict === verdict);
  let place = "";
  if (verdict === "AC") {
    place = `on ${count(total - unchecked, "case")}${caveat ? `, but ${caveat}` : ""}`;
  } else if (verdict && failed >= 0) {
    place = `on ${cases[failed].name} (case ${failed + 1} of ${total})`;
  }
  return [el(`strong.${toneOf(verdict)}`, {}, verdict ? VERDICTS[verdict] : "Finished"), " ", place];
}

/** @param {Judgement} report */
function figures({ time_ms: ms, memory_kib: kib, limits, cases, score, max_score: best, groups }) {
  return [
    ms !== null && cases.length > 0 && el("p.faint", {},
      `${time(ms)} of ${time(limits.time_ms)} · ${memory(kib)} of ${memory(limits.memory_kib)}`),
    score !== undefined && table(["Subtask", ">Score", ">Of"], [
      ...(groups ?? []).map((group) => [group.name.replace(/^secret\//, ""), points(group.score), group.max_score]),
      [el("strong", {}, "Total"), points(score), best]]),
  ];
}

/**
 * @param {Submission} submission
 * @param {Judgement} report
 * @param {import("./explanation.js").Offers} offers
 */
function findings({ explanation_status: status }, report, offers) {
  const failure = report.cases.find((one) => one.verdict !== "AC");
  const isExplained = report.explanation?.counterexample ?? report.explanation?.growth;
  const compilers = report.compile.message;
  return [
    report.verdict === "JE" && el("p.notice", {},
      `This is a fault of the judge or the problem, not of your program. ${report.error ?? ""}`),
    report.verdict === "CE" ? specimen("The compiler says", compilers)
      : compilers && el("details", {}, el("summary", {}, "The compiler's warnings"), el("pre", {}, compilers)),
    failure?.verdict && !isExplained && message("p", failure.message.replace(`\n${failure.stderr}`, "")),
    failure?.input && !isExplained && evidence(failure, failure.name === "your input"),
    report.explanation && explanation(report.explanation, offers),
    report.explanation?.growth && failure?.output?.text && excerpt("Your output so far", failure.output),
    status === "pending" && waiting("Looking for the cause"),
    status === "withheld" && el("p.notice", {}, "The explanation waits until the contest or homework is over."),
  ];
}

/**
 * @param {"submissions" | "runs"} kind
 * @param {number} id
 * @param {AbortSignal} signal
 * @param {import("./explanation.js").Offers & {onChange?: (submission: Submission) => void}} offers
 */
export function liveReport(kind, id, signal, offers = {}) {
  const status = el("p.headline", { role: "status" }, waiting("Sent"));
  const body = el("div");
  const refuse = (/** @type {unknown} */ error) => fill(body, notice(error));

  /** @param {Submission} submission */
  function show(submission) {
    const { report, progress } = submission;
    offers.onChange?.(submission);
    if (!report) {
      const stage = progress?.case_count ? "Judging" : "Compiling";
      const said = submission.status === "queued" ? `Number ${submission.queue_position} in the queue` : stage;
      if (status.textContent !== said) fill(status, waiting(said));
      fill(body, progress && strip(progress));
      return;
    }
    fill(status, headline(report));
    const { too_late_for: missed, late_for: late, rejudged_from: earlier } = submission;
    fill(body, report.case_count > 1 && strip(report), figures(report),
      missed && el("p.notice", {}, `It was sent after the end of ${missed.title}, so it does not count there.`),
      late && el("p.notice", {}, `It was sent after the deadline of ${late.title}`,
        late.percent_lost > 0 ? `, so it loses ${late.percent_lost}% of its points there.` : "."),
      earlier && el("p.notice", {}, `It was rejudged. Before that, its verdict was ${VERDICTS[earlier]}.`),
      findings(submission, report, offers));
    if (submission.explanation_status === "on request") {
      body.append(form(() => send("POST", `submissions/${id}/explanation`).then(start),
        el("button", {}, "Explain the failure")));
    }
  }

  const start = () => follow(kind, id, signal, show, refuse);
  start();
  return el("div.report", {}, status, body);
}
