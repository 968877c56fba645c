// Which places in a source are to be underlined.
import { dirname, resolve } from "node:path";
import type { Judgement } from "./documents";

export interface Mark {
  file: string;
  /** From 0. Without a column, the whole line is meant. */
  line: number;
  column?: number;
  isError: boolean;
  message: string;
  code?: string;
}

export function marksOf(source: string, { compile, explanation }: Judgement): Mark[] {
  const pathOf = (file: string) => (file ? resolve(dirname(source), file) : source);
  return [
    ...(compile?.diagnostics ?? []).map(({ file, line, column, severity, message }) => (
      { file: pathOf(file), line: line - 1, column: column - 1, isError: severity === "error", message })),
    ...(explanation?.lines ?? []).map(({ file, line, name, confidence, detail }) => (
      { file: pathOf(file), line: Math.max(line - 1, 0), isError: confidence !== "further", message: detail,
        code: name })),
  ];
}
