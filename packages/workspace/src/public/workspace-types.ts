import type { Flags } from "@rulesim/analysis";
import type { TargetGraph } from "@rulesim/loading";
import type { Action, Aspect, Info, LabelLike, Target } from "@rulesim/model";
import type { Location } from "@rulesim/starlark";
import type { TestStatus } from "@rulesim/testing";
import type { Module } from "./values";

/** Each option stands for the flag of the same name, and wins over .bazelrc. Paths are relative to the root. */
export interface WorkspaceOptions {
  /** `8`, `9`, or a version as .bazelversion would hold it. It wins over that file. Without either, 8. */
  bazelVersion?: string | number;
  /** For every analysis and test, such as `{ compilation_mode: "opt", "//pkg:setting": true }`. */
  flags?: Flags;
  /** The `--config` names to expand. */
  configs?: readonly string[];
  /** False ignores the workspace's .bazelrc and .rulesimrc. */
  bazelrc?: boolean;
  /** False refuses to run the workspace's TypeScript files. */
  typescript?: boolean;
  vendorDir?: string;
  overrideModule?: Readonly<Record<string, string>>;
  overrideRepository?: Readonly<Record<string, string>>;
  builtinRulesTesting?: boolean;
  maxComputationSteps?: number;
  /** Takes the text of each `print()`, which otherwise goes to the console. */
  onPrint?(text: string, location: Location | undefined): void;
  /** Takes each warning, which otherwise goes to the console. */
  onWarning?(text: string): void;
}

export interface AnalyzeOptions {
  /** Applied after the workspace's own. */
  flags?: Flags;
  /** Aspects to apply, as values or as `//pkg:file.bzl%name`. */
  aspects?: readonly (Aspect | string)[];
  /** The attributes of those aspects, as `--aspects_parameters` gives them. */
  aspectsParameters?: Readonly<Record<string, string | number | boolean>>;
  /** Analyses in the configuration that tools are built in. */
  exec?: boolean;
}

export interface TestOptions {
  /** Applied after the workspace's own. */
  flags?: Flags;
  /** A regular expression, searched for in each test's label. */
  testFilter?: string;
  /** Tags that a test needs one of, and, with a leading `-`, tags that it must not have. */
  testTagFilters?: readonly string[];
}

export interface QueryOptions {
  /** False leaves out dependencies that no BUILD file states. */
  implicitDeps?: boolean;
  /** False leaves out dependencies that are built for the execution platform. */
  toolDeps?: boolean;
  /** The patterns whose transitive closure is searched. */
  universeScope?: readonly string[];
}

export interface ConfiguredQueryOptions extends QueryOptions {
  /** Applied after the workspace's own. */
  flags?: Flags;
}

/** One line of what `bazel cquery` would print, and the target behind it. */
export interface ConfiguredQueryResult {
  readonly label: string;
  /** The configuration's id. A source file has none. */
  readonly configuration: string | null;
  readonly target: AnalyzedTarget;
}

/** A target in one configuration, after analysis. */
export interface AnalyzedTarget extends Target {
  /** As `ctx.attr` shows them: after `select()`, and with dependencies as targets. */
  readonly attrs: Readonly<Record<string, unknown>>;
  readonly providers: readonly Info[];
}

export interface TestFailure {
  readonly message: string;
  /** The line of the assertion, or of the error. */
  readonly location?: Location;
}

export interface TestResult {
  readonly label: string;
  readonly status: TestStatus;
  /** The failed assertions, or the one error that kept the test from a verdict. */
  readonly failures: readonly TestFailure[];
  /** Why it is NOT RUN or SKIPPED. */
  readonly reason?: string;
}

/** One target pattern, or several as on a command line. */
export type Patterns = string | readonly string[];

/**
 * A workspace, and all that has been computed from it. Each phase runs on demand, and once.
 * A mistake in the workspace is thrown as a RulesimError, and spoils only what depends on it.
 */
export interface Workspace {
  /** Absolute. */
  readonly root: string;
  /** Loads. The graph has the matching targets and all that they depend on. No rule's implementation runs. */
  load(patterns: Patterns): TargetGraph;
  /** Loads and analyses one target. */
  analyze(label: LabelLike, options?: AnalyzeOptions): AnalyzedTarget;
  /** The verdict of each matching test, by label. */
  test(patterns: Patterns, options?: TestOptions): TestResult[];
  /** The labels that `bazel query` would print. */
  query(expression: string, options?: QueryOptions): string[];
  /** The targets that `bazel cquery` would find: one result for each configuration that a target is in. */
  cquery(expression: string, options?: ConfiguredQueryOptions): ConfiguredQueryResult[];
  /** The actions that `bazel aquery` would describe. */
  aquery(expression: string, options?: ConfiguredQueryOptions): Action[];
  /** The globals of a .bzl file, private ones too, or the exports of a .ts file. */
  module<Globals extends object = Module>(label: LabelLike): Globals;
  /** Looks again at these files or folders, by default all. Returns whether any result has to be computed anew. */
  refresh(paths?: readonly string[]): boolean;
}

/** Text or bytes; a function, for a BUILD file; or an object of exports, for a file to load. */
export type WorkspaceFile = string | Uint8Array | (() => void) | Readonly<Record<string, unknown>>;

export interface MemoryWorkspace extends Workspace {
  /** Writes these files, and deletes those given as null. */
  update(files: Readonly<Record<string, WorkspaceFile | null>>): void;
}
