// spar as the rest of the extension sees it, and the ways to tell the user something.
import { homedir } from "node:os";
import * as vscode from "vscode";
import { type CallOptions, callSpar, Cancelled, MissingSpar } from "./process";
import { withoutLinks } from "./wording";

export const log = vscode.window.createOutputChannel("spar");

export const setting = <Value>(name: string) => vscode.workspace.getConfiguration("spar").get(name) as Value;

export function sparProgram(): string {
  if (!vscode.workspace.isTrusted) throw new Error("spar runs nothing until you trust this workspace.");
  return setting<string>("path").replace(/^~(?=\/)/, homedir());
}

export async function spar<Document>(words: string[], options: CallOptions = {}): Promise<Document> {
  log.appendLine(`spar ${words.join(" ")}`);
  return callSpar(sparProgram(), words, {
    ...options,
    onEvent(event) {
      if (event.event === "warning" || event.event === "message") log.appendLine(`  ${event.text}`);
      options.onEvent?.(event);
    },
  });
}

export const inform = (text: string, ...choices: string[]) =>
  vscode.window.showInformationMessage(withoutLinks(text), ...choices);

export const warn = (text: string) => void vscode.window.showWarningMessage(withoutLinks(text));

async function explainInstalling(reason: string): Promise<void> {
  const advice = process.platform === "linux"
    ? "To install spar, run ./spar once in a copy of its repository. Then put that folder on your PATH, or " +
      "give the path of ./spar in the setting spar.path."
    : "spar runs on Linux. Open this folder in WSL or over SSH, and install spar there.";
  if (await vscode.window.showErrorMessage(withoutLinks(`${reason} ${advice}`), "Open the setting")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "spar.path");
  }
}

export function showError(error: unknown): void {
  if (error instanceof Cancelled) return;
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof MissingSpar) void explainInstalling(message);
  else void vscode.window.showErrorMessage(withoutLinks(message));
}

/** Runs a command under a notification that shows its progress, and that can cancel it. */
export async function sparWithProgress<Document>(title: string, words: string[]): Promise<Document> {
  const options = { title: withoutLinks(title), location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, (progress, token) => {
    const cancel = new AbortController();
    token.onCancellationRequested(() => cancel.abort());
    return spar<Document>(words, {
      signal: cancel.signal,
      onEvent(event) {
        if (event.event === "working") progress.report({ message: withoutLinks(event.text) });
        if (event.event === "case") progress.report({ message: withoutLinks(event.case.name) });
        if (event.event === "warning") warn(event.text);
      },
    });
  });
}

export function workspaceFolder(): string {
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (!folder) throw new Error("Open a folder first, for spar to put the new files in.");
  return folder.uri.fsPath;
}

export const openFile = (file: string, options: vscode.TextDocumentShowOptions = {}) =>
  vscode.window.showTextDocument(vscode.Uri.file(file), { preview: false, ...options });
