"use strict";
// Runs the command on the starter workspace and on a BUILD.ts, then saves all that V8 compiled on the way.
const { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const load = require("../../dist/load.js");

const root = join(__dirname, "../..");
const workspace = mkdtempSync(join(tmpdir(), "rulesim-cache-"));
cpSync(join(root, "starter"), workspace, { recursive: true });
cpSync(join(root, "BUILD.example"), join(workspace, "BUILD"));
mkdirSync(join(workspace, "in_typescript"));
writeFileSync(
  join(workspace, "in_typescript/BUILD.ts"),
  `import { attr, type Depset, depset, type File, provider, rule } from "rulesim";
const Info = provider<{ files: Depset<File> }>("Info");
const group = rule("group", {
  attrs: { deps: attr.labelList() },
  implementation(ctx) {
    return [Info({ files: depset([], { transitive: ctx.attr.deps.map((dep) => dep.files) }) })];
  },
});
export default function (): void {
  for (const index of [1, 2]) group({ name: \`group\${index}\` });
}`,
);

process.on("exit", (code) => {
  process.chdir(root);
  rmSync(workspace, { recursive: true });
  if (code !== 0) return;
  for (const [name, { script }] of load.loaded) {
    const temporary = `${load.cachePath(name)}.tmp`;
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, load.cachePath(name));
  }
});
process.chdir(workspace);
process.argv.splice(2, Infinity, "--ignore_all_rc_files", "test", "//...");
load("engine").main();
