// The sources and their cases, as the Testing view lists them.
import { basename } from "node:path";
import * as vscode from "vscode";
import { spar } from "./client";
import type { CaseFiles, CaseList, CaseResult } from "./documents";

export interface ListedCase {
  source: string;
  files: CaseFiles;
  /** Of its last run. */
  result?: CaseResult;
}

export const childrenOf = (items: vscode.TestItemCollection) => [...items].map(([, item]) => item);

/** A source's item has the source's path for its id. */
export class CaseTree {
  private readonly cases = new WeakMap<vscode.TestItem, ListedCase>();

  constructor(readonly controller: vscode.TestController) {}

  /** Nothing for a source's item. */
  caseOf(item: vscode.TestItem): ListedCase | undefined {
    return this.cases.get(item);
  }

  itemsOf(source: string): vscode.TestItem[] {
    const parent = this.controller.items.get(source);
    return parent ? childrenOf(parent.children) : [];
  }

  /** The listed source that is this file, or that has it as a case. */
  sourceOf(file: string): string | undefined {
    const holdsFile = (item: vscode.TestItem) => {
      const files = this.caseOf(item)?.files;
      return files?.input_file === file || files?.answer_file === file;
    };
    return childrenOf(this.controller.items).find(({ id }) => id === file || this.itemsOf(id).some(holdsFile))?.id;
  }

  /** Asks spar for the cases. A source with none is not listed. */
  async refresh(source: string): Promise<CaseList> {
    const list = await spar<CaseList>(["cases", source]);
    if (list.cases.length === 0) {
      this.forget(source);
      return list;
    }
    const parent = this.controller.items.get(source) ??
      this.controller.createTestItem(source, basename(source), vscode.Uri.file(source));
    this.controller.items.add(parent);
    parent.description = list.title;
    parent.children.replace(list.cases.map((files, index) => this.itemFor(parent, files, index)));
    this.tellMenus();
    return list;
  }

  forget(source: string): void {
    this.controller.items.delete(source);
    this.tellMenus();
  }

  private itemFor(parent: vscode.TestItem, files: CaseFiles, index: number): vscode.TestItem {
    const id = `${parent.id}#${files.name}`;
    const item = parent.children.get(id) ?? this.controller.createTestItem(id, files.name, parent.uri);
    item.sortText = String(index).padStart(6, "0");
    this.cases.set(item, { ...this.caseOf(item), source: parent.id, files });
    return item;
  }

  private tellMenus(): void {
    const sources = childrenOf(this.controller.items).map(({ id }) => id);
    const editable = sources.flatMap((id) => this.itemsOf(id)).filter((item) => this.caseOf(item)?.files.editable);
    void vscode.commands.executeCommand("setContext", "spar.sources", sources);
    void vscode.commands.executeCommand("setContext", "spar.editableCases", editable.map(({ id }) => id));
  }
}
