const os = require("node:os");
const path = require("node:path");
const fs = require("node:fs/promises");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

const tool = () => vscode.workspace.getConfiguration("modellang").get("path");

/** Saves and runs the model in hand as a task, from its own folder, and gives the exit code. */
async function run(...flags) {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || document.isUntitled || !(await vscode.workspace.saveAll(false))) {
    vscode.window.showWarningMessage("Open and save a model first.");
    return undefined;
  }
  const process = new vscode.ProcessExecution(tool(), ["run", document.fileName, ...flags], { cwd: path.dirname(document.fileName) });
  const task = new vscode.Task({ type: "process" }, vscode.TaskScope.Workspace, path.basename(document.fileName), "modellang", process);
  const execution = await vscode.tasks.executeTask(task);
  return new Promise((resolve) => {
    const listener = vscode.tasks.onDidEndTaskProcess((end) => {
      if (end.execution !== execution) return;
      listener.dispose();
      resolve(end.exitCode);
    });
  });
}

async function report() {
  const page = path.join(await fs.mkdtemp(path.join(os.tmpdir(), "modellang-")), "report.html");
  await run("--report", page);
  const html = await fs.readFile(page, "utf8").catch(() => undefined);
  await fs.rm(path.dirname(page), { recursive: true });
  if (html === undefined) return;
  vscode.window.createWebviewPanel("modellang.report", "Report", vscode.ViewColumn.Beside, { enableScripts: true }).webview.html = html;
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand("modellang.run", () => run()),
    vscode.commands.registerCommand("modellang.report", report),
  );
  client = new LanguageClient("modellang", "ModelLang", { command: tool(), args: ["lsp"] }, {
    documentSelector: ["mdl", "gams", "ampl", "lingo"].flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
    synchronize: { fileEvents: vscode.workspace.createFileSystemWatcher("**/*.{csv,tsv,xlsx,gdx,dat,inc}") },
  });
  return client.start();
};

exports.deactivate = () => client?.stop();
