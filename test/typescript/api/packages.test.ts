import { attr, glob, macro, native, PackageSpecificationInfo, rule, select, toPlain, workspace } from "rulesim";
import { is } from "./test-support/inspect";

const library = rule("library", {
  attrs: { srcs: attr.labelList({ allowFiles: true }), level: attr.int(), env: attr.stringListDict() },
  implementation() {},
});

/** What `ask` gives while the package //a loads. */
function loading<Answer>(ask: () => Answer, files: Record<string, string> = {}): Answer {
  let answer: Answer | undefined;
  workspace({ ...files, "a/BUILD.ts": () => void (answer = ask()) }).load("//a:all");
  return answer as Answer;
}

const TREE = {
  "a/1.txt": "",
  "a/2.txt": "",
  "a/d/3.txt": "",
  "a/sub/BUILD": "",
  "a/sub/4.txt": "",
  "a/d/deep/BUILD": "",
};

test("glob and subpackages stop at package boundaries", () => {
  expect(loading(() => glob(["**/*.txt"], { exclude: ["2.*"] }), TREE)).toEqual(["1.txt", "d/3.txt"]);
  expect(loading(() => glob(["d"], { excludeDirectories: false }), TREE)).toEqual(["d"]);
  expect(loading(() => native.subpackages(["**"]), TREE)).toEqual(["d/deep", "sub"]);
  expect(loading(() => glob(["*.c"], { allowEmpty: true }))).toEqual([]);
  expect(() => loading(() => glob(["*.c"]))).toThrow("didn't match anything");
});

test("a package knows where it is", () => {
  const ask = () => [
    native.packageName(),
    native.repoName(),
    native.moduleName(),
    native.moduleVersion(),
    String(native.packageRelativeLabel("x")),
  ];
  expect(loading(ask, { "MODULE.bazel": 'module(name = "m", version = "1.2")' })).toEqual([
    "a",
    "",
    "m",
    "1.2",
    "//a:x",
  ]);
});

test("existingRules gives what has been declared so far, as objects with arrays", () => {
  const [before, one, all] = loading(
    () => {
      const none = native.existingRule("x");
      library({ name: "x", srcs: ["x.c", "//b:y"], tags: ["t"], env: { k: ["v"] } });
      native.filegroup({ name: "g" });
      return [none, native.existingRule("x"), native.existingRules()] as const;
    },
    { "b/BUILD": 'filegroup(name = "y")' },
  );
  expect(before).toBeNull();
  expect(one).toMatchObject({ name: "x", kind: "library", srcs: [":x.c", "//b:y"], level: 0 });
  expect([one?.tags.includes("t"), toPlain(one?.env)]).toEqual([true, { k: ["v"] }]);
  expect([...all.values()].map(({ kind }) => kind)).toEqual(["library", "filegroup"]);
});

describe("visibility", () => {
  const user =
    (...srcs: string[]) =>
    () =>
      library({ name: "user", srcs });
  const ws = workspace({
    "lib/BUILD.ts"() {
      native.package({ defaultVisibility: [":friends"], features: ["f"] });
      native.packageGroup({ name: "inner", packages: ["//in/...", "-//in/not"] });
      native.packageGroup({ name: "friends", includes: [":inner"] });
      native.exportsFiles(["open.txt"]);
      native.exportsFiles(["shut.txt"], { visibility: ["//visibility:private"] });
      library({ name: "lib", tags: native.packageDefaultVisibility().map(String) });
      library({ name: "fake", testonly: true });
    },
    "in/BUILD.ts": user("//lib", "//lib:open.txt"),
    "in/not/BUILD.ts": user("//lib"),
    "in/file/BUILD.ts": user("//lib:shut.txt"),
    "in/fake/BUILD.ts": user("//lib:fake"),
  });

  test("follows package(), package groups and exportsFiles", () => {
    expect(ws.analyze("//in:user").label.name).toBe("user");
    expect(ws.analyze("//lib").attrs.tags).toEqual(["//lib:__pkg__", "//lib:friends"]);
    expect(() => ws.analyze("//in/not:user")).toThrow("'//lib:lib' is not visible");
    expect(() => ws.analyze("//in/file:user")).toThrow("'//lib:shut.txt' is not visible");
    expect(() => ws.analyze("//in/fake:user")).toThrow("testonly");
  });

  test("a rule can ask a package group what it holds", () => {
    const group = ws.analyze("//lib:friends").get(PackageSpecificationInfo);
    const labels = ["//in:user", "//in/not:user"].map((name) => ws.load(name).getNodeAttribute(name, "label"));
    expect(labels.map((label) => group.contains(label))).toEqual([true, false]);
  });
});

describe("a symbolic macro", () => {
  const pair = macro("pair", {
    attrs: {
      srcs: attr.labelList({ allowFiles: true }),
      extra: attr.label({ allowFiles: true }),
      suffix: attr.string({ configurable: false, default: "_HIDDEN" }),
    },
    implementation({ name, visibility, srcs, suffix, extra }) {
      const hidden = name + suffix.toLowerCase();
      library({ name: hidden, srcs, level: extra === null ? 0 : 1 });
      library({ name, visibility, srcs: srcs.concat([`:${hidden}`]) });
    },
  });
  const fixed = macro("fixed", {
    inheritAttrs: library,
    attrs: { level: null, title: attr.string({ configurable: false }) },
    implementation: ({ title, tags, ...rest }) =>
      library({ ...rest, level: title.length, tags: [...(tags ?? []), "fixed"] }),
  });
  const common = macro("common", { inheritAttrs: "common", implementation: (attrs) => library(attrs) });
  const everything = macro("everything", {
    finalizer: true,
    implementation: ({ name }) => native.filegroup({ name, tags: [...native.existingRules().keys()] }),
  });
  const stray = macro("stray", { implementation: () => library({ name: "elsewhere" }) });
  const ws = workspace({
    BUILD() {
      everything({ name: "every" });
      pair({ name: "p", srcs: ["a.txt"], visibility: ["//visibility:public"] });
      fixed({ name: "f", title: "four", srcs: select({ "//conditions:default": ["b.txt"] }) });
      common({ name: "c", tags: ["t"] });
    },
    "user/BUILD.ts"() {
      library({ name: "ok", srcs: ["//:p"] });
      library({ name: "nosy", srcs: ["//:p_hidden"] });
    },
    "stray/BUILD.ts": () => stray({ name: "s" }),
    // @ts-expect-error the macro took this attribute away
    "gone/BUILD.ts": () => fixed({ name: "f", level: 1 }),
    // @ts-expect-error it is not configurable
    "selected/BUILD.ts": () => pair({ name: "p", suffix: select({ "//conditions:default": "_x" }) }),
  });

  test("gets a configurable attribute as a select(), and any other as it is", () => {
    expect(ws.query("labels(srcs, //:p)")).toEqual(["//:a.txt", "//:p_hidden"]);
    expect(ws.analyze("//:p_hidden").attrs.level).toBe(0);
    expect(() => ws.load("//selected:all")).toThrow("not configurable");
  });

  test("keeps its inner targets to itself, and its names under its own", () => {
    expect(is<string>(ws.analyze("//user:ok").label.name)).toBe("ok");
    expect(() => ws.analyze("//user:nosy")).toThrow("is not visible");
    expect(() => ws.analyze("//stray:elsewhere")).toThrow("naming rule");
  });

  test("inherits attributes", () => {
    expect(ws.analyze("//:f").attrs).toMatchObject({ level: 4, tags: ["fixed"] });
    expect(ws.query("labels(srcs, //:f)")).toEqual(["//:b.txt"]);
    expect(ws.analyze("//:c").attrs.tags).toEqual(["t"]);
    expect(() => ws.load("//gone:all")).toThrow("no such attribute 'level'");
  });

  test("runs last if it is a finalizer", () => {
    expect(ws.analyze("//:every").attrs.tags).toEqual(["c", "f", "p", "p_hidden"]);
  });
});
