// Runs `spar test`, and reports each case to the Testing view as it ends.
import * as vscode from "vscode";
import type { CaseTree } from "./caseTree";
import { setting, showError, spar, warn } from "./client";
import type { CaseResult, Report, SparEvent } from "./documents";
import { Cancelled } from "./process";
import type { Underlines } from "./underlines";
import { forTerminal, textOf, titleOf, transcriptOf } from "./wording";

export interface RunChoices {
  /** Only these cases. */
  items?: vscode.TestItem[];
  /** For a failure that has just been explained. */
  keepsUnderlines?: boolean;
}

function reportCase(run: vscode.TestRun, item: vscode.TestItem, result: CaseResult): void {
  item.description = titleOf(result.verdict);
  run.appendOutput(forTerminal(transcriptOf(result)), undefined, item);
  const cause = `${titleOf(result.verdict)}: ${result.message}`;
  if (result.verdict === null) run.skipped(item);
  else if (result.verdict === "AC") run.passed(item, result.time_ms);
  else if (result.verdict === "JE") run.errored(item, new vscode.TestMessage(cause));
  else if (result.verdict !== "WA" || result.exchange) run.failed(item, new vscode.TestMessage(cause), result.time_ms);
  else run.failed(item, vscode.TestMessage.diff(cause, textOf(result.expected), textOf(result.output)), result.time_ms);
}

export class CaseRunner {
  private readonly running = new Map<string, AbortController>();
  private readonly revealed = new Set<string>();
  private readonly warnings = new Set<string>();
  /** True while it saves files itself, so that this starts no further run. */
  isSaving = false;

  constructor(private readonly tree: CaseTree, private readonly underlines: Underlines) {}

  async saveAll(): Promise<void> {
    this.isSaving = true;
    try {
      await vscode.workspace.saveAll(false);
    } finally {
      this.isSaving = false;
    }
  }

  /** It cancels an earlier run of the same source. Returns false if it was cancelled itself. */
  async run(source: string, choices: RunChoices = {}): Promise<boolean> {
    this.running.get(source)?.abort();
    const cancel = new AbortController();
    this.running.set(source, cancel);
    await this.saveAll();
    await this.tree.refresh(source);
    const items = choices.items ?? this.tree.itemsOf(source);
    if (items.length === 0) throw new Error("This file has no case yet. Choose “spar: Add a Case”.");

    if (!this.revealed.has(source)) {
      this.revealed.add(source);
      await this.reveal(items);
    }
    const run = this.tree.controller.createTestRun(new vscode.TestRunRequest(items));
    run.token.onCancellationRequested(() => cancel.abort());
    if (!choices.keepsUnderlines) this.underlines.clear(source);
    const waiting = new Map(items.map((item) => [this.tree.caseOf(item)?.files.name, item]));
    for (const item of items) {
      item.description = "";
      run.started(item);
    }
    try {
      const report = await spar<Report>(this.wordsFor(source, choices), {
        signal: cancel.signal,
        onEvent: (event) => this.follow(event, run, waiting),
      });
      const cause = report.error ?? report.compile?.message ?? "";
      if (report.cases.length === 0) this.failAll(run, waiting, titleOf(report.verdict), cause);
      if (!choices.keepsUnderlines) await this.underlines.show(source, report);
      if (report.explanation?.counterexample) await this.tree.refresh(source);
    } catch (error) {
      if (!(error instanceof Cancelled)) this.failAll(run, waiting, "Not run", String(error));
      showError(error);
    } finally {
      for (const item of waiting.values()) {
        item.description = "Not run";
        run.skipped(item);
      }
      run.end();
    }
    return !cancel.signal.aborted;
  }

  dispose(): void {
    for (const cancel of this.running.values()) cancel.abort();
  }

  /** Opens the Testing view with the cases in sight, and leaves the cursor where it was. */
  private async reveal([first]: vscode.TestItem[]): Promise<void> {
    await vscode.commands.executeCommand("vscode.revealTestInExplorer", first);
    await vscode.commands.executeCommand("workbench.action.focusActiveEditorGroup");
  }

  private wordsFor(source: string, { items, keepsUnderlines }: RunChoices): string[] {
    const chosen = (items ?? []).map((item) => `--case=${this.tree.caseOf(item)?.files.name}`);
    const explains = setting<boolean>("explain") && !keepsUnderlines;
    return ["test", source, "--verbose", ...chosen, ...(explains ? ["--explain"] : [])];
  }

  private follow(event: SparEvent, run: vscode.TestRun, waiting: Map<unknown, vscode.TestItem>): void {
    if (event.event === "warning") {
      run.appendOutput(forTerminal(`warning: ${event.text}\n`));
      // The same one would come again at every save.
      if (!this.warnings.has(event.text)) warn(event.text);
      this.warnings.add(event.text);
    }
    if (event.event !== "case") return;
    const item = waiting.get(event.case.name);
    const listed = item && this.tree.caseOf(item);
    if (!item || !listed) return;
    waiting.delete(event.case.name);
    listed.result = event.case;
    reportCase(run, item, event.case);
  }

  private failAll(run: vscode.TestRun, waiting: Map<unknown, vscode.TestItem>, title: string, cause: string): void {
    run.appendOutput(forTerminal(`${title}\n${cause}\n`));
    for (const item of waiting.values()) {
      item.description = title;
      run.errored(item, new vscode.TestMessage(`${title}\n${cause}`));
    }
    waiting.clear();
  }
}
