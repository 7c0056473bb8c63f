import { usageError } from "@rulesim/workspace";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { packageRoot } from "../package-root";
import type { Verb } from "../verb";

export const INIT: Verb = {
  name: "init",
  operands: "[FOLDER]",
  summary: "Write a starter workspace, overwriting nothing",
  flagGroups: [
    {
      title: "Starting",
      flags: [{ name: "typescript", type: "bool", help: "Write the rule and its tests in TypeScript." }],
    },
  ],
  run: init,
};

/** A file that the starter's would hide, or change the meaning of, counts as already there. */
const STAND_INS = new Map([
  ["BUILD", ["BUILD.bazel", "BUILD.ts"]],
  ["BUILD.ts", ["BUILD.bazel", "BUILD"]],
  ["MODULE.bazel", ["WORKSPACE", "WORKSPACE.bazel"]],
]);

function init(command: Command): number {
  const { options, reporter } = command;
  const [written = ".", ...rest] = options.positionals;
  if (rest.length > 0) throw usageError("'init' takes one folder at most");
  const folder = command.path(written);
  const files = options.bool("typescript") ? typeScriptStarter(folder) : starlarkStarter();
  try {
    mkdirSync(folder, { recursive: true });
    const present = new Set(readdirSync(folder));
    for (const [name, content] of files) {
      const kept = [name, ...(STAND_INS.get(name) ?? [])].find((candidate) => present.has(candidate));
      if (kept) reporter.result(`kept   ${kept} (it already exists)\n`);
      else if (create(join(folder, name), content)) reporter.result(`wrote  ${name}\n`);
      else reporter.result(`kept   ${name} (it already exists)\n`);
    }
  } catch (error) {
    throw usageError(`cannot write the starter workspace: ${(error as Error).message}`);
  }
  reporter.info(`Next${written === "." ? "" : `, in ${written}`}: rulesim test //...`);
  return ExitCode.success;
}

type Files = [name: string, content: Buffer | string][];

const starterFile = (path: string) => readFileSync(join(packageRoot(), "starter", path));
const companions = (...paths: string[]): Files => paths.map((path) => [basename(path), starterFile(path)]);

function starlarkStarter(): Files {
  const build = readFileSync(join(packageRoot(), "BUILD.example"));
  return [["BUILD", build], ...companions(".bazelignore", "MODULE.bazel", "greeting.bzl", "greeting_tests.bzl")];
}

function typeScriptStarter(folder: string): Files {
  return [
    ["BUILD.ts", starterFile("typescript/BUILD.example.ts")],
    ...companions(".bazelignore", "MODULE.bazel", "typescript/greeting.ts", "typescript/greeting_tests.ts"),
    ["tsconfig.json", tsconfigFor(folder)],
  ];
}

/** Where rulesim is not installed above the workspace, the compiler is told where the running copy's types are. */
function tsconfigFor(folder: string): string {
  const config = JSON.parse(starterFile("typescript/tsconfig.example.json").toString()) as { compilerOptions: object };
  const isInstalledAt = (at: string): boolean =>
    existsSync(join(at, "node_modules/rulesim")) || (dirname(at) !== at && isInstalledAt(dirname(at)));
  const own = packageRoot().replaceAll("\\", "/");
  const text = (value: object) => `${JSON.stringify(value, null, 2)}\n`;
  if (isInstalledAt(folder)) return text(config);
  if (existsSync(`${own}/dist/index.d.ts`)) {
    const paths = { rulesim: [`${own}/dist/index.d.ts`], "rulesim/*": [`${own}/dist/*.d.ts`] };
    return text({ compilerOptions: { ...config.compilerOptions, paths } });
  }
  // A checkout that has not been packed has its types only as source.
  const typeRoots = [`${own}/node_modules/@types`];
  return text({
    extends: `${own}/tsconfig.base.json`,
    compilerOptions: { ...config.compilerOptions, noUnusedLocals: false, typeRoots },
  });
}

/** False if the name is taken, as `BUILD` is by `build` on a disk that ignores case. */
function create(path: string, content: Buffer | string): boolean {
  try {
    writeFileSync(path, content, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
