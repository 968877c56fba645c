// The kit's problems, and the statement of any problem.
import { join } from "node:path";
import * as vscode from "vscode";
import { openFile, showError, spar, workspaceFolder } from "./client";
import type { KitProblem, Statement } from "./documents";
import type { Texts } from "./texts";
import { markdownOf } from "./wording";

/** `problem` is a name in the kit, or a source. */
export async function showStatement(problem: string, texts: Texts): Promise<void> {
  const statement = await spar<Statement & { name: string }>(["show", problem]);
  const page = texts.offer(`/${statement.name}.md`, markdownOf(statement));
  await vscode.commands.executeCommand("markdown.showPreviewToSide", page);
}

/** Opens the user's solution, which it first starts if there is none. */
export async function solve({ name }: KitProblem): Promise<void> {
  const folder = workspaceFolder();
  const pattern = new vscode.RelativePattern(folder, `${name}.{c,cc,cpp,py,java,rs,js,go,kt,cs}`);
  const [existing] = await vscode.workspace.findFiles(pattern, null, 1);
  const file = existing?.fsPath ?? join(folder, (await spar<{ file: string }>(["new", name], { folder })).file);
  await openFile(file, { viewColumn: vscode.ViewColumn.One });
}

export class Kit implements vscode.TreeDataProvider<KitProblem> {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changes.event;

  refresh(): void {
    this.changes.fire();
  }

  async getChildren(parent?: KitProblem): Promise<KitProblem[]> {
    try {
      return parent ? [] : (await spar<{ problems: KitProblem[] }>(["list"])).problems;
    } catch (error) {
      showError(error);
      return [];
    }
  }

  getTreeItem({ name, title, topic, difficulty, solved }: KitProblem): vscode.TreeItem {
    return {
      id: name,
      label: title,
      description: `${"●".repeat(difficulty)} ${topic}`,
      iconPath: new vscode.ThemeIcon(solved ? "pass-filled" : "circle-large-outline"),
      command: { command: "spar.showStatement", title: "Show the Statement", arguments: [name] },
    };
  }
}
