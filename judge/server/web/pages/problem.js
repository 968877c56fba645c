import { get, problemPath } from "../lib/api.js";
import { el, fill, specimen } from "../lib/dom.js";
import { memory, time } from "../lib/format.js";
import { loadEditor } from "../lib/libraries.js";
import { languageTitle, site } from "../lib/site.js";
import { help } from "../parts/help.js";
import { prose } from "../parts/prose.js";
import { workbench } from "../parts/workbench.js";

/**
 * @param {Sample} sample
 * @param {Problem} problem
 */
function specimensOf({ input, answer, interaction }, { interactive }) {
  if (interaction) return specimen("> yours, < the judge's", interaction);
  if (interactive) return specimen("What the interactor is given", input);
  return [specimen("Input", input), specimen("Output", answer)];
}

/**
 * A statement is a file on the server, which can be corrected with no event. So it is read again now and then.
 * @param {Problem} problem
 * @param {AbortSignal} signal
 */
function currentStatement({ name, statement_html: first }, signal) {
  const shown = el("div", {}, prose(first, name));
  let html = first;
  async function check() {
    /** @type {Problem | undefined} */
    const fresh = document.hidden ? undefined : await get(problemPath(name)).catch(() => undefined);
    if (!fresh || html === (html = fresh.statement_html)) return;
    fill(shown, el("p.notice", { role: "status" }, "The statement has changed since you opened it."),
      prose(html, name));
  }
  const timer = setInterval(check, 45e3 + 30e3 * Math.random());
  signal.addEventListener("abort", () => clearInterval(timer));
  document.addEventListener("visibilitychange", check, { signal });
  return shown;
}

/** @type {Page} */
export default async function page({ name, query, signal }) {
  const origin = Number(query.get("from"));
  /** @type {[Problem, Submission | 0, unknown]} */
  const [problem, earlier] = await Promise.all(
    [get(problemPath(name)), origin && get(`submissions/${origin}`), loadEditor()]);
  const bench = workbench(problem, signal);
  if (earlier && earlier.problem === name) bench.load(earlier);
  // A reload must not put that submission over later edits.
  if (earlier) history.replaceState(null, "", location.pathname);

  const limits = el("span");
  const showLimits = () => {
    const own = problem.limits_by_language[bench.language()] ?? problem.limits;
    fill(limits, own.time_ms !== null && el("span.badge", {}, time(own.time_ms)), " ",
      el("span.badge", {}, memory(own.memory_kib)), el("span.faint", {}, ` in ${languageTitle(bench.language())}`));
  };
  showLimits();
  bench.editor.on("swapDoc", showLimits);

  const statement = el("article", {},
    el("h1", {}, problem.title),
    el("p.facts", {}, limits,
      problem.interactive && el("span.badge", {}, "Interactive"),
      site.user && el("a", { href: `/submissions?problem=${encodeURIComponent(name)}` }, "Your submissions")),
    problem.has_pdf && el("p", {},
      el("a.button", { href: `/api/v1/${problemPath(name)}/statement.pdf` }, "Download the statement as a PDF")),
    currentStatement(problem, signal),
    problem.samples.map((sample, index) => el("section", {},
      el("h2", {}, `Sample ${index + 1}`),
      el("div.specimens", {}, specimensOf(sample, problem)))),
    help(problem, bench.language));
  return {
    title: problem.title,
    body: el("div.split", {}, statement, bench.body),
    onShown: () => bench.editor.refresh(),
  };
}
