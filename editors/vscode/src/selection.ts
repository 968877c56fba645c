// Which source or case a command is meant for.
import * as vscode from "vscode";
import type { CaseTree, ListedCase } from "./caseTree";
import { log } from "./client";

const SOURCE_NAME = /\.(c|cc|cpp|cxx|py|java|rs|js|go|kt|cs)$/i;

/** What a menu gives a command. The command palette and a key give nothing. */
export type Clicked = vscode.TestItem | vscode.Uri | undefined;

export class Selection {
  /** It is still meant while the user looks at an output or a statement. */
  private last?: string;

  constructor(private readonly tree: CaseTree) {}

  /** Follows the active editor, and lists the cases of a source that opens. */
  async follow(editor: vscode.TextEditor | undefined): Promise<void> {
    const uri = editor?.document.uri;
    const file = uri?.scheme === "file" ? uri.fsPath : "";
    const source = SOURCE_NAME.test(file) ? file : this.tree.sourceOf(file);
    this.last = source ?? this.last;
    await vscode.commands.executeCommand("setContext", "spar.hasSource", source !== undefined);
    // The file may have nothing to do with spar, so a fault is not worth a notification.
    if (source === file) await this.tree.refresh(file).catch((error) => log.appendLine(`  ${error}`));
  }

  source(clicked: Clicked): string {
    const item = clicked instanceof vscode.Uri ? undefined : clicked;
    const source = item ? (item.parent ?? item).id : this.last;
    if (source === undefined) throw new Error("Open your solution first.");
    return source;
  }

  /** Asks which case, if none was clicked. */
  async case(clicked: Clicked): Promise<ListedCase | undefined> {
    if (clicked && !(clicked instanceof vscode.Uri)) return this.tree.caseOf(clicked);
    const choices = this.tree.itemsOf(this.source(clicked))
      .map((item) => ({ label: item.label, description: item.description, item }));
    const chosen = await vscode.window.showQuickPick(choices, { placeHolder: "Which case?" });
    return chosen && this.tree.caseOf(chosen.item);
  }
}
