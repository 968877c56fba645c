import { get, problemPath } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { ifChanged, watchContest } from "../lib/live.js";
import { countdown } from "./countdown.js";

/** @param {Clarification} one */
const noticeOf = ({ question, answer }) => el("p.notice.message", {},
  el("strong", {}, question === null ? "Announcement: " : `${question}\n`), answer);

/**
 * What a problem's page shows of its contest: the clock, the letters, and what the staff have said.
 * It never shows the page anew, since the viewer may be typing.
 * @param {number} id
 * @param {string} problem
 * @param {AbortSignal} signal
 * @param {() => unknown} onNews
 */
export async function contestBanner(id, problem, signal, onNews) {
  const head = el("div");
  const news = el("div", { "aria-live": "polite" });
  let ticking = new AbortController();
  let label = "";

  const showHead = ifChanged((/** @type {Contest} */ contest) => {
    ticking.abort();
    ticking = new AbortController();
    label = contest.problems.find(({ name }) => name === problem)?.label ?? "";
    fill(head,
      el("div.row", {}, el("a", { href: `/contests/${id}` }, contest.title),
        countdown(contest, AbortSignal.any([signal, ticking.signal]), () => refresh().catch(() => {}))),
      el("nav.letters", { "aria-label": "Its problems" }, contest.problems.map((one) => el("a.button.small",
        { href: `/${problemPath(one.name)}`, title: one.title, "aria-current": one.name === problem && "page" },
        one.label))));
  });
  const showNews = ifChanged((/** @type {Clarification[]} */ all) => fill(news,
    all.filter((one) => one.answer !== null && (one.problem ?? problem) === problem).slice(0, 5).map(noticeOf)));

  async function refresh() {
    const [contest, { clarifications }] =
      await Promise.all([get(`contests/${id}`), get(`contests/${id}/clarifications`)]);
    showHead(contest);
    showNews(clarifications);
  }

  await refresh();
  watchContest(id, signal, async () => {
    await refresh();
    // Reading a statement costs more, so a crowd spreads that over a few seconds.
    setTimeout(() => signal.aborted || onNews(), 3000 * Math.random());
  });
  return { label, body: el("div.banner", {}, head, news) };
}
