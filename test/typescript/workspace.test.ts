import { aspect, attr, native, openWorkspace, provider, rule, select, toPlain, workspace } from "rulesim";
import { TempFolder, tempWorkspace } from "../cli/test-support/temp-workspace";
import { errorOf } from "./test-support/errors";

const ModeInfo = provider<{ mode: string | undefined }>("ModeInfo");
const ran: string[] = [];
const probe = rule("probe", {
  attrs: { word: attr.string(), deps: attr.labelList() },
  implementation(ctx) {
    ran.push(ctx.label.name);
    return [ModeInfo({ mode: ctx.var.get("COMPILATION_MODE") })];
  },
});

function probes() {
  native.configSetting({ name: "opt", values: { compilation_mode: "opt" } });
  probe({ name: "leaf" });
  probe({ name: "top", deps: [":leaf"], word: select({ ":opt": "fast", "//conditions:default": "slow" }) });
}

test("load() gives the graph and runs no rule; analyze() runs each once", () => {
  const ws = workspace({ BUILD: probes });
  ran.length = 0;
  const graph = ws.load("//:top");
  expect(graph.outNeighbors("//:top").sort()).toEqual(["//:leaf", "//:opt"]);
  expect(graph.getNodeAttribute("//:top", "kind")).toBe("probe rule");
  expect(ran).toEqual([]);
  expect(ws.analyze("//:top")).toBe(ws.analyze("//:top"));
  expect(ran).toEqual(["leaf", "top"]);
});

test("a call's flags win over the workspace's, which win over .bazelrc", () => {
  const files = { BUILD: probes, ".bazelrc": "build -c dbg\nbuild:release -c opt" };
  const mode = (...[options, flags]: [Parameters<typeof workspace>[1]?, Record<string, string>?]) =>
    workspace(files, options).analyze("//:top", { flags }).get(ModeInfo).mode;
  expect(mode()).toBe("dbg");
  expect(mode({ bazelrc: false })).toBe("fastbuild");
  expect(mode({ configs: ["release"] })).toBe("opt");
  expect(mode({ flags: { compilation_mode: "opt" } })).toBe("opt");
  expect(mode({ flags: { compilation_mode: "opt" } }, { compilation_mode: "fastbuild" })).toBe("fastbuild");
  expect(workspace(files, { configs: ["release"] }).analyze("//:top").attrs.word).toBe("fast");
});

test("analyze() applies aspects, and can take the exec configuration", () => {
  const KindInfo = provider<{ kind: string }>("KindInfo");
  const kinds = aspect("kinds", { implementation: (_, ctx) => [KindInfo({ kind: ctx.rule.kind })] });
  const ws = workspace({ BUILD: probes });
  expect(ws.analyze("//:top", { aspects: [kinds] }).get(KindInfo).kind).toBe("probe");
  expect(ws.analyze("//:top", { exec: true }).get(ModeInfo).mode).toBe("opt");
});

test("analyze() refuses an incompatible target", () => {
  const ws = workspace({ BUILD: 'filegroup(name = "x", target_compatible_with = ["@platforms//os:windows"])' });
  expect(() => ws.analyze("//:x")).toThrow("incompatible");
});

test("a misspelt option is an error", () => {
  expect(() => workspace({}, { flag: {} } as object)).toThrow("did you mean 'flags'");
  expect(() => workspace({ "../BUILD": "" })).toThrow("inside the workspace");
  expect(() => workspace({ BUILD: probes }).analyze("//:top", { flags: { compilation_mode: "x" } })).toThrow(
    "fastbuild",
  );
});

test("test() throws for a package that does not load, as it may be hiding tests", () => {
  const ws = workspace({ "a/BUILD": "", "b/BUILD": "oops(" });
  expect(ws.test("//a:all")).toEqual([]);
  expect(errorOf(() => ws.test("//...")).message).toMatch(/^b\/BUILD:1:\d+: /);
});

test("a module's functions print to the workspace, keep to its limits, and fail with their line", () => {
  const printed: string[] = [];
  const source = `
def _half(n):
    if n % 2:
        fail("odd")
    print(n)
    return {"half": n // 2, "pair": (n, 0.5)}

def spin():
    for _ in range(100000):
        pass

maths = struct(half = _half)`;
  const options = { onPrint: (text: string) => printed.push(text), maxComputationSteps: 1000 };
  const { _half, maths, spin } = workspace({ BUILD: "", "m.bzl": source }, options).module("//:m.bzl");
  expect(toPlain(_half(4))).toEqual({ half: 2, pair: [4, 0.5] });
  expect(printed).toEqual(["4"]);
  expect(() => maths.half(3)).toThrow(/^m\.bzl:4:13: Error in fail: odd\n.*fail\("odd"\)/);
  expect(errorOf(spin).kind).toBe("limit");
});

test("update() replaces a file that was given as values", () => {
  const ws = workspace({ "d.ts": { NAME: "a" }, BUILD: 'load(":d.ts", "NAME")\nfilegroup(name = NAME)' });
  expect(ws.query("//:all")).toEqual(["//:a"]);
  ws.update({ "d.ts": { NAME: "b" } });
  expect(ws.query("//:all")).toEqual(["//:b"]);
  ws.update({ BUILD: () => native.filegroup({ name: "c" }) });
  ws.query("//:all");
  ws.update({ BUILD: () => native.filegroup({ name: "d" }) });
  expect(ws.query("//:all")).toEqual(["//:d"]);
  ws.update({ BUILD: "" });
  expect(ws.query("//:all")).toEqual([]);
});

test("a workspace in memory can use a module on disk", () => {
  const { root } = new TempFolder({ "MODULE.bazel": 'module(name = "lib")', BUILD: "", "a.bzl": "A = 7" });
  const ws = workspace({ "MODULE.bazel": 'bazel_dep(name = "lib", version = "1")' }, { overrideModule: { lib: root } });
  expect(ws.module("@lib//:a.bzl").A).toBe(7);
});

test("openWorkspace() finds the root from a subfolder, and refresh() sees an edit", () => {
  const folder = tempWorkspace({ "a/BUILD": 'filegroup(name = "old")' });
  const ws = openWorkspace(folder.path("a"));
  expect([ws.root, ws.query("//..."), ws.refresh()]).toEqual([folder.root, ["//a:old"], false]);
  folder.write({ "a/BUILD": 'filegroup(name = "new")' });
  expect([ws.refresh(["a/BUILD"]), ws.query("//...")]).toEqual([true, ["//a:new"]]);
  expect(() => openWorkspace(new TempFolder().root)).toThrow("is not in a workspace");
});
