import { type Flags, flagUses, incompatibilityError } from "@rulesim/analysis";
import { buildTargetGraph, type TargetGraph } from "@rulesim/loading";
import {
  type Action,
  Aspect,
  type AspectDefinition,
  entriesOf,
  formatDiagnostic,
  formatLocation,
  Label,
  type LabelLike,
  Parameters,
  resolvePath,
} from "@rulesim/model";
import { runAquery, runCquery, runQuery } from "@rulesim/query";
import { RulesimError, typeName } from "@rulesim/starlark";
import { loadAspect } from "../engine/aspects";
import { Engine, type EngineOptions } from "../engine/engine";
import { readBazelrc } from "../engine/flags/settings";
import { rootCause } from "../engine/problems";
import type { TestOptions as EngineTestOptions, TestOutcome } from "../engine/run-tests";
import { forScript } from "./script-errors";
import { moduleForScript } from "./script-module";
import type { Module } from "./values";
import type * as Public from "./workspace-types";

/** Where a workspace's files are, and how its TypeScript is run. */
export type WorkspaceHost = Pick<
  EngineOptions,
  "root" | "fileSystem" | "loadTypeScript" | "languages" | "createGraph" | "externalDirectories" | "cacheDir"
>;

const OPTIONS = new Parameters<Public.WorkspaceOptions>(
  "workspace",
  "bazel_version?, flags?, configs?: sequence, bazelrc?: bool, typescript?: bool, vendor_dir?: string, override_module?: dict, " +
    "override_repository?: dict, builtin_rules_testing?: bool, max_computation_steps?: int, on_print?: callable, on_warning?: callable",
);
const ANALYZE_OPTIONS = new Parameters<Public.AnalyzeOptions>(
  "analyze",
  "flags?, aspects?: sequence, aspects_parameters?: dict, exec?: bool",
);
const QUERY_SIGNATURE = "implicit_deps?: bool, tool_deps?: bool, universe_scope?: sequence";
const QUERY_OPTIONS = new Parameters<Public.QueryOptions>("query", QUERY_SIGNATURE);
const CQUERY_OPTIONS = new Parameters<Public.ConfiguredQueryOptions>("cquery", `${QUERY_SIGNATURE}, flags?`);
const AQUERY_OPTIONS = new Parameters<Public.ConfiguredQueryOptions>("aquery", `${QUERY_SIGNATURE}, flags?`);
const TEST_OPTIONS = new Parameters<Public.TestOptions>(
  "test",
  "flags?, test_filter?: string, test_tag_filters?: sequence",
);

/** The public face of an engine. */
export class EngineWorkspace implements Public.Workspace {
  readonly root: string;
  readonly #engine: Engine;
  readonly #flags: Flags;
  readonly #testOptions: EngineTestOptions;

  constructor(host: WorkspaceHost, given?: Public.WorkspaceOptions) {
    const options = OPTIONS.check(given);
    const { root } = host;
    // Until there is an engine, only .bazelrc can be at fault, and its text is not kept.
    let view: Engine["view"] = { displayPath: (file) => file, sourceLine: () => undefined };
    const { onWarning = (text) => console.warn(`WARNING: ${text}`) } = options;
    const warn = (warning: RulesimError) => onWarning(formatDiagnostic(warning, view));
    const rc = forScript(view, () => readBazelrc(host.fileSystem, root, { ...options, warn }));
    const { settings } = rc;
    this.root = root;
    this.#flags = [...rc.flags, ...flagUses(options.flags ?? [])];
    this.#testOptions = rc.testOptions;
    this.#engine = new Engine({
      ...host,
      ...settings,
      loadTypeScript: (options.typescript ?? rc.typescript) ? host.loadTypeScript : undefined,
      vendorDir: options.vendorDir ?? settings.vendorDir,
      overrideModule: new Map([...(settings.overrideModule ?? []), ...Object.entries(options.overrideModule ?? {})]),
      overrideRepository: new Map([
        ...(settings.overrideRepository ?? []),
        ...Object.entries(options.overrideRepository ?? {}),
      ]),
      builtinRulesTesting: options.builtinRulesTesting ?? settings.builtinRulesTesting,
      maxComputationSteps: options.maxComputationSteps ?? settings.maxComputationSteps,
      incremental: true,
      onWarning: warn,
      onPrint:
        options.onPrint ??
        ((text, location) => console.error(`DEBUG: ${location ? `${formatLocation(location, view)}: ` : ""}${text}`)),
    });
    view = this.#engine.view;
  }

  /** For rulesim's own entry points, which need more than the public face. */
  static engineOf(workspace: Public.Workspace): Engine {
    if (typeof workspace === "object" && workspace !== null && #engine in workspace) return workspace.#engine;
    throw new RulesimError("expected a workspace, made by openWorkspace() or workspace()", { kind: "usage" });
  }

  load(patterns: Public.Patterns): TargetGraph {
    return this.#run(({ loader, queryHost }) =>
      buildTargetGraph(loader, loader.resolvePatterns(patternList(patterns)).targets, queryHost.createGraph),
    );
  }

  analyze(label: LabelLike, options?: Public.AnalyzeOptions): Public.AnalyzedTarget {
    return this.#run((engine) => {
      const { flags, aspects = [], aspectsParameters, exec } = ANALYZE_OPTIONS.check(options);
      const { analyzer } = engine;
      const configuration = engine.configure(this.#withFlags(flags));
      const parameters = new Map(entriesOf(aspectsParameters).map(([name, value]) => [name, String(value)]));
      const target = analyzer.analyze(
        this.#label(label),
        exec ? analyzer.execConfiguration(configuration) : configuration,
        { aspects: aspects.map((aspect) => this.#aspect(aspect)), parameters },
      );
      if (target.incompatibility) throw incompatibilityError(target);
      for (const { error } of analyzer.findConflicts([target])) throw error;
      return target;
    });
  }

  test(patterns: Public.Patterns, options?: Public.TestOptions): Public.TestResult[] {
    return this.#run((engine) => {
      const { flags, testFilter, testTagFilters } = TEST_OPTIONS.check(options);
      const { results, errors } = engine.test(patternList(patterns), {
        ...this.#testOptions,
        ...(testFilter !== undefined && { testFilter }),
        ...(testTagFilters && { tagFilters: testTagFilters }),
        flags: this.#withFlags(flags),
        keepGoing: true,
        buildTestsOnly: true,
      });
      // An error that no result carries, such as a package that did not load, may be hiding tests.
      const reported = new Set(results.map(({ error }) => error && rootCause(error).message));
      for (const error of errors) if (!reported.has(rootCause(error).message)) throw error;
      return results.map((outcome) => this.#result(outcome));
    });
  }

  query(expression: string, options?: Public.QueryOptions): string[] {
    return this.#run(
      ({ queryHost }) => runQuery(queryHost, text("a query", expression), queryOptions(QUERY_OPTIONS, options)).labels,
    );
  }

  cquery(expression: string, options?: Public.ConfiguredQueryOptions): Public.ConfiguredQueryResult[] {
    return this.#run((engine) => {
      const { flags, ...rest } = queryOptions(CQUERY_OPTIONS, options);
      const top = engine.configure(this.#withFlags(flags));
      const { nodes, labels } = runCquery(engine.queryHost, engine.analyzer, top, text("a query", expression), rest);
      return nodes.map(({ configuration, target }, i) => ({
        label: labels[i],
        configuration: configuration?.id ?? null,
        target,
      }));
    });
  }

  aquery(expression: string, options?: Public.ConfiguredQueryOptions): Action[] {
    return this.#run((engine) => {
      const { flags, ...rest } = queryOptions(AQUERY_OPTIONS, options);
      const top = engine.configure(this.#withFlags(flags));
      // The shortest format, as its text is not wanted.
      const settings = { ...rest, output: "summary" };
      return [...runAquery(engine.queryHost, engine.analyzer, top, text("a query", expression), settings).actions];
    });
  }

  module<Globals extends object = Module>(label: LabelLike): Globals {
    return this.#run(({ environment }) => moduleForScript(environment, this.#label(label)) as Globals);
  }

  refresh(paths?: readonly string[]): boolean {
    return this.#engine.refresh(paths?.map((path) => resolvePath(this.root, path)));
  }

  #run<T>(body: (engine: Engine) => T): T {
    return forScript(this.#engine.view, () => body(this.#engine));
  }

  #label(label: LabelLike): Label {
    return label instanceof Label ? label : this.#engine.parseLabel(text("a label", label));
  }

  #aspect(aspect: Aspect | string): AspectDefinition {
    return aspect instanceof Aspect ? aspect.definition : loadAspect(this.#engine, text("an aspect", aspect));
  }

  #withFlags(flags: Flags = []): Flags {
    return [...flagUses(this.#flags), ...flagUses(flags)];
  }

  #result({ label, status, failures, reason, error }: TestOutcome): Public.TestResult {
    const all = error ? [{ message: formatDiagnostic(error, this.#engine.view), location: error.location }] : failures;
    return { label, status, failures: all, ...(reason !== undefined && { reason }) };
  }
}

function text(what: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new RulesimError(`expected ${what}, but got a value of type '${typeName(value)}'`, { kind: "usage" });
}

function queryOptions<Options extends Public.QueryOptions>(parameters: Parameters<Options>, given?: Options): Options {
  const options = parameters.check(given);
  return options.universeScope ? { ...options, universeScope: patternList(options.universeScope) } : options;
}

function patternList(patterns: Public.Patterns): string[] {
  return [patterns].flat().map((pattern) => text("a target pattern", pattern));
}
