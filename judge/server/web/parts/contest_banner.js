import { find, problemPath } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { ifChanged, watchContest } from "../lib/live.js";
import { countdown } from "./countdown.js";

const MOST_NEWS = 5;

/** @param {Clarification} one */
const noticeOf = ({ question, answer }) => el("p.notice.message", {},
  el("strong", {}, question === null ? "Announcement: " : `${question}\n`), answer);

/**
 * The latest answer comes first, however early its question was.
 * @param {Clarification[]} all
 * @param {string} problem
 */
function newsOf(all, problem) {
  const notices = all.filter((one) => one.answer !== null && (one.problem ?? problem) === problem)
    .sort((one, other) => `${other.answered_at}`.localeCompare(`${one.answered_at}`)).map(noticeOf);
  const earlier = notices.splice(MOST_NEWS);
  return [notices, earlier.length > 0 && el("details", {}, el("summary", {}, `${earlier.length} earlier`), earlier)];
}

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
  const removed = new AbortController();
  const until = AbortSignal.any([signal, removed.signal]);
  let ticking = new AbortController();
  let label = "";

  const showHead = ifChanged((/** @type {Contest} */ contest) => {
    ticking.abort();
    ticking = new AbortController();
    label = contest.problems.find(({ name }) => name === problem)?.label ?? "";
    fill(head,
      el("div.row", {}, el("a", { href: `/contests/${id}` }, contest.title),
        countdown(contest, AbortSignal.any([until, ticking.signal]), () => refresh().catch(() => {}))),
      el("nav.letters", { "aria-label": "Its problems" }, contest.problems.map((one) => el("a.button.small",
        { href: `/${problemPath(one.name)}`, title: one.title, "aria-current": one.name === problem && "page" },
        one.label))));
  });
  const showNews = ifChanged((/** @type {Clarification[]} */ all) => fill(news, newsOf(all, problem)));

  async function refresh() {
    const [contest, said] = await Promise.all([find(`contests/${id}`), find(`contests/${id}/clarifications`)]);
    if (contest && said) {
      showHead(contest);
      showNews(said.clarifications);
    } else {
      removed.abort();
      fill(head, el("p.notice", { role: "status" }, "Its contest or homework was removed, or is no longer for you."));
      fill(news);
    }
  }

  await refresh();
  watchContest(id, until, async () => {
    await refresh();
    // Reading a statement costs more, so a crowd spreads that over a few seconds.
    setTimeout(() => signal.aborted || onNews(), 3000 * Math.random());
  });
  return { label, body: el("div.banner", {}, head, news) };
}
