import { get } from "../lib/api.js";
import { el, fill, notice } from "../lib/dom.js";
import { field, form } from "../lib/forms.js";
import { go } from "../lib/navigation.js";
import { stage } from "../parts/stage.js";

const STEP_MS = 900;

/**
 * @param {Trace} trace
 * @param {AbortSignal} signal
 */
function player(trace, signal) {
  const { show, length, picture, tables } = stage(trace);
  const slider = el("input", { type: "range", min: 0, max: length - 1, value: 0, "aria-label": "Step" });
  const play = el("button.primary", { click: () => setPlaying(timer === 0) });
  let timer = 0;

  /** @param {number} by */
  function move(by) {
    slider.valueAsNumber += by;
    show(slider.valueAsNumber);
    if (slider.valueAsNumber === length - 1) setPlaying(false);
  }

  /** @param {boolean} isPlaying */
  function setPlaying(isPlaying) {
    clearInterval(timer);
    if (isPlaying && slider.valueAsNumber === length - 1) move(-length);
    timer = isPlaying ? setInterval(() => move(1), STEP_MS) : 0;
    fill(play, isPlaying ? "Pause" : "Play");
  }

  /** @param {number} by */
  function step(by) {
    setPlaying(false);
    move(by);
  }

  slider.addEventListener("input", () => step(0));
  addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by && !event.altKey && !(event.target instanceof HTMLInputElement)) step(by);
  }, { signal });
  signal.addEventListener("abort", () => setPlaying(false));
  step(0);
  return [
    el("div.row", {}, play, el("button", { click: () => step(-1), "data-repeats": true }, "← Back"),
      el("button", { click: () => step(1), "data-repeats": true }, "Step →"), slider),
    picture, tables,
  ];
}

/** @type {Page} */
export default async function page({ query, signal }) {
  const text = query.get("text") || "ABABDABABCABAB";
  const pattern = query.get("pattern") || "ABABCABAB";
  const shown = el("section.player");
  await get(`trace?${new URLSearchParams({ text, pattern })}`).then(
    (trace) => fill(shown, player(trace, signal)),
    (error) => error.status === 400 ? fill(shown, notice(error)) : Promise.reject(error));
  const typing = { maxlength: 100, spellcheck: "false", autocapitalize: "none" };
  return {
    title: "KMP step by step",
    body: el("div.column", {}, el("h1", {}, "KMP step by step"),
      form(async (values) => go(`/trace?${new URLSearchParams(values)}`), el("div.fields", {},
        field("Text", "text", { value: text, ...typing }),
        field("Pattern", "pattern", { value: pattern, ...typing }),
        el("button", {}, "Trace"))),
      shown),
  };
}
