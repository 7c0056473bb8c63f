import { join } from "node:path";
import ts from "typescript";
import { TempFolder } from "../cli/test-support/temp-workspace";
import { documentedWorkspace, PROJECT } from "./test-support/documents";

const documented = new TempFolder({
  ...documentedWorkspace(),
  "unlisted.ts": "function _unlistedTest() {}\nexport {};",
});
const typeScriptIn = (folder: string) => ts.sys.readDirectory(folder, [".ts"], ["node_modules"]);
const GROUPS = {
  "the mistakes that must not compile": typeScriptIn(join(__dirname, "fixtures")),
  "the TypeScript ruleset": typeScriptIn(join(PROJECT, "examples/typescript-rules")),
  "the tests of the API": typeScriptIn(join(__dirname, "api")),
  "the lessons": typeScriptIn(join(PROJECT, "examples/lessons")),
  "the Jest example": typeScriptIn(join(PROJECT, "examples/jest")),
  "the C++ example": typeScriptIn(join(PROJECT, "examples/cc-codegen")),
  "the extension example": typeScriptIn(join(PROJECT, "examples/toolchain-extension")),
  "the manual's code": typeScriptIn(documented.root).filter((path) => !path.endsWith("unlisted.ts")),
};

const { config } = ts.readConfigFile(join(PROJECT, "tsconfig.base.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, PROJECT);
const program = ts.createProgram([...Object.values(GROUPS).flat(), documented.path("unlisted.ts")], {
  ...options,
  types: ["node", "jest"],
  noUnusedLocals: true,
});

function problems(paths: readonly string[]): string {
  const diagnostics = paths.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
  return ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options));
}

test.each(Object.entries(GROUPS))("the compiler agrees with %s", (_, paths) => {
  expect(paths.length).toBeGreaterThan(0);
  expect(problems(paths)).toBe("");
});

test("noUnusedLocals reports a test function that no suite lists", () => {
  expect(problems([documented.path("unlisted.ts")])).toContain("'_unlistedTest' is declared but");
});
