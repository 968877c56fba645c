// Adding, editing, showing and deleting a case.
import { readFile, writeFile } from "node:fs/promises";
import * as vscode from "vscode";
import type { CaseTree, ListedCase } from "./caseTree";
import { inform, openFile, spar } from "./client";
import type { CaseFiles } from "./documents";
import type { Texts } from "./texts";
import { textOf } from "./wording";

/** The input opens beside the source, and the answer beside that. */
async function openForEditing({ input_file, answer_file }: CaseFiles): Promise<void> {
  await openFile(input_file, { viewColumn: vscode.ViewColumn.Two });
  if (answer_file) await openFile(answer_file, { viewColumn: vscode.ViewColumn.Three, preserveFocus: true });
}

export async function addCase(source: string, tree: CaseTree): Promise<void> {
  const files = await spar<CaseFiles>(["add", source, "--blank"]);
  await tree.refresh(source);
  await openForEditing(files);
}

export async function editCase({ source, files }: ListedCase, tree: CaseTree): Promise<void> {
  if (files.editable) return openForEditing(files);
  if (!(await inform(`${files.name} belongs to the problem.`, "Edit a copy"))) return;
  const copy = await spar<CaseFiles>(["add", source, "--blank"]);
  for (const part of ["input_file", "answer_file"] as const) {
    if (files[part] && copy[part]) await writeFile(copy[part], await readFile(files[part]));
  }
  await tree.refresh(source);
  await openForEditing(copy);
}

export async function deleteCase({ source, files }: ListedCase, tree: CaseTree): Promise<void> {
  if (!(await vscode.window.showWarningMessage(`Delete the case ${files.name}?`, { modal: true }, "Delete"))) return;
  await spar(["cases", source, `--remove=${files.name}`]);
  await tree.refresh(source);
}

export async function showCase({ source, files, result }: ListedCase, texts: Texts): Promise<void> {
  if (!result) throw new Error(`Run ${files.name} first.`);
  const offer = (part: string, text: string) => texts.offer(`${source}/${files.name}/${part}`, text);
  await vscode.commands.executeCommand("vscode.diff", offer("expected", textOf(result.expected)),
    offer("output", result.exchange ?? textOf(result.output)), `${files.name}: expected ↔ yours`,
    { viewColumn: vscode.ViewColumn.Two });
  if (!result.stderr) return;
  await vscode.window.showTextDocument(offer("stderr", result.stderr),
    { viewColumn: vscode.ViewColumn.Three, preserveFocus: true });
}
