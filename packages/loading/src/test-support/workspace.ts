import {
  attr,
  DEFAULT_MAX_DEPSET_DEPTH,
  type Environment,
  type FileSystem,
  MAIN_ONLY_MAPPING,
  MemoryFileSystem,
  nativeRule,
  PackageId,
  parseLabel,
  type Repository,
  rule,
  SourceTree,
  type TraceEvent,
  Tracker,
} from "@rulesim/model";
import { bazelProfile } from "@rulesim/versions";
import { RulesimError } from "@rulesim/starlark";
import { Loader } from "../loader";
import type { RuleTarget } from "../targets/targets";

/** A function is a BUILD file. */
export type Files = Record<string, string | (() => void)>;

export const label = (text: string) =>
  parseLabel(text, { packageId: PackageId.of("", ""), mapping: MAIN_ONLY_MAPPING });

export const library = rule("library", {
  attrs: {
    srcs: attr.labelList({ allowFiles: true }),
    deps: attr.labelList(),
    out: attr.output(),
    text: attr.string(),
  },
  implementation: () => [],
});

export const checkTest = rule("check_test", { test: true, implementation: () => [] });

export const testSuite = nativeRule("test_suite", {
  attrs: { tests: attr.labelList(), _implicit_tests: attr.labelList() },
  implementation: () => [],
});

/** A loader over files in memory. `wrap` can add what memory lacks, such as symlinks. */
export function testWorkspace(sources: Files, wrap = (memory: FileSystem) => memory) {
  const memory = new MemoryFileSystem("/ws");
  for (const [path, content] of Object.entries(sources)) {
    memory.write(path, typeof content === "string" ? content : { exports: () => ({ default: content }) });
  }
  const warnings: RulesimError[] = [];
  const events: TraceEvent[] = [];
  const environment: Environment = {
    tracker: new Tracker("reads and readers"),
    thread: { print: () => undefined },
    maxSourceSize: undefined,
    bazel: bazelProfile(),
    maxDepsetDepth: DEFAULT_MAX_DEPSET_DEPTH,
    coverage: undefined,
    trace: (event) => events.push(event),
    warn: (warning) => warnings.push(warning),
    mainMapping: () => MAIN_ONLY_MAPPING,
    loadModule: () => new Map(),
    loadsOf: () => [],
  };
  const files = new SourceTree(wrap(memory), environment.tracker, environment.warn);
  const repository: Repository = { name: "", root: "/ws", files, mapping: MAIN_ONLY_MAPPING, module: undefined };
  const loader = new Loader(
    environment,
    {
      get: () => repository,
      registeredToolchains: () => [],
      registeredExecutionPlatforms: () => [],
      workspaceName: () => "_main",
    },
    {
      prepareBuildFile: ({ buildFile }) => ({
        loads: [],
        run: (files.readModule(buildFile)?.default as (() => void) | undefined) ?? (() => undefined),
      }),
    },
  );
  return {
    loader,
    memory,
    files,
    warnings,
    events,
    rule: (text: string) => loader.getTarget(label(text)) as RuleTarget,
    match: (pattern: string, workingDirectory?: string) =>
      loader.matchPattern(pattern, { workingDirectory }).targets.map((target) => target.label.toString()),
  };
}

/** What `body` returns when it runs as the root BUILD file. */
export function inPackage<T>(body: () => T, sources: Files = {}, wrap?: (memory: FileSystem) => FileSystem): T {
  let result: T | undefined;
  testWorkspace({ ...sources, "BUILD.ts": () => void (result = body()) }, wrap).match("//:*");
  return result as T;
}

export function errorOf(body: () => unknown): RulesimError {
  try {
    body();
  } catch (error) {
    if (error instanceof RulesimError) return error;
    throw error;
  }
  throw new Error("expected an error");
}
