import {
  attr,
  DefaultInfo,
  depset,
  type File,
  type Label,
  label,
  native,
  rule,
  select,
  type Target,
  toPlain,
  workspace,
} from "rulesim";
import { inspect, is, paths } from "./test-support/inspect";

const names = (targets: Iterable<Target>) => [...targets].map((target) => target.label.name);

const EVERY_TYPE = {
  flag: attr.bool(),
  count: attr.int({ default: 3, values: [1, 3] }),
  word: attr.string({ values: ["a", "b"], default: "a" }),
  counts: attr.intList(),
  words: attr.stringList({ default: ["w"] }),
  env: attr.stringDict(),
  groups: attr.stringListDict(),
  main: attr.label({ allowSingleFile: [".txt"] }),
  deps: attr.labelList({ allowFiles: true }),
  renames: attr.labelKeyedStringDict({ allowFiles: true }),
  byName: attr.stringKeyedLabelDict({ allowFiles: true }),
  byKind: attr.labelListDict({ allowFiles: true }),
};

const everything = inspect(EVERY_TYPE, ({ attr, files, file }) => ({
  scalars: [is<boolean>(attr.flag), is<number>(attr.count), is<string>(attr.word)],
  lists: [is<readonly number[]>(attr.counts), is<readonly string[]>(attr.words)],
  env: attr.env.get("K"),
  groups: attr.groups.get("g"),
  main: [attr.main?.label.name, file.main?.path],
  deps: names(attr.deps),
  renames: [...attr.renames].map(([target, name]) => `${target.label.name}=${name}`),
  byName: attr.byName.get("n")?.label.name,
  byKind: names(attr.byKind.get("k") ?? []),
  files: [files.deps, files.renames, files.byName, files.byKind].map(paths),
}));

test("every type of attribute arrives as its type says", () => {
  const seen = everything.of({
    flag: true,
    count: 1,
    word: "b",
    counts: [1, 2],
    words: [],
    env: { K: "v" },
    groups: new Map([["g", ["x", "y"]]]),
    main: "m.txt",
    deps: ["a", label("//:b")],
    renames: { c: "see" },
    byName: { n: "d" },
    byKind: { k: ["e", "f"] },
  });
  expect(seen).toEqual({
    scalars: [true, 1, "b"],
    lists: [[1, 2], []],
    env: "v",
    groups: ["x", "y"],
    main: ["m.txt", "m.txt"],
    deps: ["a", "b"],
    renames: ["c=see"],
    byName: "d",
    byKind: ["e", "f"],
    files: [["a", "b"], ["c"], ["d"], ["e", "f"]],
  });
});

test("an attribute that is left out, undefined or null has its default", () => {
  const defaults = { scalars: [false, 3, "a"], lists: [[], ["w"]], main: [undefined, undefined], deps: [] };
  expect(everything.of({})).toMatchObject(defaults);
  expect(everything.of({ count: undefined, words: null, main: null })).toMatchObject(defaults);
});

test("a value that an attribute does not allow is an error", () => {
  expect(() => everything.of({ word: "c" })).toThrow("has to be one of 'a' or 'b' instead of 'c'");
  expect(() => everything.of({ main: "m.c" })).toThrow(/expected \.txt/);
  expect(() => everything.of({ counts: [1.5] })).toThrow("expected value of type 'int'");
  expect(() => inspect({ xs: attr.stringList({ allowEmpty: false }) }, () => 1).of({})).toThrow("must be non empty");
});

test("select() works on each shape, and adds up", () => {
  const mode = { ":opt": "b", "//conditions:default": "a" };
  const given = {
    word: select(mode),
    count: select({ ":opt": 1, "//conditions:default": null }),
    words: select({ ":opt": ["o"], "//conditions:default": [] })
      .prepend(["first"])
      .concat(["x"], select({ ":opt": ["y"], "//conditions:default": [] })),
    env: select<Record<string, string>>({ ":opt": { K: "fast" }, "//conditions:default": {} }).prepend({ K: "slow" }),
  };
  const before = () => native.configSetting({ name: "opt", values: { compilation_mode: "opt" } });
  expect(everything.of(given, { before })).toMatchObject({
    scalars: [false, 3, "a"],
    lists: [[], ["first", "x"]],
    env: "slow",
  });
  expect(everything.of(given, { before, flags: { compilation_mode: "opt" } })).toMatchObject({
    scalars: [false, 1, "b"],
    lists: [[], ["first", "o", "x", "y"]],
    env: "fast",
  });
  expect(() => everything.of({ word: select({ ":opt": "b" }, { noMatchError: "use -c opt" }) }, { before })).toThrow(
    "use -c opt",
  );
});

test("a default can be computed from other attributes, even from a select()", () => {
  const themed = inspect(
    {
      theme: attr.string({ default: "light" }),
      _sheet: attr.label({ allowSingleFile: true, default: ({ theme }: { theme: string }) => `//:${theme}.css` }),
      _extras: attr.labelList({ allowFiles: true, default: ({ name }) => [`//:${String(name)}.js`] }),
    },
    (ctx) => [ctx.file._sheet?.path, ...paths(ctx.files._extras)],
  );
  const before = () => {
    native.exportsFiles(["light.css", "dark.css", "x.js"]);
    native.configSetting({ name: "night", defineValues: { night: "1" } });
  };
  const theme = select({ ":night": "dark", "//conditions:default": "light" });
  expect(themed.of({}, { before })).toEqual(["light.css", "x.js"]);
  expect(themed.of({ theme }, { before, flags: { define: "night=1" } })).toEqual(["dark.css", "x.js"]);
});

test("outputs come from attributes, templates or a function, and are targets", () => {
  const page = rule("page", {
    attrs: { main: attr.output({ mandatory: true }), spare: attr.output(), parts: attr.outputList() },
    outputs: { html: "%{name}.html" },
    implementation(ctx) {
      expect([is<Label>(ctx.attr.main).name, ctx.outputs.spare]).toEqual(["main.txt", null]);
      for (const out of is<File[]>([ctx.outputs.main, ctx.outputs.html, ...ctx.outputs.parts]))
        ctx.actions.write(out, "");
    },
  });
  const archive = rule("archive", {
    attrs: { format: attr.string({ default: "ZIP" }) },
    outputs: ({ name, format }) => ({ packed: `${name}.${format.toLowerCase()}` }),
    implementation(ctx) {
      ctx.actions.write(ctx.outputs.packed, "");
      return DefaultInfo({ files: depset([ctx.outputs.packed]) });
    },
  });
  const ws = workspace({
    BUILD() {
      page({ name: "p", main: "main.txt", parts: ["1.txt", "2.txt"] });
      archive({ name: "a" });
    },
  });
  expect(ws.query("kind('generated file', //:*)")).toEqual([
    "//:1.txt",
    "//:2.txt",
    "//:a.zip",
    "//:main.txt",
    "//:p.html",
  ]);
  expect(is<string[]>(toPlain(ws.analyze("//:p").files) as string[]).sort()).toEqual([
    "1.txt",
    "2.txt",
    "main.txt",
    "p.html",
  ]);
  expect(toPlain(ws.analyze("//:a.zip").files)).toEqual(["a.zip"]);
});

test("an initializer changes what the call gave", () => {
  const library = rule("library", {
    attrs: { deps: attr.labelList({ allowFiles: true }), title: attr.string(), quiet: attr.bool() },
    initializer: ({ name, deps = [], title }) => ({
      deps: Array.isArray(deps) ? [...deps, ":runtime"] : deps,
      title: title ?? name.toUpperCase(),
    }),
    implementation() {},
  });
  const ws = workspace({
    BUILD() {
      native.filegroup({ name: "runtime" });
      library({ name: "lib", deps: ["a.txt"], quiet: true });
    },
  });
  const { attrs } = ws.analyze("//:lib");
  expect([names(attrs.deps as Target[]), attrs.title, attrs.quiet]).toEqual([["a.txt", "runtime"], "LIB", true]);
});

test("a rule can extend another, and takes its attributes too", () => {
  const base = rule("base", {
    attrs: { text: attr.string({ mandatory: true }) },
    implementation(ctx) {
      const out = ctx.actions.declareFile("base.txt");
      ctx.actions.write(out, ctx.attr.text);
      return DefaultInfo({ files: depset([out]) });
    },
  });
  const signed = rule("signed", {
    parent: base,
    attrs: { by: attr.string() },
    implementation(ctx) {
      ctx.actions.write(ctx.actions.declareFile("signature.txt"), ctx.attr.by);
      return ctx.super();
    },
  });
  const { actions, files } = workspace({ BUILD: () => signed({ name: "x", text: "hi", by: "me" }) }).analyze("//:x");
  expect([actions.map(({ content }) => content), toPlain(files)]).toEqual([["me", "hi"], ["base.txt"]]);
  // @ts-expect-error the parent's attribute is mandatory
  expect(() => workspace({ BUILD: () => signed({ name: "x" }) }).load("//:x")).toThrow("mandatory attribute 'text'");
});
