"use strict";
// Runs the command on two examples, on the starter workspace and on a BUILD.ts, then saves all that V8 compiled on the way.
const { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const load = require("../../dist/load.js");

const root = join(__dirname, "../..");
const scratch = mkdtempSync(join(tmpdir(), "rulesim-cache-"));
const workspace = join(scratch, "workspace");
const COMMAND = ["--ignore_all_rc_files", "test", "//..."];
process.env.XDG_CACHE_HOME = scratch;
cpSync(join(root, "starter"), workspace, { recursive: true });
cpSync(join(root, "BUILD.example"), join(workspace, "BUILD"));
mkdirSync(join(workspace, "with_languages"));
writeFileSync(join(workspace, "with_languages/BUILD"), 'load(":names.bzl", "NAMES")');
writeFileSync(join(workspace, "with_languages/names.bzl"), "NAMES = [cc_common, CcInfo]");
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
  rmSync(scratch, { recursive: true });
  if (code !== 0) return;
  for (const [name, { script }] of load.loaded) {
    const temporary = `${load.cachePath(name)}.tmp`;
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, load.cachePath(name));
  }
});

async function train() {
  const { main, run } = load("engine");
  const ignore = () => undefined;
  // The second run of an example recalls what the first found.
  for (const example of ["starlark-rules", "lessons/10-toolchains", "lessons/10-toolchains"]) {
    const cwd = join(root, "examples", example);
    await run(COMMAND, { cwd, env: { XDG_CACHE_HOME: scratch }, build: "training", stdout: ignore, stderr: ignore });
  }
  process.chdir(workspace);
  process.argv.splice(2, Infinity, ...COMMAND);
  main();
}

void train();
