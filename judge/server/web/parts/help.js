// Hints, the editorial and the reference. Nothing is fetched until it is asked for.
import { get, problemPath } from "../lib/api.js";
import { el, fill, notice } from "../lib/dom.js";
import { patiently } from "../lib/patience.js";
import { listing } from "./code.js";
import { prose } from "./prose.js";

/**
 * @param {string} title
 * @param {() => Promise<Child>} content
 * @param {AbortSignal} signal
 */
function spoiler(title, content, signal) {
  const body = el("div");
  const toggle = async () => details.open && fill(body, await patiently(content, signal).catch(notice));
  const details = el("details", { toggle }, el("summary", {}, title), body);
  return details;
}

/**
 * @param {Problem} problem
 * @param {() => string} chosenLanguage
 * @param {AbortSignal} signal
 */
export function help(problem, chosenLanguage, signal) {
  if (problem.guarded) {
    return el("p.notice", {}, "This problem is in a contest, or in homework without help. " +
      "Hints and explanations wait until that ends.");
  }
  const path = problemPath(problem.name);
  /** @param {string} part */
  const text = (part) => async () => prose((await get(`${path}/${part}`)).html, problem.name);
  async function reference() {
    const found = await get(`${path}/solutions/${chosenLanguage()}`);
    return [
      listing(found.as_written, found.language),
      found.source !== found.as_written &&
        spoiler("With its headers, as one file", async () => listing(found.source, found.language), signal),
    ];
  }
  const parts = [
    ...Array.from({ length: problem.hint_count }, (_, index) =>
      spoiler(`Hint ${index + 1}`, text(`hints/${index + 1}`), signal)),
    problem.has_editorial && spoiler("Editorial", text("editorial"), signal),
    problem.has_references && spoiler("Reference solution", reference, signal),
  ];
  return parts.some(Boolean) && el("section.help", {}, el("h2", {}, "Stuck?"), parts);
}
