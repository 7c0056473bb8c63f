import {
  aspect,
  attr,
  depset,
  type Depset,
  native,
  OutputGroupInfo,
  provider,
  rule,
  ToolchainInfo,
  toPlain,
  workspace,
} from "rulesim";
import { is, paths } from "./test-support/inspect";

const LibraryInfo = provider("LibraryInfo");
const NamesInfo = provider<{ names: Depset<string> }>("NamesInfo");
const CountInfo = provider<{ count: number }>("CountInfo");

const library = rule("library", {
  attrs: { srcs: attr.labelList({ allowFiles: true }), deps: attr.labelList(), data: attr.labelList() },
  provides: [LibraryInfo],
  implementation: () => [LibraryInfo()],
});

const names = aspect("names", {
  attrAspects: ["deps"],
  attrs: { prefix: attr.string({ values: ["", "lib"] }) },
  requiredProviders: [LibraryInfo],
  provides: [NamesInfo],
  implementation(target, ctx) {
    const below = ctx.rule.targets("deps").filter((dep) => dep.has(NamesInfo));
    const transitive = below.map((dep) => dep.get(NamesInfo).names);
    return NamesInfo({ names: depset([is<string>(ctx.attr.prefix) + target.label.name], { transitive }) });
  },
});

function libraries() {
  library({ name: "top", deps: [":mid", ":group"], data: [":aside"] });
  library({ name: "mid", srcs: ["mid.c"], deps: [":leaf"] });
  library({ name: "leaf", srcs: ["leaf.c"] });
  library({ name: "aside" });
  native.filegroup({ name: "group" });
}
const ws = workspace({ BUILD: libraries });

test("an aspect follows its attributes to the rules that it asks for", () => {
  expect(toPlain(ws.analyze("//:top", { aspects: [names] }).get(NamesInfo).names)).toEqual(["leaf", "mid", "top"]);
});

test("its parameters come from the rule that asks for it, or from the caller", () => {
  const report = rule("report", {
    attrs: { of: attr.label({ mandatory: true, aspects: [names] }), prefix: attr.string() },
    implementation: (ctx) => [ctx.attr.of.get(NamesInfo)],
  });
  const withReport = workspace({ BUILD: () => (libraries(), report({ name: "r", of: ":mid", prefix: "lib" })) });
  const fromCaller = ws.analyze("//:mid", { aspects: [names], aspectsParameters: { prefix: "lib" } });
  for (const target of [withReport.analyze("//:r"), fromCaller]) {
    expect(target.get(NamesInfo).names.toList()).toEqual(["libleaf", "libmid"]);
  }
  expect(() => ws.analyze("//:mid", { aspects: [names], aspectsParameters: { prefix: "x" } })).toThrow("prefix");
});

test("it sees another aspect's providers if it requires that aspect, or those providers", () => {
  const counter = (name: string, options: object) =>
    aspect(name, {
      ...options,
      implementation: (target) =>
        CountInfo({ count: target.has(NamesInfo) ? target.get(NamesInfo).names.toList().length : -1 }),
    });
  const count = (...aspects: (typeof names)[]) => ws.analyze("//:top", { aspects }).get(CountInfo).count;
  expect(count(counter("requires", { requires: [names] }))).toBe(3);
  expect(count(names, counter("stacked", { requiredAspectProviders: [NamesInfo] }))).toBe(3);
  expect(count(names, counter("blind", {}))).toBe(-1);
});

test("it registers actions and output groups, with a tool of its own", () => {
  const lint = aspect("lint", {
    attrAspects: ["*"],
    attrs: { _rules: attr.label({ default: "//:mid.c", allowSingleFile: true }) },
    implementation(target, ctx) {
      const report = ctx.actions.declareFile(`${target.label.name}.${ctx.rule.kind}.lint`);
      const inputs = [ctx.file._rules, ...(ctx.rule.files.srcs ?? [])];
      ctx.actions.runShell({ command: "lint", inputs, outputs: [report], mnemonic: "Lint" });
      const transitive = ["deps", "data"]
        .flatMap((name) => ctx.rule.targets(name))
        .map((dep) => dep.get(OutputGroupInfo).lint);
      return [OutputGroupInfo({ lint: depset([report], { transitive }) })];
    },
  });
  const reports = ws.analyze("//:top", { aspects: [lint] }).get(OutputGroupInfo).lint;
  expect(paths(reports)).toEqual([
    "leaf.library.lint",
    "mid.library.lint",
    "group.filegroup.lint",
    "aside.library.lint",
    "top.library.lint",
  ]);
  expect(paths(ws.analyze("//:leaf", { aspects: [lint] }).actions[0].inputs)).toEqual(["mid.c", "leaf.c"]);
});

test("it can follow a rule's toolchains", () => {
  const kit = rule("kit", { implementation: () => [ToolchainInfo()] });
  const user = rule("user", { toolchains: ["//:type"], implementation() {} });
  const kits = aspect("kits", {
    toolchainsAspects: ["//:type"],
    implementation(target, { rule: { toolchains } }) {
      const transitive = toolchains.has("//:type") ? [toolchains.get("//:type").get(NamesInfo).names] : [];
      return NamesInfo({ names: depset([target.label.name], { transitive }) });
    },
  });
  const BUILD = () => {
    native.toolchainType({ name: "type" });
    kit({ name: "kit" });
    native.toolchain({ name: "registered", toolchain: ":kit", toolchainType: ":type" });
    user({ name: "user" });
  };
  const target = workspace({ BUILD }).analyze("//:user", {
    aspects: [kits],
    flags: { extra_toolchains: "//:registered" },
  });
  expect(target.get(NamesInfo).names.toList()).toEqual(["kit", "user"]);
});

test("one that a file exports can be named as --aspects names it", () => {
  const named = workspace({ BUILD: libraries, "aspects.ts": { names } }).analyze("//:leaf", {
    aspects: ["//:aspects.ts%names"],
  });
  expect(named.get(NamesInfo).names.toList()).toEqual(["leaf"]);
});
