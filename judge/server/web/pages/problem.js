import { get, problemPath } from "../lib/api.js";
import { el, fill, specimen, withCode } from "../lib/dom.js";
import { memory, time } from "../lib/format.js";
import { loadEditor } from "../lib/libraries.js";
import { every } from "../lib/live.js";
import { languageTitle, site } from "../lib/site.js";
import { contestBanner } from "../parts/contest_banner.js";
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

/** @param {Problem} problem */
function textsOf(problem) {
  const files = `/api/v1/${problemPath(problem.name)}`;
  const showsPdf = problem.has_pdf && !problem.statement_html.trim() && navigator.pdfViewerEnabled;
  const namedFiles = [["reads from", problem.input_file], ["writes to", problem.output_file]]
    .filter(([, name]) => name).map(([verb, name]) => `${verb} the file \`${name}\``);
  return [
    namedFiles.length > 0 && el("p.notice", {}, withCode(`Your program ${namedFiles.join(", and ")}.`)),
    !problem.has_pdf && !problem.statement_html.trim() && el("p.faint", {}, "This problem has no statement."),
    showsPdf && el("iframe.pdf", { src: `${files}/statement.pdf?inline#navpanes=0&view=FitH`, title: "The statement" }),
    problem.has_pdf && el("p", {},
      el("a.button", { href: `${files}/statement.pdf` }, "Download the statement as a PDF")),
    prose(problem.statement_html, problem.name),
    problem.attachments.length > 0 && [el("h2", {}, "Attachments"), el("ul", {}, problem.attachments.map(
      ({ name, size }) => el("li", {}, el("a", { href: `${files}/attachment?file=${encodeURIComponent(name)}` }, name),
        el("span.faint", {}, ` ${memory(Math.ceil(size / 1024))}`))))],
    problem.samples.map((sample, index) => el("section", {},
      el("h2", {}, `Sample ${index + 1}`),
      el("div.specimens", {}, specimensOf(sample, problem)))),
  ];
}

/**
 * A statement may be a file on the server, which can be corrected with no event. So it is read again now and then.
 * @param {Problem} problem
 * @param {AbortSignal} signal
 */
function currentTexts(problem, signal) {
  const body = el("div", {}, textsOf(problem));
  /** @param {Problem} one */
  const summaryOf = (one) =>
    JSON.stringify([one.statement_html, one.samples, one.attachments, one.has_pdf && one.version]);
  let shown = summaryOf(problem);
  async function check() {
    /** @type {Problem | undefined} */
    const fresh = document.hidden ? undefined : await get(problemPath(problem.name)).catch(() => undefined);
    if (!fresh || shown === (shown = summaryOf(fresh))) return;
    fill(body, el("p.notice", { role: "status" }, "The statement has changed since you opened it."), textsOf(fresh));
  }
  every(45e3 + 30e3 * Math.random(), signal, check);
  document.addEventListener("visibilitychange", check, { signal });
  return { body, check };
}

/** @type {Page} */
export default async function page({ name, query, signal }) {
  const origin = Number(query.get("from"));
  /** @type {[Problem, Submission | 0, unknown]} */
  const [problem, earlier] = await Promise.all(
    [get(problemPath(name)), origin && get(`submissions/${origin}`), loadEditor()]);
  const bench = workbench(problem, signal);

  const limits = el("span");
  const showLimits = () => {
    const own = problem.limits_by_language[bench.language()] ?? problem.limits;
    fill(limits, own.time_ms !== null && el("span.badge", {}, time(own.time_ms)), " ",
      el("span.badge", {}, memory(own.memory_kib)), el("span.faint", {}, ` in ${languageTitle(bench.language())}`));
  };
  showLimits();
  bench.editor.on("swapDoc", showLimits);

  const texts = currentTexts(problem, signal);
  const banner = problem.contest === null ? undefined : await contestBanner(problem.contest, name, signal, texts.check);
  const statement = el("article", {},
    banner?.body,
    el("h1", {}, banner?.label && `${banner.label}. `, problem.title),
    el("p.facts", {}, limits,
      problem.interactive && el("span.badge", {}, "Interactive"),
      site.user && el("a", { href: `/submissions?problem=${encodeURIComponent(name)}` }, "Your submissions"),
      site.user?.admin && el("a", { href: `/admin/${problemPath(name)}` }, "Manage")),
    texts.body,
    help(problem, bench.language, signal));
  return {
    title: problem.title,
    body: el("div.split", {}, statement, bench.body),
    onShown() {
      bench.editor.refresh();
      if (!earlier) return;
      if (earlier.problem === name) bench.load(earlier);
      // A reload must not put that submission over later edits.
      history.replaceState(null, "", location.pathname);
    },
  };
}
