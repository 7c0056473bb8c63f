import { tempWorkspace, verdicts } from "../cli/test-support/temp-workspace";
import { SAMPLE } from "./test-support/run";

const HEADER = `import { attr, fail, load, native, provider, RunEnvironmentInfo } from "rulesim";
import { analysisTest, helperTarget, macroTest, matching, subjects, TestingAspectInfo, testSuite, truth, unitTest, util } from "rulesim/testing";
const { sample, NoteInfo } = load("//pkg:sample.bzl");
`;

async function run(text: string) {
  const workspace = tempWorkspace({ ...(SAMPLE as Record<string, string>), "pkg/BUILD.ts": HEADER + text });
  const outcome = await workspace.run("test //pkg:all --keep_going");
  return { ...outcome, statuses: verdicts(outcome) };
}

/** What differs from Starlark: a statement with `%` in it, what passes there, what fails, and the failure's text. */
const ROWS = [
  ["e.thatCollection([{ a: 1 }]).contains(%)", "{ a: 1 }", "{ a: 2 }", '{"a": 2}'],
  [
    "e.thatCollection([{ a: 1 }]).containsPredicate(matching.custom('one', (x) => x.a === %))",
    "1",
    "2",
    "contain: one",
  ],
  ["e.thatCollection(new Set([1.5])).containsExactly(%)", "[1.5]", "[1]", "+ 1.5"],
  ["e.thatCollection(target.files).hasSize(%)", "2", "1", "actual size:   2"],
  [
    "e.thatCollection([1, 2]).transform({ desc: 'd', mapEach: (n) => ({ n }) }).offset(1, { factory: subjects.dict }).containsExactly(%)",
    "{ n: 2 }",
    "{}",
    "offset(1)",
  ],
  [
    "e.thatCollection(['a']).containsPredicate({ desc: 'own', wanted: %, match(x) { return x === this.wanted; } })",
    "'a'",
    "'b'",
    "own",
  ],
  ["e.thatDict(new Map([[1, [2]]])).containsExactly(%)", "new Map([[1, [2]]])", "{ 1: [2] }", '- "1": [2]'],
  [
    "e.thatStruct({ fullName: 'x' }, { attrs: { fullName: subjects.str } }).fullName().equals(%)",
    "'x'",
    "'y'",
    "struct.fullName()",
  ],
  ["e.where({ n: 1 }).thatCall(() => fail('no way')).failsWith(%)", "'way'", "'wax'", "n: 1"],
  ["e.thatCall(() => { throw new Error('mine'); }).failsWith(%)", "'mine'", "'yours'", "Error: mine"],
  ["const c = e.thatCollection([1].values()); c.contains(1); c.notContains(%)", "2", "1", "1 found"],
  ["t.label().equals(%)", "':s'", "':t'", 'Label("//pkg:t")'],
  ["t.attr('targetCompatibleWith', { factory: subjects.collection }).hasSize(%)", "0", "1", "targetCompatibleWith"],
  ["t.provider(RunEnvironmentInfo).inheritedEnvironment().contains(%)", "'HOME'", "'A'", "inheritedEnvironment()"],
  [
    "t.provider(NoteInfo, { factory: (info, meta) => subjects.str(info.text, meta) }).contains(%)",
    "'hi'",
    "'ho'",
    "NoteInfo",
  ],
  [
    "t.actionNamed('Cook').paramFiles().containsPredicate(matching.contains(%))",
    "'--level=3\\n'",
    "'--slow'",
    "paramFiles()",
  ],
  ["t.actionNamed('Cook').tools().containsExactly(%)", "['{package}/s']", "[]", "tools()"],
  ["t.actionNamed('Cook').argv().containsNoneOf([%])", "'x'", "'--fast'", "1 found"],
  ["e.thatStr(target.get(TestingAspectInfo).vars.get('COMPILATION_MODE')).equals(%)", "'fastbuild'", "'opt'", '"opt"'],
  ["truth.expect(env).thatBool(true).equals(%)", "true", "false", "expected: False"],
];

test("each assertion passes, and fails at the user's line", async () => {
  const statements = ROWS.flatMap(([call, ...args]) => args.slice(0, 2).map((argument) => call.replace("%", argument)));
  const { statuses, stderr } = await run(`const cases = [
${statements.map((statement) => `(env, e, target, t) => { ${statement}; },`).join("\n")}
];
export default () => {
  helperTarget(sample, { name: "s" });
  cases.forEach((body, i) =>
    analysisTest({ name: "case" + i, target: ":s", impl: (env, t) => body(env, env.expect, t, env.expect.thatTarget(t)) }),
  );
};`);
  expect(stderr).not.toContain("WARNING");
  expect(statuses).toEqual(
    Object.fromEntries(statements.map((_, i) => [`//pkg:case${i}`, i % 2 ? "FAILED" : "PASSED"])),
  );
  ROWS.forEach((row, i) => {
    const report = stderr.split("FAIL: ").find((part) => part.startsWith(`//pkg:case${2 * i + 1}\n`));
    expect(report).toMatch(new RegExp(`^.*\\n +pkg/BUILD.ts:${6 + 2 * i}:`));
    expect(report?.split("in test:")[1]).toContain(row[3]);
  });
});

test("declares every kind of test", async () => {
  const { statuses, stderr } = await run(`
function _basicTest(env) { env.expect.thatInt(env.ctx.attr.someLimit).equals(3); }
function setupTest({ name, attrs }) {
  helperTarget(sample, { name: "bad", word: "bad" });
  const impl = (env, { all }) => env.expect.thatTarget(all[0]).failures().hasSize(env.ctx.attr.someLimit);
  analysisTest({ name, targets: { all: [":bad"] }, expectFailure: true, attrs, attrValues: { someLimit: 1, shardCount: 1 }, impl });
}
export default () => {
  testSuite({ name: "suite", basicTests: [_basicTest], tests: [setupTest], testKwargs: { attrs: { someLimit: attr.int({ default: 3 }) } } });
  macroTest({ name: "fails", macro: () => fail("no"), failsWith: "no" });
  macroTest({
    name: "declares",
    macro: () => native.filegroup({ name: "g", srcs: ["a.txt"], outputGroup: "x" }),
    impl: (env, macro) => macro.target("g").attrs().containsExactly({ srcs: [":a.txt"], outputGroup: "x" }),
  });
  util.skipTest("skipped");
};`);
  expect(stderr).not.toMatch(/ERROR|FAIL/);
  expect(Object.values(statuses).sort()).toEqual(["PASSED", "PASSED", "PASSED", "PASSED", "SKIPPED"]);
});

test.each([
  ['testSuite({ name: "s", basicTests: [() => {}] })', "index 0 of basicTests is anonymous"],
  ['testSuite({ name: "s", tests: [function () {}] })', "index 0 of tests is anonymous"],
  ['testSuite({ name: "s", basicTests: [async function slow() {}] })', "is async or a generator"],
  ['unitTest({ name: "t", impl: function* () {} })', "the impl of t is async or a generator"],
  ['analysisTest({ name: "t", target: "a.txt", async impl() {} })', "the impl of t is async"],
  ['unitTest({ name: "t", impl: (env) => env.expect.thatCall(async () => {}).failsWith("") })', "promise"],
  [
    'unitTest({ name: "t", impl: (env) => env.expect.thatCall(function f() { f(); }).failsWith("") })',
    "stack overflow",
  ],
  [
    'unitTest({ name: "t", impl: (env) => env.expect.thatCall(() => void (async () => {})()).failsWith("") })',
    "promise",
  ],
  ['macroTest({ name: "t", macro: () => void (async () => {})(), failsWith: "" })', "promise"],
  ['macroTest({ name: "t", macro: () => Promise.resolve(), failsWith: "" })', "promise"],
  ['unitTest({ name: "t", impl: () => Promise.resolve() })', "promise"],
  ['testSuite({ name: "s", basic_tests: [] })', "did you mean 'basicTests'"],
  [
    'unitTest({ name: "t", impl: (env) => env.expect.thatCollection([]).transform({ map: String }) })',
    "argument 'map'",
  ],
  ['macroTest({ name: "t", macro() {} })', "Exactly one of failsWith and impl"],
  ['unitTest({ name: "t", impl: (env) => env.expect.thatValue(1, subjects.int) })', "the option 'factory'"],
])("refuses %s", async (statement, message) => {
  const { code, stdout, stderr } = await run(`export default () => ${statement};`);
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/ERROR: pkg\/BUILD.ts:4:/);
  expect([code, stdout.includes("PASSED")]).toEqual([1, false]);
});
