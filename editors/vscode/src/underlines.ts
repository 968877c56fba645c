// Shows compile errors and spar's findings in the source.
import * as vscode from "vscode";
import type { Judgement } from "./documents";
import { type Mark, marksOf } from "./marks";

async function diagnosticOf(mark: Mark): Promise<vscode.Diagnostic> {
  const document = await vscode.workspace.openTextDocument(mark.file);
  const line = document.lineAt(Math.min(mark.line, document.lineCount - 1));
  const start = line.range.start.with({ character: mark.column ?? line.firstNonWhitespaceCharacterIndex });
  const word = mark.column === undefined ? undefined : document.getWordRangeAtPosition(start);
  const diagnostic = new vscode.Diagnostic(word ?? new vscode.Range(start, line.range.end), mark.message,
    mark.isError ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning);
  return Object.assign(diagnostic, { source: "spar", code: mark.code });
}

export class Underlines implements vscode.Disposable {
  /** One for each source, since a source's marks may lie in the headers that it shares with others. */
  private readonly collections = new Map<string, vscode.DiagnosticCollection>();

  async show(source: string, judgement: Judgement): Promise<void> {
    const entries: [vscode.Uri, vscode.Diagnostic[]][] = [];
    for (const mark of marksOf(source, judgement)) {
      // A package's grader is compiled with the source, but does not lie beside it.
      const diagnostic = await diagnosticOf(mark).catch(() => undefined);
      if (diagnostic) entries.push([vscode.Uri.file(mark.file), [diagnostic]]);
    }
    const collection = this.collections.get(source) ?? vscode.languages.createDiagnosticCollection("spar");
    this.collections.set(source, collection);
    collection.clear();
    collection.set(entries);
  }

  clear(source: string): void {
    this.collections.get(source)?.clear();
  }

  dispose(): void {
    for (const collection of this.collections.values()) collection.dispose();
  }
}
