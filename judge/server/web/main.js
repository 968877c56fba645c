// Shows the page that the address names.
import { ApiError, Unreachable } from "./lib/api.js";
import { el, notice } from "./lib/dom.js";
import { Drafts } from "./lib/drafts.js";
import { ignoreSecondClick } from "./lib/forms.js";
import { go, loginAddress, startNavigating } from "./lib/navigation.js";
import { patiently } from "./lib/patience.js";
import { refreshSite, site } from "./lib/site.js";
import { Store } from "./lib/storage.js";
import { keepingCursor } from "./lib/typed.js";

/** @type {[RegExp, () => Promise<{default: Page}>][]} */
const PAGES = [
  [/^\/(?:problems)?$/, () => import("./pages/problems.js")],
  [/^\/problems\/([^/]+)$/, () => import("./pages/problem.js")],
  [/^\/submissions$/, () => import("./pages/submissions.js")],
  [/^\/submissions\/(\d+)$/, () => import("./pages/submission.js")],
  [/^\/contests$/, () => import("./pages/contests.js")],
  [/^\/contests\/(\d+)$/, () => import("./pages/contest.js")],
  [/^\/contests\/(new|\d+)\/edit$/, () => import("./pages/contest_form.js")],
  [/^\/contests\/(\d+)\/gradebook$/, () => import("./pages/gradebook.js")],
  [/^\/contests\/(\d+)\/faults$/, () => import("./pages/faults.js")],
  [/^\/courses$/, () => import("./pages/courses.js")],
  [/^\/courses\/(\d+)$/, () => import("./pages/course.js")],
  [/^\/trace$/, () => import("./pages/trace.js")],
  [/^\/account$/, () => import("./pages/account.js")],
  [/^\/admin$/, () => import("./pages/admin.js")],
  [/^\/admin\/problems$/, () => import("./pages/admin/problems.js")],
  [/^\/admin\/problems\/([^/]+)$/, () => import("./pages/admin/problem.js")],
  [/^\/admin\/write(?:\/([^/]+))?$/, () => import("./pages/admin/problem_form.js")],
  [/^\/admin\/users$/, () => import("./pages/admin/users.js")],
  [/^\/admin\/users\/(\d+)$/, () => import("./pages/admin/user.js")],
  [/^\/admin\/import$/, () => import("./pages/admin/import.js")],
  [/^\/admin\/log$/, () => import("./pages/admin/log.js")],
];

const main = /** @type {HTMLElement} */ (document.getElementById("page"));
let visit = new AbortController();

/** @param {string | undefined} section */
function showHeader(section) {
  const sections = [["Problems", "/problems"], ["Contests", "/contests"], ["Trace", "/trace"]];
  if (site.user) sections.splice(1, 0, ["History", "/submissions"], ["Courses", "/courses"]);
  if (site.user?.admin) sections.push(["Admin", "/admin"]);
  const path = section ?? (location.pathname === "/" ? "/problems" : location.pathname);
  document.getElementById("sections")?.replaceChildren(...sections.map(([title, href]) =>
    el("a", { href, "aria-current": path.startsWith(href) && "page" }, title)));

  const account = document.getElementById("account");
  account?.replaceChildren(site.user?.name ?? "Log in");
  account?.setAttribute("href", site.user ? "/account" : loginAddress());
}

/**
 * Only the user's own move may lead to a page for another user.
 * @param {boolean} isRedraw
 */
async function learnWhoIsHere(isRedraw) {
  const before = site.user?.name;
  await refreshSite(!isRedraw);
  // The old page stays while the next one loads, and it must not act for the new user.
  if (site.user?.name !== before) main.replaceChildren();
  // One who has found another logged in is still on their way back to their own text.
  if (!site.user || location.pathname === "/account" && location.search.includes("name=")) return;
  new Drafts().takeOverFromGuest();
  new Store(sessionStorage, site.user.name).removeOthers();
}

function moduleFailed() {
  dispatchEvent(new Event("incomplete"));
  return Promise.reject(new Unreachable());
}

/**
 * @param {boolean} isRedraw
 * @param {AbortSignal} signal
 * @returns {Promise<View>}
 */
async function viewOfAddress(isRedraw, signal) {
  const [pattern, load] = PAGES.find(([one]) => one.test(location.pathname)) ?? [];
  const [page] = await Promise.all([load?.().catch(moduleFailed), learnWhoIsHere(isRedraw)]);
  signal.throwIfAborted();
  if (!page) throw new Error("There is no such page.");
  const name = decodeURIComponent(pattern?.exec(location.pathname)?.[1] ?? "");
  return page.default({ name, query: new URLSearchParams(location.search), signal });
}

/**
 * A page that fails half way leaves nothing running.
 * @param {boolean} isRedraw
 * @param {AbortSignal} signal
 */
function tryView(isRedraw, signal) {
  const attempt = new AbortController();
  return viewOfAddress(isRedraw, AbortSignal.any([signal, attempt.signal])).catch((error) => {
    attempt.abort();
    throw error;
  });
}

/** @type {import("./lib/navigation.js").Show} */
async function show(isRedraw) {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  /** @type {View} */
  let view;
  try {
    view = await patiently(() => tryView(isRedraw, signal), signal);
  } catch (error) {
    if (signal.aborted) return;
    if (error instanceof ApiError && error.status === 401) return go(loginAddress(), true);
    view = { title: "Sorry", body: el("div.column", {}, el("h1", {}, "Sorry"), notice(error)) };
  }
  if (signal.aborted) return;
  document.title = `${view.title} · spar`;
  showHeader(view.section);
  if (isRedraw) {
    keepingCursor(() => main.replaceChildren(view.body));
  } else {
    main.replaceChildren(view.body);
    scrollTo(0, 0);
    main.focus({ preventScroll: true });
  }
  view.onShown?.();
}

main.addEventListener("click", ignoreSecondClick, { capture: true });
startNavigating(show);
