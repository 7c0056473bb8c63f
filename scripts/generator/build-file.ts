// Writes a package's BUILD file, and that of the subpackage whose visibility it tries.
import type { RuleShape } from "./definitions";
import type { Random } from "./random";
import { call, PACKAGE, strings } from "./starlark-text";

const CONDITIONS = [":is_a", ":is_b", ":is_fast", "//common:opt", "//common:red"];

const SETTINGS = [
  'string_flag(name = "mode", build_setting_default = "a", visibility = ["//visibility:public"])\n',
  'bool_flag(name = "fast", build_setting_default = False)\n',
  'list_flag(name = "words", build_setting_default = [])\n',
  'config_setting(name = "is_a", flag_values = {":mode": "a"})\n',
  'config_setting(name = "is_b", flag_values = {":mode": "b"})\n',
  'config_setting(name = "is_fast", flag_values = {":fast": "true", ":mode": "a"})\n',
];

/** The targets so far, which later ones may depend on. */
interface Declared {
  readonly withInfo: string[];
  readonly others: string[];
}

function maybeSelect(random: Random, value: () => string): string {
  if (random.chance(70)) return value();
  const keys = random.pick([[":is_a", ":is_fast"], [":is_a", ":is_b"], [random.pick(CONDITIONS)]]);
  return `select({${[...keys, "//conditions:default"].map((key) => `"${key}": ${value()}`).join(", ")}})`;
}

function ruleArguments(random: Random, { needsInfo }: RuleShape, declared: Declared): string[] {
  const candidates = needsInfo ? declared.withInfo : [...declared.withInfo, ...declared.others];
  const compatibility = () => strings(random.some(["//common:red", "//common:plain"], 35));
  return [
    ...random.maybe(60, `srcs = ${random.pick(['["a.txt"]', 'glob(["*.txt"])', '["a.txt", ":made.txt"]'])}`),
    ...random.maybe(80, `deps = ${maybeSelect(random, () => strings(random.some(candidates, 40)))}`),
    ...random.maybe(40, `value = ${maybeSelect(random, () => `"${random.pick(["v", "w", "x"])}"`)}`),
    ...random.maybe(30, `flags = ["-x"] + ${maybeSelect(random, () => strings(random.some(["y", "a b", ""], 50)))}`),
    ...random.maybe(6, `target_compatible_with = ${maybeSelect(random, compatibility)}`),
    ...random.maybe(8, `exec_compatible_with = ["//common:red"]`),
    ...random.maybe(12, `features = ${strings(random.some(["shiny", "-dull", "odd"], 50))}`),
    ...random.maybe(12, `tags = ${strings([random.pick(["no-sandbox", "no-cache", "slow"])])}`),
  ];
}

function target(random: Random, name: string, shapes: readonly RuleShape[], declared: Declared): string {
  const named = `name = "${name}"`;
  const kind = random.pick(["rule", "rule", "rule", "rule", "macro", "alias", "filegroup"]);
  if (kind === "filegroup") {
    const srcs = maybeSelect(random, () => strings(random.some(["a.txt", ...declared.withInfo], 40)));
    declared.others.push(`:${name}`);
    return call("filegroup", [named, `srcs = ${srcs}`, ...random.maybe(20, 'output_group = "sources"')]);
  }
  const shape = kind === "macro" ? shapes[0] : random.pick(shapes);
  const args =
    kind === "alias"
      ? [`actual = ${maybeSelect(random, () => `"${random.pick(declared.withInfo)}"`)}`]
      : ruleArguments(random, shape, declared);
  if (kind === "rule" && shape.hasOutput) args.push(`out = "${name}.out"`);
  declared.withInfo.push(`:${name}`);
  const callee = { macro: random.pick(["legacy", "symbolic"]), alias: "alias" }[kind] ?? shape.name;
  return call(callee, [named, ...args]);
}

export function buildFile(random: Random, shapes: readonly RuleShape[]): string[] {
  const declared: Declared = { withInfo: [`//${PACKAGE}/lib`], others: [] };
  const symbols = ["check_test", "legacy", "symbolic", ...shapes.map(({ name }) => name)];
  const command = random.pick(["cp $< $@", "cat $(SRCS) > $(OUTS)", "echo $(COMPILATION_MODE) $(location a.txt) > $@"]);
  const targets = Array.from({ length: 2 + random.below(5) }, (_, i) => target(random, `t${i}`, shapes, declared));
  const test = call("check_test", ['name = "check"', `subject = "${random.pick(declared.withInfo)}"`]);
  return [
    'load("//common:defs.bzl", "bool_flag", "list_flag", "string_flag")\n',
    `load(":defs.bzl", ${strings(symbols).slice(1, -1)})\n`,
    ...random.maybe(20, call("package", [random.pick(['features = ["dull"]', "default_testonly = False"])])),
    ...SETTINGS,
    call("genrule", [
      'name = "make"',
      'srcs = ["a.txt"]',
      'outs = ["made.txt"]',
      `cmd = "${command}"`,
      ...random.maybe(30, 'tools = ["//common:tool"]'),
    ]),
    ...targets,
    ...random.maybe(40, test, ...random.maybe(30, 'test_suite(name = "suite")\n')),
  ];
}

export function libraryBuildFile(random: Random, { name, hasOutput }: RuleShape): string[] {
  const visibility = random.pick([
    "//visibility:public",
    `//${PACKAGE}:__pkg__`,
    `//${PACKAGE}:__subpackages__`,
    ":friends",
  ]);
  return [
    `load("//${PACKAGE}:defs.bzl", "${name}")\n`,
    `package_group(name = "friends", packages = ["//${PACKAGE}/...", "-//common"])\n`,
    call(name, ['name = "lib"', `visibility = ["${visibility}"]`, ...(hasOutput ? ['out = "lib.out"'] : [])]),
  ];
}
