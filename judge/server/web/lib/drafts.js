// Solutions and inputs stay in their author's browser.
import { site } from "./site.js";
import { Store } from "./storage.js";

/** @typedef {{language: string, source: string, at: number}} EarlierDraft */

const MOST_EARLIER = 50;
const MOST_EARLIER_CHARACTERS = 100e3;

/** It lists what a guest has written in this tab. */
const guestsTab = new Store(sessionStorage);
const WRITTEN = ["written"];
/** @returns {string[]} */
const writtenByGuest = () => JSON.parse(guestsTab.get(WRITTEN) ?? "[]");

export class Drafts extends Store {
  constructor(owner = site.user?.name) {
    super(localStorage, owner);
  }

  /** @type {Store["set"]} */
  set(parts, text) {
    if (!this.owner) guestsTab.set(WRITTEN, JSON.stringify([...new Set([...writtenByGuest(), JSON.stringify(parts)])]));
    return super.set(parts, text);
  }

  /**
   * Those that were replaced, the latest first.
   * @param {string} problem
   * @returns {EarlierDraft[]}
   */
  earlier(problem) {
    return JSON.parse(this.get(["earlier", problem]) ?? "[]");
  }

  /**
   * @param {string} problem
   * @param {EarlierDraft} draft
   * @returns {boolean} False if the browser has no room.
   */
  setAside(problem, draft) {
    const others = this.earlier(problem);
    if (others.some(({ language, source }) => language === draft.language && source === draft.source)) return true;
    let room = MOST_EARLIER_CHARACTERS;
    const kept = others.filter(({ source }) => (room -= source.length) >= 0).slice(0, MOST_EARLIER - 1);
    return this.set(["earlier", problem], JSON.stringify([draft, ...kept]));
  }

  /** One who logs in takes along what they wrote as a guest in this tab, and nothing that other guests left. */
  takeOverFromGuest() {
    const guests = new Drafts("");
    for (const parts of writtenByGuest().map((one) => JSON.parse(one))) {
      const [kind, problem, language] = parts;
      const [text, own] = [guests.get(parts), this.get(parts)];
      if (text === null) continue;
      const displaced = kind === "earlier" ? guests.earlier(problem).reverse()
        : kind === "source" && own && own !== text ? [{ language, source: own, at: Date.now() }] : [];
      const isMoved = displaced.every((draft) => this.setAside(problem, draft)) &&
        (kind === "earlier" || this.set(parts, text));
      if (isMoved) guests.remove(parts);
    }
    guestsTab.remove(WRITTEN);
  }
}
