// A real editor with the packaged extension: code-server on loopback, in Chromium.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";

const EXTENSION = resolve(__dirname, "../../..");
const QUIET = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "chat.disableAIFeatures": true,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "editor.minimap.enabled": false,
  "terminal.integrated.gpuAcceleration": "off",
  "files.autoSave": "off",
  "remote.autoForwardPorts": false,
};

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  server.close();
  return port;
}

async function addressOf(server: ChildProcess & { stdout: NodeJS.ReadableStream }): Promise<string> {
  for await (const line of createInterface(server.stdout)) {
    const address = /listening on (http:\S+)/.exec(line)?.[1];
    if (address) return address;
  }
  throw new Error("code-server did not start");
}

export class Workbench {
  readonly root = mkdtempSync(join(tmpdir(), "spar-editor-"));
  readonly folder = join(this.root, "contest");
  page!: Page;
  private server?: ChildProcess;
  private browser?: Browser;

  async start(settings: object, { asksForTrust = false } = {}): Promise<void> {
    const data = join(this.root, "data");
    mkdirSync(this.folder, { recursive: true });
    const spar = join(process.env.SPAR_BUILD ?? join(EXTENSION, "../../build"), "spar");
    for (const scope of ["User", "Machine"]) {
      mkdirSync(join(data, scope), { recursive: true });
      writeFileSync(join(data, scope, "settings.json"), JSON.stringify({ ...QUIET, "spar.path": spar, ...settings }));
    }
    // With no gallery, it asks no other host about extensions.
    const env = { ...process.env, HOME: this.root, SPAR_HOME: join(this.root, "spar"), EXTENSIONS_GALLERY: "{}" };
    const places = ["--user-data-dir", data, "--extensions-dir", join(this.root, "extensions")];
    execFileSync("code-server", [...places, "--install-extension", join(EXTENSION, "spar.vsix")], { env });
    const server = this.server = spawn("code-server", [
      ...places, "--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-telemetry", "--disable-update-check",
      ...(asksForTrust ? [] : ["--disable-workspace-trust"]),
    ], { env, detached: true, stdio: ["ignore", "pipe", "inherit"] });
    const address = await addressOf(server);
    server.stdout.resume();

    this.browser = await chromium.launch({
      executablePath: execFileSync("/bin/sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.browser.newPage({
      viewport: { width: 1280, height: 760 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    this.page.setDefaultTimeout(40_000);
    await this.page.goto(`${address}?folder=${this.folder}`);
    await this.page.locator(".explorer-folders-view").waitFor();
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.pid) {
      process.kill(-this.server.pid);
      await once(this.server, "exit");
    }
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Waits for an element with that text. */
  async see(selector: string, text: string | RegExp = ""): Promise<Locator> {
    const found = this.page.locator(selector, { hasText: text }).first();
    await found.waitFor();
    return found;
  }

  /** Picks from the list of commands, if `name` begins with ">", or else from the files. */
  async choose(name: string): Promise<void> {
    const entry = this.page.locator(".quick-input-list .monaco-list-row", { hasText: name.replace(/^>/, "") }).first();
    // The list does not show what is registered after it has opened.
    for (let tries = 0; tries === 0 || !(await entry.isVisible()); ++tries) {
      if (tries === 20) throw new Error(`the editor does not offer ${name}`);
      await this.page.keyboard.press("F1");
      await this.page.locator(".quick-input-box input").fill(name);
      await entry.waitFor({ timeout: 3000 }).catch(() => this.page.keyboard.press("Escape"));
    }
    await entry.click();
  }

  /** Replaces all of the text in the editor that has the focus. */
  async write(text: string): Promise<void> {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("Control+A");
    await this.page.keyboard.press("Control+V");
    await this.see(".editor-group-container.active .tab.active.dirty");
  }

  notification = (text: string | RegExp) => this.see(".notification-list-item", text);
  caseRow = (text: string | RegExp) => this.see(".test-explorer .monaco-list-row", text);
  activeTab = (name: string) => this.see(".editor-group-container.active .tab.active", name);

  async press(row: Locator, button: string): Promise<void> {
    await row.hover();
    await row.getByLabel(button).click();
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: join(EXTENSION, "out/screenshots", `${name}.png`) });
  }
}
