// Keeps `spar listen` running, and opens each problem that it receives.
import * as vscode from "vscode";
import { openFile, setting, showError, spar, warn, workspaceFolder } from "./client";
import type { SparEvent } from "./documents";

export class Companion implements vscode.Disposable {
  private readonly status = vscode.window.createStatusBarItem(vscode.StatusBarAlignment.Left);
  private cancel?: AbortController;

  /** `memory` notes that it listens, so that it does so again when the folder is next opened. */
  constructor(private readonly memory: vscode.Memento) {
    Object.assign(this.status, { command: "spar.stopListening", tooltip: "Click to stop receiving problems" });
    if (memory.get("listens")) this.start().catch(showError);
  }

  /** Returns only when it has stopped. */
  async start(): Promise<void> {
    if (this.cancel) return;
    const words = ["listen", "--out", workspaceFolder(), `--port=${setting<number>("port")}`];
    this.cancel = new AbortController();
    try {
      await spar(words, { signal: this.cancel.signal, onEvent: (event) => void this.follow(event).catch(showError) });
    } finally {
      this.cancel = undefined;
      this.status.hide();
    }
  }

  async stop(): Promise<void> {
    this.cancel?.abort();
    await this.memory.update("listens", false);
  }

  dispose(): void {
    this.cancel?.abort();
    this.status.dispose();
  }

  private async follow(event: SparEvent): Promise<void> {
    if (event.event === "received") await openFile(event.file, { viewColumn: vscode.ViewColumn.One });
    if (event.event === "warning") warn(event.text);
    // After the start, a message says that a problem could not be taken.
    if (event.event === "message" && this.status.text && !event.text.startsWith("listening")) warn(event.text);
    if (event.event !== "listening") return;
    this.status.text = `$(radio-tower) spar: port ${event.port}`;
    this.status.show();
    await this.memory.update("listens", true);
    // The browser is on the user's own computer, so in a remote window the port must be forwarded.
    if (vscode.env.remoteName && vscode.env.uiKind === vscode.UIKind.Desktop) {
      const near = await vscode.env.asExternalUri(vscode.Uri.parse(`http://127.0.0.1:${event.port}`));
      if (!near.authority.endsWith(`:${event.port}`)) {
        warn(`Port ${event.port} is taken on your computer. Choose another in the setting spar.port.`);
      }
    }
  }
}
