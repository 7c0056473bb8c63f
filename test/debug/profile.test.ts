import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { tempWorkspace } from "../cli/test-support/temp-workspace";

const GROWING = "Lines that flatten a depset which grows with the graph";

/** A chain of libraries, each behind an alias, and a few programs over it. */
const chain = (...lines: string[]) =>
  tempWorkspace({
    "defs.bzl": `Info = provider()

def _library(ctx):
    below = [dep[Info].names for dep in ctx.attr.deps]
    own = depset([ctx.label.name + str(i) for i in range(len(ctx.label.name))]).to_list()
${lines.map((line) => `    ${line}\n`).join("")}    return Info(names = names)

def _program(ctx):
    return Info(count = len(ctx.attr.deps[0][Info].names.to_list()))

library = rule(_library, attrs = {"deps": attr.label_list()})
program = rule(_program, attrs = {"deps": attr.label_list()})

def layer(i):
    library(name = "l" + "x" * i, deps = [":a%d" % (i - 1)] if i else [])
    native.alias(name = "a%d" % i, actual = "l" + "x" * i)
    program(name = "p%d" % i, deps = [":a%d" % i])
`,
    BUILD: 'load(":defs.bzl", "layer")\n[layer(i) for i in range(30)]\n',
  });

const NESTED = "names = depset([ctx.label.name], transitive = below)";

test.each([
  ["flattens its own set", [NESTED, "count = len(names.to_list())"], 7],
  [
    "copies its dependencies' sets",
    ["names = depset([ctx.label.name] + [n for part in below for n in part.to_list()])"],
    6,
  ],
])("it names the line of a rule that %s", async (_, lines, line) => {
  const { stderr } = await chain(...lines).run("build //... --profile=trace.json");
  const rows = stderr.split(`${GROWING}:\n`)[1].split("\n\n")[0].trimEnd().split("\n").slice(1);
  expect(rows).toEqual([expect.stringMatching(new RegExp(` defs\\.bzl:${line}$`))]);
});

test("it is silent on the mended rule, and gives the same steps on every run", async () => {
  const folder = chain(NESTED);
  const { code, stderr } = await folder.run("build //... --profile=trace.json");
  expect([code, stderr.includes(GROWING)]).toEqual([0, false]);
  expect(stderr).toMatch(
    /Rules and aspects.*\n.*\n +[\d,]+ +30 {2}rule library \(defs\.bzl:3\)\n +[\d,]+ +30 {2}rule program/,
  );
  expect(stderr).toMatch(/Macros.*\n.*\n +[\d,]+ +30 {2}layer \(defs\.bzl:15\)\n/);
  expect(stderr).toMatch(/The deepest depsets:\n.*\n +30 {2}defs\.bzl:6\n/);
  expect((await folder.run("build //... --profile=trace.json")).stderr).toBe(stderr);
});

test("version 1 of the trace is as it was stored", async () => {
  const folder = chain(NESTED);
  await folder.run("build //:l --profile=trace.json");
  const timeless = (text: string) => {
    const { otherData, traceEvents } = JSON.parse(text);
    const own = traceEvents.filter(({ cat }) => cat === "analysis");
    return [otherData, own.map(({ ts, dur, name, ...rest }) => [typeof ts, typeof dur, name.split(" in ")[0], rest])];
  };
  expect(timeless(folder.read("trace.json"))).toEqual(
    timeless(readFileSync(join(__dirname, "stored/trace-1.json"), "utf8")),
  );
});

test("in an rc file the flag is ignored", async () => {
  const folder = chain(NESTED);
  folder.write({ ".bazelrc": "build --profile=trace.json\n" });
  expect([(await folder.run("build //:l")).stderr, existsSync(folder.path("trace.json"))]).toEqual(["", false]);
});
