import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { openWorkspace } from "rulesim";
import { describeTargets } from "rulesim/jest";
import { TempFolder, verdicts } from "../cli/test-support/temp-workspace";
import { codeBlocks, documentedWorkspace, PROJECT, promisedOutput, readProjectFile } from "./test-support/documents";

const TS_NODE = join(PROJECT, "node_modules/ts-node/dist/bin.js");

function nodeIn(cwd: string, ...args: string[]): string {
  // On a terminal Jest sets FORCE_COLOR for its workers, which would colour a script's console.log.
  const env = { ...process.env, FORCE_COLOR: "0" };
  return execFileSync(process.execPath, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

describe("examples/typescript-rules", () => {
  const ws = openWorkspace(join(PROJECT, "examples/typescript-rules"));
  describeTargets(ws, "//...");

  test("its script runs under ts-node", () => {
    const output = nodeIn(join(PROJECT, "examples/typescript-rules"), TS_NODE, "inspect.ts");
    expect(output).toContain("Under opt, analysis plans bazel-out/k8-opt/bin/app/licences.txt");
    expect(output).toContain("//tests/binary:linksTest PASSED");
  });

  test("its application is analysed", () => {
    expect(ws.analyze("//app:licences").actions[0].content).toBe("//app:console: MIT");
    expect(ws.analyze("//app:release").files.toList()[0].path).toContain("-opt");
  });
});

// These run the bundle, which `npm test` builds first.
describe("docs/typescript.md", () => {
  const files = documentedWorkspace();
  const folder = new TempFolder({
    ...files,
    "tsconfig.json": '{ "compilerOptions": { "target": "es2022", "module": "node20", "rootDir": "." } }',
  });
  const node = (...args: string[]) => nodeIn(folder.root, ...args);

  test("its tests pass under the command, with nothing installed", () => {
    expect(verdicts({ stdout: node(join(PROJECT, "bin/rulesim.js"), "test", "//...") })).toEqual({
      "//text:joinsWordsTest": "PASSED",
      "//text:namesOutputTest": "PASSED",
    });
  });

  test("its two languages work together", async () => {
    expect((await folder.run("build //count:report")).stderr).toMatch(/DEBUG: \S*count\/report.ts:14:5: 7 apples/);
  });

  test("its script prints what its comments say, under ts-node", () => {
    mkdirSync(folder.path("node_modules"));
    symlinkSync(PROJECT, folder.path("node_modules/rulesim"), "junction");
    expect(node(TS_NODE, "--transpileOnly", "script.ts")).toBe(promisedOutput(files["script.ts"]));
  });
});

test("docs/jest.md quotes the example, which is run", () => {
  const example = ["bundle.test.ts", "__snapshots__/bundle.test.ts.snap"].map((name) =>
    readProjectFile(`examples/jest/${name}`),
  );
  const blocks = codeBlocks("docs/jest.md");
  expect(blocks.length).toBeGreaterThan(0);
  for (const block of blocks) expect(example.join("")).toContain(block);
});
