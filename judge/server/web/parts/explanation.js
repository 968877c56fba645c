import { el, message, specimen, withCode } from "../lib/dom.js";
import { time } from "../lib/format.js";
import { plot } from "./plot.js";

/** @typedef {{tryInput?: (input: string) => void}} Offers */

/**
 * @param {string | undefined} evidence
 * @param {string[]} assumptions
 */
export function inferred(evidence, assumptions) {
  const assumed = assumptions.length === 0 ? "" : ` It assumes that ${assumptions.join(", and that ")}.`;
  return `The shape of the input was inferred from ${evidence}, ` +
    `so check that the statement allows this input.${assumed}`;
}

/**
 * @param {Counterexample} found
 * @param {Offers} offers
 */
function counterexample(found, { tryInput }) {
  let title = found.out_of_time ? "Smallest failing input so far" : "Smallest failing input";
  if (!found.shrunk) title = "Failing input";
  if (found.flaky) title = "Input that fails only some of the time";
  if (found.case && !found.shrunk) title += `: case ${found.case}`;
  return el("section.counterexample", {},
    el("div.row", {}, el("h3", {}, title),
      tryInput && !found.cut &&
        el("button.small", { click: () => tryInput(found.input) }, "Use as my input")),
    el("div.specimens", {},
      specimen(found.cut ? "Input (cut)" : "Input", found.input),
      found.exchange === undefined
        ? [specimen("Expected", found.expected), specimen("Yours", found.output)]
        : specimen("The exchange", found.exchange)),
    message("p.faint", found.message),
    found.assumptions && el("p.faint", {}, inferred(found.evidence, found.assumptions)));
}

/** @type {Record<string, string>} */
const HOW_SURE = {
  certain: "This is the cause.",
  likely: "This is probably the cause.",
  possible: "This may be the cause.",
  further: "This is a further fault. It is probably not the cause here.",
};

/**
 * The likeliest cause first. An older explanation has only a crash.
 * @param {Explanation | undefined} found
 */
export const findingsIn = (found) => found?.lines ?? (found?.crash ? [found.crash] : []);

/** The names that say nothing even as words. @type {Record<string, string>} */
const HEADINGS = { "small-change": "A small change that passes", "hot-line": "Slow code" };

/**
 * A name of spar's own, such as endless-loop, becomes words. One from the language, such as strlen or -Wformat, stays.
 * @param {string} name
 */
const headingOf = (name) => HEADINGS[name] ??
  (/^\w+(-\w+)+$/.test(name) ? name[0].toUpperCase() + name.slice(1).replace(/(?<!\d)-/g, " ") : name);

/** @param {Finding} found */
function finding({ kind, name = kind, confidence = "likely", detail, line, text }) {
  return el("section.finding", {},
    el("h3", {}, headingOf(name), line ? ` at line ${line}` : null),
    line ? el("pre.faulty", {}, el("span.faint", {}, `${line} │ `), text) : null,
    el("p", {}, el("span.faint", {}, HOW_SURE[confidence]), " ", withCode(detail)));
}

/** @param {number} exponent */
export function powerOfN(exponent) {
  const halves = Math.round(2 * exponent);
  const name = ["", "", "n", "n√n", "n²", "", "n³"][halves];
  const isNear = name && Math.abs(exponent - halves / 2) <= 0.2;
  return isNear ? name : `n^${exponent.toFixed(1)}`;
}

/** @param {number} exponent */
const rateOf = (exponent) => `${powerOfN(exponent)} (exponent ${exponent.toFixed(2)})`;

/** @param {Growth} found */
function growth(found) {
  const { exponent, reference_exponent: pace, full_size: size, reference_time_ms: ms } = found;
  const curves = [{ name: "yours", points: found.points, kind: "yours" }];
  const sentences = [exponent === null
    ? "The timings are too noisy to tell how your time grows."
    : `Your time grows as ${rateOf(exponent)}, to about ` +
      `${time(found.full_size_time_ms ?? null)} at the full size of ${size.toLocaleString()}.`];
  if (ms) {
    curves.push({ name: "the reference", points: [{ size, time_ms: ms }], kind: "series-0" });
    sentences.push(`The reference takes ${time(ms)} there, shown by the single dot` +
      (pace === null ? "." : `, and grows as ${rateOf(pace)}.`));
  }
  if (found.advice) sentences.push(found.advice);
  const title = `Growth on ‘${found.family}’`;
  return el("section", {}, el("h3", {}, title), el("p", {}, sentences.join(" ")),
    plot(title, curves));
}

/**
 * @param {Explanation} found
 * @param {Offers} offers
 */
export function explanation(found, offers) {
  return [
    found.counterexample && counterexample(found.counterexample, offers),
    findingsIn(found).map(finding),
    found.growth && growth(found.growth),
    found.notes?.map((note) => el("p.notice", {}, note)),
  ];
}
