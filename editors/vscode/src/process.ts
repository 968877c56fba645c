// Runs one command of spar. It does not use the editor, so that it can be tested without one.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { SparEvent } from "./documents";

/** spar is not installed, or is older than the extension. */
export class MissingSpar extends Error {}
export class Cancelled extends Error {}

export interface CallOptions {
  folder?: string;
  signal?: AbortSignal;
  onEvent?: (event: SparEvent) => void;
}

function objectIn(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

/** The document that it prints. A refusal is an Error, but a verdict of any kind is a document. */
export function callSpar<Document>(program: string, words: string[], options: CallOptions = {}): Promise<Document> {
  const { folder, signal, onEvent } = options;
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(new Cancelled());
    const child = spawn(program, [...words, "--json", "--events"], { cwd: folder, stdio: ["ignore", "pipe", "pipe"] });
    // spar's sandboxes end with it, however it ends.
    const stop = () => child.kill("SIGKILL");
    signal?.addEventListener("abort", stop);

    let printed = "";
    let lastWords = "";
    child.stdout.setEncoding("utf8").on("data", (piece: string) => (printed += piece));
    createInterface(child.stderr).on("line", (line) => {
      const event = objectIn(line) ?? { event: "message", text: (lastWords = line) };
      if (!signal?.aborted) onEvent?.(event as SparEvent);
    });
    child.on("error", () => reject(new MissingSpar(`The program ${program} was not found.`)));
    child.on("close", (status, cause) => {
      signal?.removeEventListener("abort", stop);
      const document = objectIn(printed);
      if (signal?.aborted) return reject(new Cancelled());
      if (!document) return reject(new Error(`spar ended with ${cause ?? `status ${status}`}. ${lastWords}`));
      if (typeof document.error !== "string" || "verdict" in document) return resolve(document as Document);
      const isOld = /has no option --events|^no command named/.test(document.error);
      reject(isOld ? new MissingSpar("The installed spar is older than this extension.") : new Error(document.error));
    });
  });
}
