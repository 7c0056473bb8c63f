import { DIALECT, VERSIONED_NAMES } from "@rulesim/versions";
import { attr, native, rule, RulesimError, workspace, type WorkspaceFile } from "rulesim";

function open(files: Record<string, WorkspaceFile>, bazelVersion?: number) {
  const printed: string[] = [];
  const warnings: string[] = [];
  const onPrint = (text: string) => void printed.push(text);
  const ws = workspace({ BUILD: "", ...files }, { bazelVersion, onPrint, onWarning: (text) => warnings.push(text) });
  return { ws, printed, warnings };
}

function failure(run: () => unknown): RulesimError {
  try {
    run();
  } catch (error) {
    if (error instanceof RulesimError) return error;
  }
  throw new Error("it did not fail with a located error");
}

const inFile = (code: string) => ({ "a.bzl": code, BUILD: 'load(":a.bzl", "V")' });
const inBuild = (code: string) => ({ BUILD: code });
const BAZEL_9_HAS = /^Bazel 9 has .*, but this is Bazel 8\. .*--bazel_version=9/;

describe.each([
  ["a global", inBuild("package_default_visibility()")],
  ["a member of a namespace", inFile("V = attr.label_list_dict")],
  ["a member of native", inFile("V = native.package_default_visibility")],
  ["a parameter", inFile("V = attr.label_keyed_string_dict(skip_validations = True)")],
  ["a keyword", inFile('V = "a b".split(sep = " ")')],
  ["an attribute", inBuild('label_flag(name = "a", build_setting_default = ":b", scope = "universal")')],
])("%s that came with Bazel 9", (_, files) => {
  test("works there", () => {
    const { ws, warnings } = open(files, 9);
    ws.query("//:all");
    expect(warnings).toEqual([]);
  });

  test("is refused by Bazel 8, which says who has it", () => {
    expect(failure(() => open(files, 8).ws.query("//:all")).hint).toMatch(BAZEL_9_HAS);
  });

  test("works with a located warning while no version is chosen", () => {
    const { ws, warnings } = open(files);
    ws.query("//:all");
    expect(warnings).toEqual([expect.stringMatching(/^(a\.bzl|BUILD):1:\d+: Bazel 8\.7\.0 refuses this/)]);
  });
});

test.each([
  ["V = materializer_rule", undefined, BAZEL_9_HAS],
  ["def V(a: int): pass", undefined, BAZEL_9_HAS],
  ["V = [1].pop(None)", 9, /^Bazel 8 has a NoneType for 'i' of list.pop\(\)/],
  ["V = JavaInfo", 9, /^Bazel 8 has JavaInfo, but this is Bazel 9\. .*load\("@rules_java/],
  ["V = native.sh_test", 9, /^Bazel 8 has sh_test, but this is Bazel 9\. .*load\("@rules_shell/],
])("`%s` is refused with the version %p", (code, version, hint) => {
  expect(failure(() => open(inFile(code), version).ws.query("//:all")).hint).toMatch(hint);
});

test("a feature test gives Bazel 8's answer while no version is chosen", () => {
  const { ws, printed, warnings } = open(inFile('V = print(hasattr(attr, "label_list_dict"))'));
  ws.query("//:all");
  expect([printed, warnings]).toEqual([["False"], []]);
});

test("code that has grown hot is held to the version too", () => {
  const files = inFile(
    "def f(bound):\n    return range(0, bound)\nV = [f(i if i < 9999 else None) for i in range(10000)]",
  );
  expect(open(files, 8).ws.query("//:all")).toEqual([]);
  expect(failure(() => open(files, 9).ws.query("//:all")).message).toContain("got value of type 'NoneType'");
});

test("workspaces of two versions take turns in one process", () => {
  const files = {
    "a.bzl": 'show = rule(lambda ctx: print(hasattr(ctx, "package_relative_label"), hasattr(native, "sh_test")))',
    BUILD: 'load(":a.bzl", "show")\n[show(name = name) for name in ["a", "b"]]',
  };
  const [eight, nine] = [open(files, 8), open(files, 9)];
  for (const label of ["//:a", "//:b"]) for (const { ws } of [eight, nine]) ws.analyze(label);
  expect(eight.printed).toEqual(["False True", "False True"]);
  expect(nine.printed).toEqual(["True False", "True False"]);
});

test.each([8, 9])("TypeScript has every member in Bazel %d", (version) => {
  const names: string[] = [];
  const show = rule("show", {
    attrs: { parts: attr.labelListDict() },
    implementation: (ctx) => void names.push(ctx.packageRelativeLabel(":b").name),
  });
  function BUILD() {
    native.filegroup({ name: "files", path: "somewhere", visibility: native.packageDefaultVisibility() });
    show({ name: "a", parts: { all: [":files"] }, execGroupCompatibleWith: {} });
  }
  const { ws, warnings } = open({ BUILD }, version);
  ws.analyze("//:a");
  expect([names, warnings]).toEqual([["b"], []]);
});

test("every flag that the table names is one of the dialect's", () => {
  const flags = Object.values(VERSIONED_NAMES).flatMap(({ onlyWith, unless }) => onlyWith ?? unless ?? []);
  expect(Object.keys({ ...DIALECT[8].flags, ...DIALECT[9].flags })).toEqual(expect.arrayContaining(flags));
});

describe("a select() that a macro uses as a value", () => {
  const inMacro = (code: string) => ({
    "a.bzl": `def run(value):\n    ${code}`,
    BUILD: 'load(":a.bzl", "run")\nrun(select({"//conditions:default": ["a"]}))',
  });

  test.each([
    "[item for item in value]",
    "len(value)",
    "value[0]",
    "value[1:]",
    "value.upper()",
    '"a" in value',
    'value in "a"',
    "value < 1",
    "value * 2",
    '",".join(value)',
    '"a".startswith(value)',
    "sorted(value)",
    "depset(value)",
    "int(value)",
    "native.glob(value)",
    "native.glob([value])",
    "dict(**value)",
    "{value: 1}",
    "json.encode(value)",
  ])("gets a hint about the phases in `%s`", (code) => {
    expect(failure(() => open(inMacro(code)).ws.query("//:all")).hint).toContain("A macro runs in the loading phase");
  });

  test.each(["select({})", 'fail("cannot select that")', 'value + "a"'])("is not what is wrong in `%s`", (code) => {
    expect(failure(() => open(inMacro(code)).ws.query("//:all")).hint).toBeUndefined();
  });
});
