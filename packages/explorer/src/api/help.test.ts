import { attr, rule, workspace, aspect } from "rulesim";
import { MAJORS } from "@rulesim/versions";
import { nameEntries } from "../../../../scripts/compatibility/entries";
import { apiHelp } from "./help";
import { calleeAt, namesAt } from "./look-up";
import { TOPICS } from "./topics";

const HELP = { 8: apiHelp(8), 9: apiHelp(9) };

/** The place is marked with a bar. */
function at(path: string, marked: string, major: 8 | 9 = 8) {
  const source = { help: HELP[major], path, text: marked.replace("|", "") };
  const start = marked.indexOf("|");
  return { names: namesAt(source, start).map(({ name }) => name), keywords: calleeAt(source, start)?.keywords };
}

describe.each(MAJORS)("as Bazel %d", (major) => {
  const { starlark, typeScript } = HELP[major];

  test("each name of the compatibility page is offered, with its limit", () => {
    for (const topic of TOPICS) {
      const offered = new Map(starlark.get(topic === "rules" ? "build" : topic)?.map((entry) => [entry.name, entry]));
      const entries = nameEntries(topic, major);
      expect(
        entries.map(({ name }) => [topic, name, offered.has(name) && (offered.get(name)?.limit ?? "supported")]),
      ).toEqual(entries.map(({ name, status }) => [topic, name, expect.stringContaining(status)]));
    }
  });

  test("each name has a description", () => {
    const bare = [...starlark, ...typeScript].flatMap(([topic, entries]) =>
      entries.filter(({ description }) => !description).map(({ name }) => `${topic}: ${name}`),
    );
    expect(bare).toEqual([]);
  });
});

test("TypeScript is offered only the members that its values have", () => {
  // Some members of `ctx` are only a rule's, and some only an aspect's.
  const found = new Map<string, Set<string>>();
  const offered = (topic: string) => (HELP[9].typeScript.get(topic) ?? []).map(({ name }) => name);
  const look = (values: Record<string, object>) => {
    for (const [topic, value] of Object.entries(values))
      found.set(topic, new Set([...(found.get(topic) ?? []), ...offered(topic).filter((name) => name in value)]));
  };
  const visitor = aspect("visitor", {
    implementation(_, ctx) {
      look({ ctx, "ctx.rule": ctx.rule });
      return [];
    },
  });
  const looker = rule("looker", {
    attrs: { of: attr.label({ aspects: [visitor] }) },
    implementation(ctx) {
      const { actions, configuration, label } = ctx;
      const file = actions.declareFile(label.name);
      actions.write({ output: file, content: "" });
      if (ctx.attr.of)
        look({
          ctx,
          "ctx.actions": actions,
          "ctx.configuration": configuration,
          Args: actions.args(),
          File: file,
          Label: label,
          runfiles: ctx.runfiles(),
        });
      return [];
    },
  });
  workspace({ BUILD: () => (looker({ name: "a", of: ":b" }), looker({ name: "b" })) }).analyze("//:a");
  expect([...found.values()].filter(({ size }) => size > 0)).toHaveLength(8);
  for (const [topic, names] of found) expect(names).toEqual(new Set(offered(topic)));
});

test.each([
  ["a.bzl", "|", "provider", "glob"],
  ["BUILD", "|", "glob", "provider"],
  ["a.bzl", "native.|", "filegroup", "rule"],
  ["a.bzl", "x = ctx.actions.|", "declare_file", "declareFile"],
  ["a.ts", "x = ctx.actions.|", "declareFile", "declare_file"],
  ["a.ts", "attr.|", "labelList", "label_list"],
  ["a.ts", "|", "analysisTestTransition", "len"],
  ["a.bzl", "out = ctx.actions.declare_file('x')\nout.|", "short_path", "run"],
  ["a.ts", "const args = ctx.actions.args();\nargs.|", "addAll", "run"],
  ["a.bzl", "dep.label.|", "package", "path"],
  ["a.bzl", 'ctx.attr.|\n{"text": attr.string()}', "text", "string"],
])("in %s, %j offers %s and not %s", (path, marked, offered, other) => {
  const { names } = at(path, marked);
  expect([names.includes(offered), names.includes(other)]).toEqual([true, false]);
});

test("nothing is offered for an unknown value, or in a file of neither language", () => {
  expect([at("a.bzl", "thing.|").names, at("a.bzl", "f().|").names, at("a.txt", "|").names]).toEqual([[], [], []]);
});

test("names and keywords follow the version", () => {
  const has = (major: 8 | 9) => [
    at("a.bzl", "attr.|", major).names.includes("label_list_dict"),
    at("a.bzl", "ctx.actions.write(|", major).keywords?.includes("mnemonic"),
  ];
  expect([has(8), has(9)]).toEqual([
    [false, false],
    [true, true],
  ]);
});

test("keywords are those of the call that is open", () => {
  expect(at("BUILD", 'filegroup(\n  name = "a(", # (\n  srcs = glob(["*"]),\n  |').keywords).toContain("visibility");
  expect(at("a.ts", "ctx.actions.run({ outputs: [a], |").keywords).toContain("progressMessage");
  expect(at("BUILD", "filegroup(srcs = [a, |").keywords).toBeUndefined();
  expect(at("BUILD", "filegroup(srcs = |").keywords).toBeUndefined();
});
