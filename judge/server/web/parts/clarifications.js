import { get, send } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { moment } from "../lib/format.js";
import { area, choice, form, keptAs } from "../lib/forms.js";
import { site } from "../lib/site.js";

/**
 * @param {string} path
 * @param {Clarification} one
 */
function answerForm(path, one) {
  /** @type {Parameters<typeof form>[0]} */
  async function answer(values, button) {
    await send("PUT", `${path}/${one.id}`, { answer: values.answer, public: button === "all" });
    return "It is sent.";
  }
  const isQuestion = one.question !== null;
  return el("details", { open: one.answer === null },
    el("summary", {}, one.answer === null ? "Answer it" : "Change it"),
    keptAs(`answer ${one.id}`, form(answer,
      area("Answer", "answer", one.answer ?? "", { rows: 2, required: true }),
      el("div.row", {}, el("button.small", {}, isQuestion ? "Answer the asker" : "Withdraw it"),
        el("button.small", { value: "all" }, isQuestion ? "Answer everyone" : "Save it")))));
}

/**
 * @param {Contest} contest
 * @param {Clarification} one
 */
function cardOf({ id, problems, own }, one) {
  const label = problems.find(({ name }) => name === one.problem)?.label;
  const audience = one.answer === null ? "Not answered yet" : one.public ? "For everyone" : "Private";
  return el("section.panel.clarification", {},
    el("p.facts", {}, el(`span.badge.${one.answer === null ? "odd" : "faint"}`, {},
      one.question === null && one.public ? "Announcement" : audience),
    label && el("span", {}, `Problem ${label}`), one.user && el("bdi", {}, one.user),
    moment(one.answered_at ?? one.asked_at)),
    one.question !== null && el("p.message", {}, el("strong", {}, one.question)),
    one.answer !== null && el("p.message", {}, one.answer),
    own.staff && answerForm(`contests/${id}/clarifications`, one));
}

/** @param {Contest} contest */
function messageForm({ id, problems, own: { staff } }) {
  const [route, key] = staff ? ["announcements", "text"] : ["clarifications", "question"];
  const text = area(staff ? "Everyone sees this at once" : "Only the staff see this, unless they answer for everyone",
    key, "", { rows: 3, required: true, spellcheck: "true", maxlength: 4000 });
  /** @param {Record<string, string>} values */
  async function post(values) {
    await send("POST", `contests/${id}/${route}`, values);
    text.closest("form")?.reset();
    return "It is sent.";
  }
  return el("details", {}, el("summary", {}, staff ? "Make an announcement" : "Ask a question"), form(post,
    choice("About", "problem", [["", "No one problem"],
      ...problems.map(({ name, label, title }) => /** @type {[string, string]} */ ([name, `${label}. ${title}`]))]),
    text, el("button", {}, "Send")));
}

/** @param {Contest} contest */
export function clarifications(contest) {
  const list = el("div.clarifications", { "aria-live": "polite" });
  /** @type {Map<string, HTMLElement>} */
  let cards = new Map();

  // A card that has not changed stays in its place, so that an answer that is being typed does too.
  async function refresh() {
    /** @type {Clarification[]} */
    const all = (await get(`contests/${contest.id}/clarifications`)).clarifications;
    const before = cards;
    cards = new Map(all.map((one) => [JSON.stringify(one), before.get(JSON.stringify(one)) ?? cardOf(contest, one)]));
    before.forEach((card, key) => cards.has(key) || card.remove());
    [...cards.values()].forEach((card, place) => card.parentNode || list.insertBefore(card, list.children[place]));
  }

  return {
    refresh,
    body: el("section", {}, el("h2", {}, "Questions and announcements"),
      site.user ? messageForm(contest) : el("p.faint", {}, "Log in to ask a question."), list),
  };
}
