import type { Coverage, Location, RulesimError, ThreadOptions, Value } from "@rulesim/starlark";
import type { BazelProfile } from "@rulesim/versions";
import type { DirectedGraph } from "graphology";
import type { SourceView } from "../diagnostics/format";
import type { Label } from "../labels/label";
import type { RepoMapping } from "../labels/repo-mapping";
import type { Findings } from "./findings";
import type { Tracker } from "./incremental";
import type { Languages } from "./languages";
import type { Trial, TrialHost } from "./trials";

/** One step of a run, in the order that it happened. Recorded only for whoever asks. */
export interface TraceEvent {
  readonly kind:
    | "file loaded"
    | "macro called"
    | "target declared"
    | "target configured"
    | "rule run"
    | "provider returned"
    | "action registered"
    | "verdict";
  /** The file, macro, rule kind, provider, mnemonic or status that the step is about. */
  readonly name: string;
  readonly location: Location | undefined;
  readonly label?: Label;
  /** The id of the configuration, during analysis. */
  readonly configuration?: string;
  /** What runs is an aspect on the target, and not its rule. */
  readonly isAspect?: boolean;
  /** The path of an action's first output, which no other action has. */
  readonly output?: string;
}

/** What every part of one workspace shares. */
export interface Environment {
  /** The Bazel that is simulated. */
  readonly bazel: BazelProfile;
  readonly languages: Languages;
  readonly tracker: Tracker;
  /** Absent where nothing is kept between runs. */
  readonly findings?: Findings;
  /** Where `print()` goes, and the limits on evaluation. */
  readonly thread: ThreadOptions;
  readonly maxSourceSize: number | undefined;
  readonly maxDepsetDepth: number;
  readonly coverage: Coverage | undefined;
  readonly trace: ((event: TraceEvent) => void) | undefined;
  readonly view: SourceView;
  warn(warning: RulesimError): void;
  /** For a query that follows edges, so that no other run loads graphology. */
  createGraph(): DirectedGraph;
  mainMapping(): RepoMapping;
  /** For a test of a module extension or a repository rule. */
  startTrial(host: TrialHost): Trial;
  /** The globals of a .bzl file, or the exports of a .ts file. */
  loadModule(label: Label): ReadonlyMap<string, Value>;
  /** Every file that a loaded file loads, directly or not. */
  loadsOf(label: Label): readonly Label[];
}
