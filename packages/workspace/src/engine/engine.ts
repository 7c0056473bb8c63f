import { Analyzer, type Configuration, type Flags } from "@rulesim/analysis";
import { FileEvaluator, type TypeScriptLoader } from "@rulesim/bzl";
import { Loader, type LoadingOptions } from "@rulesim/loading";
import {
  DEFAULT_MAX_DEPSET_DEPTH,
  displayLabel,
  type Environment,
  type FileSystem,
  type Findings,
  type Label,
  Languages,
  type LanguageSupport,
  PackageId,
  parseLabel,
  SourceTree,
  type SourceView,
  type TraceEvent,
  Tracker,
} from "@rulesim/model";
import { ModuleGraph, type ModuleSettings, type Outside } from "@rulesim/modules";
import type { QueryHost } from "@rulesim/query";
import type { Coverage, Location, RulesimError } from "@rulesim/starlark";
import { bazelProfile, type Major } from "@rulesim/versions";
import type { DirectedGraph } from "graphology";
import { build, type BuildOptions, type BuildResult } from "./build";
import { withoutAbsentSettings } from "./flags/absent-settings";
import { test, type TestOptions, type TestRun } from "./run-tests";
import { sourceView } from "./source-view";

/** The choices that Bazel's flags make, and that hold for as long as an engine lives. */
export interface EngineSettings extends LoadingOptions, ModuleSettings {
  /** Undefined where nothing chose one. */
  bazelVersion?: Major;
  /** The values given for the flags that a `BazelProfile` holds. */
  profileFlags?: ReadonlyMap<string, boolean | string>;
  maxComputationSteps?: number;
  maxSourceSize?: number;
  maxValueSize?: number;
  nestedSetDepthLimit?: number;
}

export interface EngineOptions extends EngineSettings {
  root: string;
  fileSystem: FileSystem;
  /** Without one, every TypeScript file is refused. */
  loadTypeScript?: TypeScriptLoader;
  /** Called when a language's global, rule or fragment is first needed. Without it, each is unsupported. */
  languages?(environment: Environment): LanguageSupport;
  /** Asked in order for the downloads and programs of repository rules, before the cache. */
  outside?: readonly Outside[];
  /** Relative to `root`. Relative labels and patterns start here. */
  workingDirectory?: string;
  /** Records what each result read, so that `refresh` works. */
  incremental?: boolean;
  /** Gives what earlier runs found out, and keeps what this one does. */
  findings?(files: SourceTree, tracker: Tracker, settings: EngineOptions): Findings;
  coverage?: Coverage;
  trace?(event: TraceEvent): void;
  onPrint?(text: string, location: Location | undefined): void;
  onWarning?(warning: RulesimError): void;
  createGraph(): DirectedGraph;
}

/** One workspace: its files, both phases, and every result computed so far. */
export class Engine {
  readonly root: string;
  readonly workingDirectory: string;
  readonly environment: Environment;
  readonly files: SourceTree;
  readonly repositories: ModuleGraph;
  readonly evaluator: FileEvaluator;
  readonly loader: Loader;
  readonly analyzer: Analyzer;
  readonly view: SourceView;
  readonly queryHost: QueryHost;

  constructor(options: EngineOptions) {
    this.root = options.root;
    this.workingDirectory = options.workingDirectory ?? "";
    const tracker = new Tracker(options.incremental ? "reads and readers" : options.findings ? "reads" : "nothing");
    const warn = (warning: RulesimError) => {
      if (warning.location && this.repositories.isFetched(warning.location.file)) return;
      tracker.noteEffect();
      options.onWarning?.(warning);
    };
    this.files = new SourceTree(options.fileSystem, tracker, warn);
    this.view = sourceView(this.root, this.files, () => this.repositories);
    const bazel = bazelProfile(options.bazelVersion, options.profileFlags);
    this.environment = {
      bazel,
      languages: new Languages(bazel.languages, () => options.languages?.(this.environment)),
      tracker,
      findings: options.findings?.(this.files, tracker, options),
      view: this.view,
      thread: {
        print(text, location) {
          tracker.noteEffect();
          options.onPrint?.(text, location);
        },
        maxSteps: options.maxComputationSteps,
        maxValueSize: options.maxValueSize,
      },
      maxSourceSize: options.maxSourceSize,
      maxDepsetDepth: options.nestedSetDepthLimit ?? DEFAULT_MAX_DEPSET_DEPTH,
      coverage: options.coverage,
      trace: options.trace,
      warn,
      createGraph: options.createGraph,
      mainMapping: () => this.repositories.mainMapping(),
      startTrial: (host) => this.repositories.startTrial(host),
      loadModule: (label) => this.evaluator.loadModule(label),
      loadsOf: (label) => this.evaluator.loadsOf(label),
    };
    const outside = [...(options.outside ?? []), this.environment.languages];
    this.repositories = new ModuleGraph(this.environment, this.files, { ...options, outside });
    this.evaluator = new FileEvaluator(this.environment, () => this.repositories, options.loadTypeScript, options);
    this.loader = new Loader(this.environment, this.repositories, this.evaluator, options);
    this.analyzer = new Analyzer(this.loader);
    this.queryHost = {
      loader: this.loader,
      loadsOf: (label) => this.evaluator.loadsOf(label),
      workingDirectory: this.workingDirectory,
      createGraph: options.createGraph,
    };
  }

  /** A label as the main repository would write it. */
  display(label: Label): string {
    return label.repoName === "" ? label.toString() : displayLabel(label, this.repositories.mainMapping());
  }

  /** A label as written on a command line. */
  parseLabel(text: string): Label {
    const packageId = PackageId.of("", this.workingDirectory);
    return parseLabel(text, { packageId, mapping: this.repositories.mainMapping() });
  }

  /** The top-level configuration. A bad flag is an error of kind "usage". */
  configure(flags: Flags = []): Configuration {
    return this.analyzer.configure(withoutAbsentSettings(this, flags));
  }

  /** Loads and analyses, like `bazel build --nobuild`. */
  build(patterns: readonly string[], options: BuildOptions = {}): BuildResult {
    return build(this, patterns, options);
  }

  test(patterns: readonly string[], options: TestOptions = {}): TestRun {
    return test(this, patterns, options);
  }

  /** Looks again at these absolute paths (by default, everything read). Returns whether any result is now outdated. */
  refresh(changedPaths?: readonly string[]): boolean {
    return this.files.refresh(changedPaths);
  }
}
