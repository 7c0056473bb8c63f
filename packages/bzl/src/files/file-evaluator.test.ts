import { languageSupport } from "@rulesim/languages";
import { Loader, type RuleTarget } from "@rulesim/loading";
import {
  attr,
  DEFAULT_MAX_DEPSET_DEPTH,
  type Environment,
  Languages,
  type MemoryFile,
  MemoryFileSystem,
  PackageId,
  parseLabel,
  rule,
  SourceTree,
  type TraceEvent,
  Tracker,
} from "@rulesim/model";
import { bazelProfile } from "@rulesim/versions";
import { Coverage, RulesimError } from "@rulesim/starlark";
import { ModuleGraph } from "@rulesim/modules";
import { FileEvaluator } from "./file-evaluator";

function open(sources: Record<string, MemoryFile>) {
  const printed: string[] = [];
  const events: TraceEvent[] = [];
  const coverage = new Coverage();
  const environment: Environment = {
    tracker: new Tracker("reads and readers"),
    thread: { print: (text) => printed.push(text) },
    maxSourceSize: undefined,
    bazel: bazelProfile(),
    languages: new Languages(bazelProfile().languages, () => languageSupport(environment)),
    maxDepsetDepth: DEFAULT_MAX_DEPSET_DEPTH,
    coverage,
    trace: (event) => events.push(event),
    warn: () => undefined,
    mainMapping: () => repositories.mainMapping(),
    loadModule: (label) => evaluator.loadModule(label),
    loadsOf: (label) => evaluator.loadsOf(label),
  };
  const memory = new MemoryFileSystem("/ws", Object.entries({ "MODULE.bazel": "", BUILD: "", ...sources }));
  const files = new SourceTree(memory, environment.tracker, environment.warn);
  const repositories: ModuleGraph = new ModuleGraph(environment, files, { root: "/ws" });
  const evaluator: FileEvaluator = new FileEvaluator(environment, () => repositories, undefined);
  const loader = new Loader(environment, repositories, evaluator);
  const label = (text: string) =>
    parseLabel(text, { packageId: PackageId.of("", ""), mapping: repositories.mainMapping() });
  const load = (pattern = "//:all") => loader.matchPattern(pattern).targets as RuleTarget[];
  return {
    evaluator,
    loader,
    label,
    load,
    printed,
    events,
    coverage,
    edit(path: string, text: string) {
      memory.write(path, text);
      files.refresh();
    },
    failure(pattern?: string): RulesimError {
      try {
        load(pattern);
      } catch (error) {
        if (error instanceof RulesimError) return error;
        throw error;
      }
      throw new Error("expected an error");
    },
  };
}

const placeOf = ({ location }: Partial<Pick<RulesimError, "location">>) => `${location?.file}:${location?.line}`;

describe("a chain of 2,000 loads", () => {
  const chain = (last: string) => {
    const links = Array.from({ length: 2000 }, (_, i) => [`f${i}.bzl`, `load(":f${i + 1}.bzl", M = "N")\nN = M + 1`]);
    return open({ ...Object.fromEntries(links), "f2000.bzl": last, BUILD: 'load(":f0.bzl", "N")\nprint(N)' });
  };

  test("is evaluated, and again after an edit to its end", () => {
    const ws = chain("N = 0");
    ws.load();
    ws.edit("f2000.bzl", "N = 1");
    ws.load();
    expect(ws.printed).toEqual(["2000", "2001"]);
    expect(ws.evaluator.loadsOf(ws.label("//:f0.bzl")).length).toBe(2000);
  });

  test("reports an error at its end briefly", () => {
    const error = chain('fail("deep")').failure();
    expect(placeOf(error)).toBe("/ws/f2000.bzl:1");
    expect(error.notes.length).toBeLessThan(15);
  });

  test("reports a cycle, until it is broken", () => {
    const ws = chain('load(":f0.bzl", M = "N")\nN = M');
    expect(ws.failure().message).toContain("cycle detected in extension files");
    ws.edit("f2000.bzl", "N = 0");
    ws.load();
    expect(ws.printed).toEqual(["2000"]);
  });
});

test("a file runs once however many load it, and an edit reruns only its dependents", () => {
  const uses = 'load("//:shared.bzl", "A")\nprint(package_name(), A)';
  const ws = open({
    "shared.bzl": 'print("shared")\nA = 1',
    "a/BUILD": uses,
    "b/BUILD": uses,
    "c/BUILD": 'print("c")',
  });
  ws.load("//...");
  expect(ws.printed.splice(0)).toEqual(["shared", "a 1", "b 1", "c"]);
  ws.edit("shared.bzl", "A = 2");
  ws.load("//...");
  expect(ws.printed).toEqual(["a 2", "b 2"]);
});

test("a missing file is blamed on each load of it, until it exists", () => {
  const ws = open({ "a/BUILD": 'load("//:x.bzl", "A")', "b/BUILD": '\nload("//:x.bzl", "A")' });
  expect(["//a:all", "//b:all"].map((pattern) => placeOf(ws.failure(pattern)))).toEqual([
    "/ws/a/BUILD:1",
    "/ws/b/BUILD:2",
  ]);
  ws.edit("x.bzl", "A = 1");
  expect(ws.load("//...")).toEqual([]);
});

test.each(["//:../x.bzl", "//..:x.bzl", "../x.bzl", "@@..//:x.bzl"])("load(%j) cannot leave the repository", (text) => {
  expect(open({ BUILD: `load("${text}", "A")` }).failure().message).toContain("in load statement: invalid");
});

test("what a built-in repository lacks is unsupported", () => {
  const ws = open({
    "file/BUILD": 'load("@bazel_tools//tools/absent:x.bzl", "A")',
    "symbol/BUILD": 'load("@rules_testing//lib:test_suite.bzl", "absent")',
  });
  for (const pattern of ["//file:all", "//symbol:all", "@bazel_tools//absent:x", "@bazel_tools//tools:absent"]) {
    expect(ws.failure(pattern).kind).toBe("unsupported");
  }
});

describe("macros", () => {
  const sources = {
    "defs.bzl": [
      "def inner(name):",
      "    native.filegroup(name = name)",
      "def outer(name):",
      '    inner(name + "_a")',
      '    inner(name + "_b")',
    ].join("\n"),
    BUILD: 'load(":defs.bzl", "outer")\nouter(name = "x")',
  };

  test("are traced in order", () => {
    const ws = open(sources);
    ws.load();
    expect(ws.events.map(({ kind, name }) => `${kind}: ${name}`)).toEqual([
      "file loaded: /ws/defs.bzl",
      "file loaded: /ws/BUILD",
      "macro called: outer",
      "macro called: inner",
      "target declared: filegroup rule",
      "macro called: inner",
      "target declared: filegroup rule",
    ]);
  });

  test("are covered, while BUILD files are not", () => {
    const ws = open(sources);
    ws.load();
    expect(ws.coverage.files().map(({ file }) => file)).toEqual(["/ws/defs.bzl"]);
  });

  test("that declare one name twice give both places", () => {
    const error = open({ ...sources, BUILD: `${sources.BUILD}\nfilegroup(name = "x_b")` }).failure();
    expect(placeOf(error)).toBe("/ws/BUILD:3");
    expect(error.notes.slice(0, 3).map(placeOf)).toEqual(["/ws/BUILD:2", "/ws/defs.bzl:5", "/ws/defs.bzl:2"]);
  });
});

describe("TypeScript", () => {
  test("exports are frozen Starlark values, and a rule learns its package", () => {
    const thing = rule("thing", { attrs: { words: attr.stringList() }, implementation: () => [] });
    const ws = open({
      "lib/BUILD": "",
      "lib/defs.ts": { exports: () => ({ thing, TABLE: { words: ["a"] } }) },
      BUILD: 'load("//lib:defs.ts", "TABLE", "thing")\nthing(name = "x", words = TABLE["words"])',
      "mutates/BUILD": 'load("//lib:defs.ts", "TABLE")\nTABLE["words"].append("b")',
    });
    expect(ws.load()[0].get("words")).toEqual(["a"]);
    expect(thing.definition.definedIn).toBe(PackageId.of("", "lib"));
    expect(ws.failure("//mutates:all").message).toContain("frozen");
  });

  test("text is refused without a loader", () => {
    const ws = open({ BUILD: 'load(":x.ts", "A")', "x.ts": "", "a/BUILD.ts": "" });
    expect(ws.failure().message).toContain("--notypescript");
    expect(ws.failure("//a:all").message).toContain("--notypescript");
  });

  test.each([
    [undefined, "has no default export"],
    [[], "needs a function as its default export"],
    [async () => undefined, "exports an async function"],
    [() => Promise.resolve(), "returned a promise"],
  ])("a BUILD.ts whose default export is %p is refused", (value, message) => {
    const error = open({ "a/BUILD.ts": { exports: () => ({ default: value }) } }).failure("//a:all");
    expect(error.message).toContain(message);
    expect(placeOf(error)).toBe("/ws/a/BUILD.ts:1");
  });
});

test("every listed global has a value, in the kinds of file that should have it", () => {
  const { predeclared } = open({}).evaluator;
  const kinds = ["bzl", "scl", "build", "native"] as const;
  for (const kind of kinds) {
    expect(predeclared[kind].keys().filter((name) => predeclared[kind].get(name) === undefined)).toEqual([]);
  }
  const kindsWith = (name: string) => kinds.filter((kind) => predeclared[kind].keys().includes(name));
  expect(kindsWith("glob")).toEqual(["build", "native"]);
  expect(kindsWith("select")).toEqual(["bzl", "build"]);
  expect(kindsWith("struct")).toEqual(["bzl", "scl"]);
  expect(kindsWith("cc_library")).toEqual(["build", "native"]);
  expect(kindsWith("len")).toEqual([]);
});
