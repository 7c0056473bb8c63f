import { attr, rule, Select, select } from "@rulesim/model";
import { repr } from "@rulesim/starlark";
import { checkTest, errorOf, inPackage, label, library, testWorkspace } from "../test-support/workspace";
import { existingRule, existingRules } from "./existing-rules";
import { exportsFiles, packageDefaults, packageName, packageRelativeLabel } from "./package-functions";
import { declaredSoFar, tryInScratchPackage } from "./scratch";

const implementation = () => [];
const declared = (body: () => void) => testWorkspace({ "p/BUILD.ts": body }).rule("//p:x");

test("arguments are converted and copied, and the rest take defaults", () => {
  const srcs = ["a.txt"];
  const target = declared(() => {
    library({ name: "x", srcs, tags: ["b", "a"], text: undefined });
    srcs.push("late.txt");
  });
  expect(target.get("srcs")).toEqual([label("//p:a.txt")]);
  expect(target.tags).toEqual(["a", "b"]);
  expect(["srcs", "text"].map((name) => target.isExplicit(name))).toEqual([true, false]);
});

test("a label default is resolved in each target's package", () => {
  const tooled = rule("tooled", { attrs: { _tool: attr.label({ default: ":tool" }) }, implementation });
  expect(declared(() => tooled({ name: "x" })).get("_tool")).toBe(label("//p:tool"));
});

test("every bad call of a package is reported, and the file goes on", () => {
  const error = errorOf(() =>
    declared(() => {
      library({ name: "x", sorcs: [] } as never);
      library({ name: "y", deps: [":a", "//p:a"] });
    }),
  );
  expect(error.message).toBe("//p:x: no such attribute 'sorcs' in 'library' rule (did you mean 'srcs'?)");
  expect(error.notes[0].message).toBe("Label '//p:a' is duplicated in the 'deps' attribute of rule 'y'");
  expect(error.phase).toBe("loading");
});

test.each(["__proto__", "constructor", "toString"])("%s is an ordinary name", (name) => {
  expect(inPackage(() => (library({ name }), [...existingRules().keys()]))).toEqual([name]);
  expect(() => inPackage(() => library({ name: "x", [name]: 1 }))).toThrow(`no such attribute '${name}'`);
  expect(() => inPackage(() => packageDefaults({ [name]: 1 }))).toThrow("unexpected keyword argument");
});

test("a test's timeout follows its size", () => {
  expect(declared(() => checkTest({ name: "x", size: "large" })).get("timeout")).toBe("long");
  expect(declared(() => checkTest({ name: "x", size: "large", timeout: "short" })).get("timeout")).toBe("short");
});

test("two tests of one name get advice", () => {
  const error = errorOf(() => declared(() => [1, 2].forEach(() => checkTest({ name: "x" }))));
  expect(error.message).toContain("check_test rule 'x' conflicts with existing check_test rule");
  expect(error.hint).toContain("package of its own");
});

test("a select() gives conditions, unless it has only a default", () => {
  const target = declared(() =>
    library({
      name: "x",
      deps: select({ ":c": [":a"], "//conditions:default": [] }),
      text: select({ "//conditions:default": "a" }).concat("b"),
    }),
  );
  expect(target.conditions).toEqual([label("//p:c")]);
  expect(target.get("text")).toBe("ab");
});

test("a computed default reads the other attributes, and follows their select()", () => {
  const machine = rule("machine", {
    attrs: { mode: attr.string(), _engine: attr.label({ default: ({ mode }) => `:engine_${String(mode)}` }) },
    implementation,
  });
  expect(declared(() => machine({ name: "x", mode: "a" })).get("_engine")).toBe(label("//p:engine_a"));
  const selected = declared(() => machine({ name: "x", mode: select({ ":c": "a", ":d": "b" }) })).get("_engine");
  expect(selected).toBeInstanceOf(Select);
  expect(repr(selected)).toBe('select({Label("//p:c"): Label("//p:engine_a"), Label("//p:d"): Label("//p:engine_b")})');
});

test("an outputs function names generated files", () => {
  const page = rule("page", { outputs: ({ name }) => ({ html: `${String(name)}.html` }), implementation });
  const { loader } = testWorkspace({ "BUILD.ts": () => page({ name: "x" }) });
  expect(loader.getTarget(label("//:x.html")).kind).toBe("generated file");
});

test("an initializer changes attributes, and cannot declare", () => {
  const attrs = { deps: attr.labelList() };
  const adds = rule("adds", {
    attrs,
    initializer: ({ deps }) => ({ deps: [...(deps as []), packageRelativeLabel(":more")] }),
    implementation,
  });
  expect(declared(() => adds({ name: "x", deps: [":a"] })).get("deps")).toEqual([label("//p:a"), label("//p:more")]);
  const declares = rule("declares", { initializer: () => void library({ name: "y" }), implementation });
  expect(() => declared(() => declares({ name: "x" }))).toThrow("computes a target's attributes");
});

test("package defaults reach every rule that does not set its own", () => {
  const ws = testWorkspace({
    "BUILD.ts": () => {
      library({ name: "before" });
      packageDefaults({
        defaultTestonly: true,
        defaultVisibility: ["//a:__pkg__"],
        defaultPackageMetadata: [":licence"],
      });
      library({ name: "own", testonly: false, visibility: [] });
    },
  });
  expect(ws.rule("//:before").testonly).toBe(true);
  expect(ws.rule("//:before").visibility).toEqual([label("//a:__pkg__")]);
  expect(ws.rule("//:before").get("package_metadata")).toEqual([label("//:licence")]);
  expect(ws.rule("//:own").testonly).toBe(false);
  expect(ws.rule("//:own").visibility).toEqual([label("//visibility:private")]);
});

test("existing_rule shows a select() with label strings and tuples", () => {
  const shown = inPackage(() => {
    library({ name: "x", deps: select({ ":c": ["//o:b"] }).prepend([":a"]) });
    return repr(existingRule("x")?.get("deps"));
  });
  expect(shown).toBe('select({"//conditions:default": (":a",)}) + select({":c": ("//o:b",)})');
});

test("a scratch package sees the real one and leaves nothing in it", () => {
  inPackage(() => {
    library({ name: "real" });
    const fine = tryInScratchPackage(() => {
      packageDefaults({ defaultTestonly: true });
      library({ name: "made", out: "made.txt" });
      exportsFiles(["a.txt"]);
    });
    expect(fine.targets.map((target) => target.label.name)).toEqual(["made.txt", "made", "a.txt"]);
    expect(fine.error).toBeUndefined();
    expect(tryInScratchPackage(() => library({ name: "real" })).error?.message).toContain("conflicts with existing");
    expect(declaredSoFar("made")).toBeUndefined();
    expect(declaredSoFar("real")?.package.defaults.testonly).toBe(false);
  });
});

test("package functions need a package", () => {
  expect(packageName).toThrow("package_name() can only be used while evaluating a BUILD file or a macro");
});
