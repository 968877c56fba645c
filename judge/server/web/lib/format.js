import { el } from "./dom.js";

/** @type {Record<string, string>} */
export const VERDICTS = {
  AC: "Accepted",
  WA: "Wrong answer",
  TLE: "Time limit exceeded",
  MLE: "Memory limit exceeded",
  OLE: "Output limit exceeded",
  RE: "Runtime error",
  CE: "Compile error",
  JE: "Judge error",
};

/** @param {string | null} verdict */
export function toneOf(verdict) {
  if (!verdict) return "faint";
  return verdict === "AC" ? "good" : verdict === "JE" || verdict === "CE" ? "odd" : "bad";
}

/** @param {Outline} submission */
export function badge({ verdict, status }) {
  const title = verdict ? VERDICTS[verdict] : status === "queued" ? "In the queue" : "Running";
  return el(`span.badge.${toneOf(verdict)}`, {}, title);
}

/** @param {number} value */
const short = (value) => String(value < 10 ? Number(value.toPrecision(2)) : Math.round(value));

/** @param {number | null} ms */
export function time(ms) {
  if (ms === null) return "";
  if (ms < 1000) return `${short(ms)} ms`;
  if (ms < 120e3) return `${Number((ms / 1000).toPrecision(3))} s`;
  return ms < 7200e3 ? `${short(ms / 60e3)} min` : `${short(ms / 3600e3)} h`;
}

/** @param {number | null} kib */
export function memory(kib) {
  if (kib === null) return "";
  return kib < 1024 ? `${kib} KiB` : `${short(kib / 1024)} MiB`;
}

/** @param {string} utc */
export function moment(utc) {
  return el("time", { datetime: utc },
    new Date(utc).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }));
}

/**
 * The same with the weekday and the viewer's time zone, for a time that must not be mistaken.
 * @param {string} utc
 */
export function deadline(utc) {
  return el("time", { datetime: utc }, new Date(utc).toLocaleString(undefined, {
    weekday: "short", day: "numeric", month: "short", year: "numeric", hour: "numeric", minute: "2-digit",
    timeZoneName: "short",
  }));
}

/** @param {number} value */
export const points = (value) => String(Number(value.toFixed(2)));

/**
 * As in 1:05:09, or 2 days 1:05:09.
 * @param {number} ms
 */
export function clock(ms) {
  const days = Math.floor(ms / 86400e3);
  const rest = new Date(Math.max(ms, 0)).toISOString().slice(11, 19).replace(/^0/, "");
  return days > 0 ? `${count(days, "day")} ${rest}` : rest;
}

/**
 * @param {number} number
 * @param {string} noun
 */
export const count = (number, noun) => `${number.toLocaleString()} ${noun}${number === 1 ? "" : "s"}`;
