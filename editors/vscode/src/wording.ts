// How spar's results are put into words.
import type { CaseResult, Excerpt, Report, Statement } from "./documents";

const TITLES: Record<string, string> = {
  AC: "Accepted",
  WA: "Wrong answer",
  TLE: "Time limit exceeded",
  MLE: "Memory limit exceeded",
  OLE: "Output limit exceeded",
  RE: "Runtime error",
  CE: "Compile error",
  JE: "Judge error",
};

export const titleOf = (verdict: string | null): string =>
  verdict === null ? "No answer to check by" : (TITLES[verdict] ?? verdict);

export function verdictOf(report: Report): string {
  if (report.verdict === "AC") {
    return `Accepted on ${report.case_count} cases${report.caveat ? `, but ${report.caveat}` : ""}.`;
  }
  const failure = report.cases.find(({ verdict }) => verdict !== "AC" && verdict !== null);
  const cause = failure ? ` on ${failure.name}: ${failure.message}` : report.error ? `: ${report.error}` : "";
  return `${titleOf(report.verdict)}${cause}. ${report.explanation?.growth?.advice ?? ""}`.trim();
}

/** The editor makes a link of [text](target) in a notification, and a link can run a command. */
export const withoutLinks = (text: string): string => text.replaceAll("](", "] (");

export function textOf(excerpt: Excerpt | undefined): string {
  if (!excerpt) return "";
  return excerpt.cut ? `${excerpt.text}\n[${excerpt.size} bytes in all]\n` : excerpt.text;
}

/** spar has escaped every control character, so the program's text cannot steer the terminal. */
export const forTerminal = (text: string): string => text.replaceAll("\n", "\r\n");

export function transcriptOf(result: CaseResult): string {
  const sections = {
    input: textOf(result.input),
    expected: result.verdict === "WA" ? textOf(result.expected) : "",
    output: textOf(result.output),
    exchange: result.exchange,
    stderr: result.stderr,
  };
  const parts = Object.entries(sections).map(([title, text]) =>
    text ? `${title}\n${text.replace(/\n$/, "").replace(/^/gm, "  ")}\n` : "");
  return `${result.name}: ${titleOf(result.verdict)} · ${Math.round(result.time_ms)} ms\n${parts.join("")}\n`;
}

export function markdownOf({ title, statement, limits, samples }: Statement): string {
  const block = (heading: string, text: string | null) =>
    text === null ? [] : [`**${heading}**`, text.replace(/^/gm, "    ")];
  const time = limits.time_ms === null ? "" : `${limits.time_ms / 1000} s · `;
  return [
    `# ${title}`,
    `${time}${limits.memory_kib / 1024} MiB`,
    statement ?? "",
    ...samples.flatMap(({ input, answer }, index) =>
      [`## Sample ${index + 1}`, ...block("Input", input), ...block("Output", answer)]),
  ].join("\n\n");
}
