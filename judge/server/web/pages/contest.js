import { find, get, problemPath, send } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { count, deadline, points } from "../lib/format.js";
import { actionButton } from "../lib/forms.js";
import { ifChanged, refreshAt, watchContest } from "../lib/live.js";
import { loginAddress, reload } from "../lib/navigation.js";
import { now, site } from "../lib/site.js";
import { clarifications } from "../parts/clarifications.js";
import { contestView } from "../parts/contest_view.js";
import { countdown } from "../parts/countdown.js";
import { pageLinks } from "../parts/paging.js";
import { scoreboard } from "../parts/scoreboard.js";

/** @param {number} id */
async function reveal(id) {
  /** @type {[Contest, {extensions: {name: string, ends_at: string}[]}]} */
  const [contest, { extensions }] = await Promise.all([get(`contests/${id}`), get(`contests/${id}/extensions`)]);
  const running = contest.phase !== "ended" ? ["The contest has not ended.\n"]
    : extensions.filter(({ ends_at: end }) => Date.parse(end) > now())
      .map(({ name, ends_at: end }) => `${name} has an extension until ${deadline(end).textContent}.\n`);
  const question = `${running.join("")}Those who can still submit would see the results too. Reveal them anyway?`;
  if (running.length === 0 || confirm(question)) await send("PUT", `contests/${id}`, { revealed: true });
}

/** @param {Contest} contest */
const freezeStart = (contest) => Date.parse(contest.ends_at) - 60e3 * contest.freeze_minutes;

/** @param {Contest} contest */
function publishing({ id, kind, problems }) {
  const titles = problems.filter((one) => one.withheld).map((one) => one.title).join(", ");
  return titles && site.user?.admin && el("div.notice.row", {},
    el("span.grow", {}, `This ${kind} was saved after its end, so it does not open these problems: ${titles}.`),
    actionButton("Publish them", () => send("PUT", `contests/${id}`, { publish: true }),
      { asking: `All who can see this ${kind} will see their cases, editorials and public solutions. Publish them?` }));
}

/** @param {Contest} contest */
function controls(contest) {
  const { id, phase } = contest;
  const isHidden = contest.freeze_minutes > 0 && !contest.revealed;
  return [
    isHidden && now() >= freezeStart(contest) && site.user?.admin &&
      actionButton("Reveal the results", () => reveal(id), { kind: phase === "ended" ? "small.primary" : "small" }),
    isHidden && el("a.button.small", { href: `/contests/${id}?unfrozen` }, "Unfrozen"),
    contest.kind === "contest" && el("a.button.small", { href: `/api/v1/contests/${id}/standings.csv` }, "CSV"),
  ];
}

/** @param {Contest} contest */
function homeworkRules({ own, ends_at: usualEnd, late_penalty_percent: percent, help }) {
  const lateness = percent === 100 ? "Late work earns nothing." : percent === 0 ? "Late work counts in full."
    : `Late work loses ${percent}% of its points for each day, or part of a day.`;
  return [
    own.phase === "upcoming" && ["It opens on ", deadline(own.starts_at), ". "],
    ["upcoming", "running"].includes(own.phase) && ["The deadline is ", el("strong", {}, deadline(own.ends_at)), ". "],
    own.ends_at !== usualEnd && "You have an extension. ",
    `${lateness} Your best work on each problem counts. Hints and explanations are ${help ? "on" : "off"}.`,
  ];
}

/** @param {Contest} contest */
const contestRules = ({ own, scoring, sign_up: signsUp, penalty_minutes: penalty }) => [
  "From ", deadline(own.starts_at), own.virtual ? ", on your own clock. " : ". ",
  !signsUp && own.phase !== "ended" && "To take part, submit to its problems. ",
  scoring === "points" ? "For each subtask, the best of all your submissions counts."
    : `A rejected try at a problem that you then solve costs ${count(penalty, "minute")}.`,
];

/** @param {Contest} contest */
function signUp({ id, sign_up: isNeeded, phase, own }) {
  if (!isNeeded || own.staff || phase === "ended") return null;
  if (!site.user) return el("p.notice", {}, el("a", { href: loginAddress() }, "Log in"), " to sign up.");
  const path = `contests/${id}/entry`;
  if (!own.takes_part) return actionButton("Sign up", () => send("PUT", path), { kind: "primary" });
  return el("div.row", {}, el("span.badge.good", {}, "You have signed up"),
    phase === "upcoming" && actionButton("Leave", () => send("DELETE", path)));
}

/**
 * @param {Contest} contest
 * @param {Scoreboard} board
 */
function virtualStart({ id, kind, own }, board) {
  const isOffered = site.user && kind === "contest" && own.phase === "ended" && !own.staff && !own.virtual;
  return isOffered && !board.frozen && !board.own &&
    actionButton("Take it now, on your own clock", () => send("POST", `contests/${id}/virtual`),
      { kind: "primary", asking: "Your clock starts at once, and you can do this only once. Start?" });
}

/**
 * @param {Contest} contest
 * @param {URLSearchParams} query
 */
function standings(contest, query) {
  const [body, offer] = [el("div"), el("div")];
  const isPrivate = contest.kind === "homework" && !contest.own.staff;
  const show = ifChanged((/** @type {Scoreboard} */ board) => {
    const scrolled = body.querySelector(".sheet")?.scrollLeft ?? 0;
    fill(offer, virtualStart(contest, board));
    fill(body, el("h2", {}, isPrivate ? "Your points" : "Scoreboard"),
      board.frozen && el("p.notice", {},
        `Frozen: results of the last ${count(contest.freeze_minutes, "minute")} show as ?.`),
      board.shares_freeze && el("p.notice", {},
        "Some results show as ?, because they also count in another contest that is frozen."),
      board.total > 0 || board.own ? scoreboard(contest, board)
        : el("p.faint", {}, isPrivate ? "You have not submitted yet." : "Nobody has submitted yet."),
      pageLinks(query, board.total, ["Higher", "Lower"]));
    body.querySelector(".sheet")?.scrollTo(scrolled, 0);
  });
  async function refresh() {
    if (contest.phase === "upcoming") return;
    /** @type {Scoreboard} */
    const board = await get(`contests/${contest.id}/scoreboard?${query}`);
    show(board);
    // However many are watching, they ask about 200 times a second between them.
    return Math.max(isPrivate ? 5000 : 500, 5 * board.total) * (0.5 + Math.random());
  }
  return { body, offer, refresh };
}

/** @type {Page} */
export default async function page({ name, query, signal }) {
  /** @type {Contest} */
  const contest = await get(`contests/${name}`);
  const scores = standings(contest, query);
  const messages = clarifications(contest);
  await Promise.all([scores.refresh(), messages.refresh()]);
  signal.throwIfAborted();
  watchContest(contest.id, signal, async () => {
    const isSame = JSON.stringify(await find(`contests/${name}`)) === JSON.stringify(contest);
    if (!signal.aborted) await (isSame ? messages.refresh() : reload());
  }, scores.refresh);
  if (contest.phase === "running" && contest.freeze_minutes > 0)
    refreshAt(freezeStart(contest), signal, scores.refresh);

  return contestView(contest, contest.own.staff && controls(contest),
    countdown(contest, signal, reload),
    el("p.faint", {}, contest.kind === "homework" ? homeworkRules(contest) : contestRules(contest)),
    publishing(contest), signUp(contest), scores.offer,
    el("div.cards", {}, contest.problems.map(({ label, name: problem, title, max_points: most }) =>
      el("a.card", { href: `/${problemPath(problem)}` }, el("strong", {}, label), el("span", {}, title),
        contest.scoring === "points" && most !== null && el("span.faint", {}, points(most))))),
    messages.body, scores.body);
}
