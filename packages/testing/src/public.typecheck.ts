// Never run: the type checker holds `rulesim/testing` to the inferences and refusals below.
import { attr, provider, rule, RunEnvironmentInfo } from "@rulesim/model";
import { analysisTest, type Env, helperTarget, macroTest, matching, subjects, testSuite, unitTest } from "./public";

const NoteInfo = provider<{ text: string; sizes: number[] }>("NoteInfo");
const note = rule("note", { attrs: { text: attr.string({ mandatory: true }) }, implementation: () => [] });
const attrs = { limit: attr.int() };

export function declarations(): void {
  helperTarget(note, { name: "s", text: "hi" });
  // @ts-expect-error A mandatory attribute is missing.
  helperTarget(note, { name: "s" });

  unitTest({ name: "t", attrs, impl: (env) => env.expect.thatInt(env.ctx.attr.limit).equals(1) });
  // @ts-expect-error The test has no such attribute.
  unitTest({ name: "t", attrs, impl: (env) => void env.ctx.attr.limits });

  analysisTest({ name: "t", target: ":s", impl: (_, target) => void target.get(NoteInfo).text });
  analysisTest({ name: "t", target: [":s"], impl: (_, targets) => void targets[0].label });
  analysisTest({ name: "t", target: { ":s": "x" }, impl: (_, targets) => void targets.size });
  analysisTest({
    name: "t",
    targets: { one: ":s", all: [":s"] },
    attrs: { ...attrs, one: { configSettings: { "//:flag": 1 } } },
    attrValues: { limit: 2, tags: ["x"] },
    impl: (env, { one, all }) => void [one.label, all.length, env.ctx.attr.limit.toFixed()],
  });
  // @ts-expect-error An analysis test needs a target.
  analysisTest({ name: "t", impl: () => undefined });

  const basic = (env: Env) => env.fail("x");
  const withAttrs = (env: Env<typeof attrs>) => void env.ctx.attr.limit;
  const setup = (args: { name: string; depth: number }) => void args;
  testSuite({ name: "s", basicTests: [basic, withAttrs], testKwargs: { attrs } });
  testSuite({ name: "s", tests: [setup], testKwargs: { depth: 1 } });
  // @ts-expect-error Nothing supplies `depth`.
  testSuite({ name: "s", tests: [setup] });
  // @ts-expect-error A basic test is not a setup function.
  testSuite({ name: "s", tests: [basic] });

  macroTest({ name: "t", macro: declarations, impl: (_, macro) => macro.targets().hasSize(1) });
  macroTest({ name: "t", macro: declarations, failsWith: matching.strMatches("x") });
}

export function assertions({ expect }: Env): void {
  expect.thatCollection([1, 2]).containsExactly([2, 1]).inOrder();
  expect.thatCollection(["a"]).containsPredicate(matching.any(matching.strEndswith("a"), matching.contains("b")));
  expect.thatCollection(["a"]).offset(0, { factory: subjects.str }).startsWith("a");
  expect
    .thatCollection(["a"])
    .transform({ desc: "length", mapEach: (text) => text.length })
    .contains(1);
  expect.thatDict({ a: 1 }).get("a", { factory: subjects.int }).isGreaterThan(0);
  expect
    .thatDict(new Map([[1, "a"]]))
    .keys()
    .contains(1);
  // @ts-expect-error The elements are numbers.
  expect.thatCollection([1]).contains("1");
  // @ts-expect-error That matcher is for files.
  expect.thatCollection(["a"]).containsPredicate(matching.fileBasenameEquals("a"));
  // @ts-expect-error The values are not strings.
  expect.thatDict({ a: 1 }).get("a", { factory: subjects.str });

  const info = expect.thatStruct(NoteInfo({ text: "", sizes: [] }), {
    attrs: { text: subjects.str, sizes: subjects.collection },
  });
  info.text().equals("");
  info.sizes().contains(1);
  // @ts-expect-error The struct subject has no such field.
  info.title();

  const target = expect.thatTarget(expect.meta.ctx.attr.toolchains[0]);
  target.provider(RunEnvironmentInfo).inheritedEnvironment().contains("HOME");
  target.provider(NoteInfo, { factory: (value, meta) => subjects.str(value.text, meta) }).contains("x");
  target.attr("srcs", { factory: subjects.collection }).contains("a.txt");
  target.actionNamed("Cook").containsFlagValues([["--level", "3"]]);
}
