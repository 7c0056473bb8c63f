import { attr, DefaultInfo, rule, workspace } from "rulesim";
import ts from "typescript";
import { TempFolder, tempWorkspace, verdicts } from "../cli/test-support/temp-workspace";
import { errorOf } from "./test-support/errors";

describe("coverage", () => {
  const RULES = `import { attr, rule } from "rulesim";
export function sizeOf(count: number): string {
  if (count > 1) return "many";
  switch (count) {
    case 0:
      return "none";
  }
  return "one";
}
export const unused = (name?: string) =>
  name ?? "none";
export const r = rule("r", { attrs: { n: attr.int() }, implementation(ctx) { sizeOf(ctx.attr.n); } });
`;
  const build = (body: string) => `import { unitTest } from "rulesim/testing";
import { r, sizeOf } from "./rules";
export default () => { r({ name: "x", n: 2 }); unitTest({ name: "t", impl: (env) => ${body} }); };`;

  test("counts the lines, branches and functions of .ts files", async () => {
    const folder = tempWorkspace({
      "rules.ts": RULES,
      "BUILD.ts": build('env.expect.thatStr(sizeOf(1)).equals("one")'),
      "never.ts": 'import { fail } from "rulesim";\nexport const stop = () => fail("x");',
    });
    expect((await folder.run("coverage //...")).code).toBe(0);
    const [never, rules, ...others] = folder.read("coverage.lcov").split("end_of_record\n");
    const rows = (text: string, kind: string) => text.match(new RegExp(`(?<=^${kind}:).*`, "gm"));
    expect([rows(never, "SF"), rows(never, "DA"), others]).toEqual([["never.ts"], ["2,0"], [""]]);
    expect(rows(rules, "DA")).toEqual(["3,2", "4,1", "6,0", "8,1", "10,1", "11,0", "12,1"]);
    expect(rows(rules, "FNDA")).toEqual(["2,sizeOf", "0,unused", "1,implementation"]);
    expect(rows(rules, "BRDA")).toEqual(["3,0,0,1", "3,0,1,1", "5,1,0,0", "5,1,1,1", "11,2,0,-", "11,2,1,-"]);
  });

  test("an error keeps its line and column", async () => {
    const rules = RULES.replace('return "many"', 'throw new Error("many")');
    const folder = tempWorkspace({ "rules.ts": rules, "BUILD.ts": build("sizeOf(0)") });
    expect((await folder.run("coverage //...")).stderr).toContain("rules.ts:3:24: Error: many");
  });
});

test("init --typescript writes a workspace whose tests pass, and in which the compiler finds nothing", async () => {
  const folder = new TempFolder();
  expect((await folder.run("init --typescript")).code).toBe(0);
  expect(verdicts(await folder.run("test //..."))).toEqual({
    "//:formatTest": "PASSED",
    "//:greetsDepsTest": "PASSED",
  });
  const { config } = ts.readConfigFile(folder.path("tsconfig.json"), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder.root);
  const program = ts.createProgram(fileNames, options);
  const problems = fileNames.flatMap((name) => program.getSemanticDiagnostics(program.getSourceFile(name)));
  expect(fileNames).toHaveLength(3);
  expect([...errors, ...program.getOptionsDiagnostics(), ...problems].map(({ messageText }) => messageText)).toEqual(
    [],
  );
});

test("a rule reads ctx.fragments and ctx.outputs.executable", () => {
  const tool = rule("tool", {
    executable: true,
    fragments: ["cpp"],
    attrs: { readsJava: attr.bool() },
    implementation(ctx) {
      const { cpp, platform } = ctx.fragments;
      if (ctx.attr.readsJava) void ctx.fragments.java;
      ctx.actions.write(ctx.outputs.executable, `${cpp.copts.join()} ${platform.hostPlatform.name}`);
      return DefaultInfo();
    },
  });
  const ws = workspace({ BUILD: () => [tool({ name: "a" }), tool({ name: "b", readsJava: true })] });
  const [write] = ws.analyze("//:a", { flags: { copt: "-O9" } }).actions;
  expect([write.outputs.toList()[0].basename, write.content]).toEqual(["a", "-O9 host_platform"]);
  expect(errorOf(() => ws.analyze("//:b")).message).toContain("has to declare 'java' as a required fragment");
});
