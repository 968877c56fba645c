import { get, problemPath, send } from "../lib/api.js";
import { bar, el, fill } from "../lib/dom.js";
import { clock, count, moment } from "../lib/format.js";
import { form } from "../lib/forms.js";
import { watch } from "../lib/live.js";
import { reload } from "../lib/navigation.js";
import { now, site } from "../lib/site.js";
import { scoreboard } from "../parts/scoreboard.js";

const PAGE_SIZE = 50;

/**
 * Counts down to the start or the end, and then shows the page anew.
 * @param {Contest} contest
 * @param {AbortSignal} signal
 */
function countdown({ phase, starts_at: start, ends_at: end }, signal) {
  if (phase === "ended") return el("p.faint", {}, "It ended on ", moment(end), ".");
  const shown = el("div");
  const tick = () => {
    const left = Date.parse(phase === "running" ? end : start) - now();
    fill(shown, el("p.countdown", {}, clock(left), el("span.faint", {}, phase === "running" ? " left" : " to go")),
      phase === "running" && bar(1 - left / (Date.parse(end) - Date.parse(start))));
    return left;
  };
  tick();
  const timer = setInterval(() => tick() <= 0 && reload(), 1000);
  signal.addEventListener("abort", () => clearInterval(timer));
  return shown;
}

/** @param {Contest} contest */
function controls(contest) {
  const { id, phase, problems, ...settings } = contest;
  const reveal = () => send("PUT", `contests/${id}`,
    { ...settings, problems: problems.map(({ name }) => name), revealed: true }).then(reload);
  const isHidden = contest.freeze_minutes > 0 && !contest.revealed;
  return [
    isHidden && phase === "ended" && form(reveal, el("button.small.primary", {}, "Reveal the results")),
    isHidden && el("a.button.small", { href: `/contests/${id}?unfrozen` }, "Unfrozen"),
    el("a.button.small", { href: `/api/v1/contests/${id}/standings.csv` }, "CSV"),
    el("a.button.small", { href: `/contests/${id}/edit` }, "Edit"),
  ];
}

/** @type {Page} */
export default async function page({ name, query, signal }) {
  /** @type {Contest} */
  const contest = await get(`contests/${name}`);
  const offset = Number(query.get("offset"));
  const standings = el("div");
  let lastShown = "";

  /**
   * @param {string} title
   * @param {number} start
   */
  function pageLink(title, start) {
    const other = new URLSearchParams(query);
    other.set("offset", String(start));
    return el("a.button", { href: `/contests/${name}?${other}` }, title);
  }

  async function refresh() {
    if (JSON.stringify(await get(`contests/${name}`)) !== JSON.stringify(contest)) return void reload();
    if (contest.phase === "upcoming") return 1000;
    /** @type {Scoreboard} */
    const board = await get(`contests/${name}/scoreboard?${query}&limit=${PAGE_SIZE}`);
    if (lastShown !== (lastShown = JSON.stringify(board))) {
      const scrolled = standings.querySelector(".sheet")?.scrollLeft ?? 0;
      fill(standings,
        board.frozen && el("p.notice", {},
          `Frozen: results of the last ${count(contest.freeze_minutes, "minute")} show as ?.`),
        board.total === 0 ? el("p.faint", {}, "Nobody has submitted yet.") : scoreboard(contest, board),
        el("div.row", {}, offset > 0 && pageLink("Higher", Math.max(offset - PAGE_SIZE, 0)),
          offset + PAGE_SIZE < board.total && pageLink("Lower", offset + PAGE_SIZE)));
      standings.querySelector(".sheet")?.scrollTo(scrolled, 0);
    }
    // However many are watching, they ask about 200 times a second between them.
    return Math.max(500, 5 * board.total) * (0.5 + Math.random());
  }

  if (contest.phase !== "upcoming") await refresh();
  signal.throwIfAborted();
  watch(/^scoreboards$/, signal, refresh);
  return {
    title: contest.title,
    body: el("div.column", {},
      el("div.row", {}, el("h1.grow", {}, contest.title), site.user?.admin && controls(contest)),
      countdown(contest, signal),
      el("p.faint", {}, "From ", moment(contest.starts_at), ". To take part, submit to its problems. " +
        `A rejected try at a problem that you then solve costs ${count(contest.penalty_minutes, "minute")}.`),
      el("div.cards", {}, contest.problems.map(({ label, name: problem, title }) =>
        el("a.card", { href: `/${problemPath(problem)}` }, el("strong", {}, label), title))),
      contest.phase !== "upcoming" && [el("h2", {}, "Scoreboard"), standings]),
  };
}
