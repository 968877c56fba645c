// Read-only documents, for outputs and statements.
import * as vscode from "vscode";

export class Texts implements vscode.TextDocumentContentProvider {
  static readonly scheme = "spar";
  private readonly contents = new Map<string, string>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;

  /** A document that is already open under this name takes the new text. */
  offer(name: string, text: string): vscode.Uri {
    const uri = vscode.Uri.from({ scheme: Texts.scheme, path: name });
    this.contents.set(uri.path, text);
    this.changes.fire(uri);
    return uri;
  }

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.contents.get(uri.path) ?? "";
  }
}
