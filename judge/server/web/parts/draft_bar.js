// Which draft the editor shows. Whatever replaces a draft first puts it among the earlier ones.
import { el, fill } from "../lib/dom.js";
import { Drafts } from "../lib/drafts.js";
import { count } from "../lib/format.js";
import { languageTitle, site } from "../lib/site.js";
import { modeOf } from "./code.js";

/** @param {import("../lib/drafts.js").EarlierDraft} draft */
const titleOf = ({ language, source, at }) => [
  new Date(at).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" }),
  languageTitle(language), count(source.trimEnd().split("\n").length, "line")].join(" · ");

/**
 * @param {Problem} problem
 * @param {CodeMirror.Editor} editor
 * @param {AbortSignal} signal
 */
export function draftBar(problem, editor, signal) {
  const drafts = new Drafts();
  const chooser = el("select", { "aria-label": "Language", change: openDraft },
    site.languages.map(({ name, title }) => el("option", { value: name }, title)));
  const earlier = el("select", { class: "small earlier", "aria-label": "Earlier drafts" });
  const saved = el("span.faint.grow", { role: "status" });
  const place = () => ["source", problem.name, chooser.value];
  const starter = () => problem.starters[chooser.value] ?? "";
  /** The stored draft, as this tab last read or wrote it. */
  let known = "";

  /** @param {string | null | undefined} language */
  function choose(language) {
    if (site.languages.some(({ name }) => name === language)) chooser.value = `${language}`;
  }

  function openDraft() {
    editor.swapDoc(new CodeMirror.Doc(drafts.get(place()) ?? starter(), modeOf(chooser.value)));
    known = editor.getValue();
  }

  /** @param {boolean} isKept */
  const report = (isKept) => fill(saved, isKept ? "Saved" : el("span.bad", {}, "Not saved: this browser is full"));

  /** @param {string} source */
  function setAside(source) {
    if (!source.trim() || source === starter()) return true;
    const isKept = drafts.setAside(problem.name, { language: chooser.value, source, at: Date.now() });
    listEarlier();
    return isKept;
  }

  function listEarlier() {
    const all = drafts.earlier(problem.name);
    fill(earlier, el("option", { hidden: true }, "Earlier drafts"), all.map((one) => el("option", {}, titleOf(one))));
    earlier.hidden = all.length === 0;
    earlier.onchange = () => {
      load(all[earlier.selectedIndex - 1]);
      listEarlier();
    };
  }

  function save() {
    const [stored, text] = [drafts.get(place()) ?? known, editor.getValue()];
    // A tab that was asleep may have missed what another one wrote.
    const isKept = (stored === known || stored === text || setAside(stored)) && drafts.set(place(), text);
    if (isKept) known = text;
    drafts.set(["language"], chooser.value);
    report(isKept);
  }

  function followOtherTabs() {
    listEarlier();
    const stored = drafts.get(place());
    if (stored === null || stored === known || editor.getValue() !== known) return;
    const [cursor, { left, top }] = [editor.getCursor(), editor.getScrollInfo()];
    openDraft();
    editor.setCursor(cursor);
    editor.scrollTo(left, top);
  }

  /** @param {{language?: string, source: string}} work */
  function load({ language = chooser.value, source }) {
    if (language !== chooser.value) {
      choose(language);
      openDraft();
    }
    const isSafe = editor.getValue() === source || setAside(editor.getValue());
    if (isSafe || confirm("This browser has no room to keep your draft. Replace it anyway?")) editor.setValue(source);
  }

  const file = el("input", { type: "file", hidden: true, change: async () => {
    const picked = file.files?.[0];
    if (!picked) return;
    const fitting = site.languages.filter(({ extensions }) =>
      extensions.some((ending) => picked.name.endsWith(ending))).map(({ name }) => name);
    const language = fitting.includes(chooser.value) ? chooser.value : fitting[0];
    load({ language, source: await picked.text() });
    file.value = "";
  } });

  choose(drafts.get(["language"]) ?? "cpp");
  openDraft();
  listEarlier();
  chooser.addEventListener("change", () => drafts.set(["language"], chooser.value));
  editor.on("changes", save);
  for (const type of ["storage", "focus"]) addEventListener(type, followOtherTabs, { signal });
  return {
    language: () => chooser.value,
    load,
    save,
    body: el("div.row", {}, chooser, saved, file, earlier,
      el("button.small", { click: () => file.click() }, "Open…"),
      el("button.small", { click: () => load({ source: starter() }) }, "Start over")),
  };
}
