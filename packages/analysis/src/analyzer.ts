import type { DeclaredTarget, Loader } from "@rulesim/loading";
import { amend, type AspectDefinition, asRulesimError, type Environment, type Label } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { type ActionConflict, findConflicts } from "./actions/conflicts";
import type { Analysis, JobVariant } from "./analysis";
import { analyzeAspect } from "./aspects/analyze-aspect";
import { applyAspects } from "./aspects/apply-aspects";
import { type AspectPlan, AspectPlanner } from "./aspects/aspect-plan";
import { listResults } from "./aspects/merge-results";
import type { Configuration } from "./configuration/configuration";
import { Configurations } from "./configuration/configurations";
import type { Flags } from "./configuration/flags";
import { CYCLE_MESSAGE, Job, Scheduler } from "./scheduler";
import { analyzeTarget } from "./targets/analyze-target";
import type { ConfiguredTarget } from "./targets/configured-target";
import { outcomeOf } from "./targets/unfinished";
import { Platforms } from "./toolchains/platforms";
import { ToolchainResolver } from "./toolchains/resolve";

const MAX_DEPENDENTS_SHOWN = 6;

function entry<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

const newTable = () => new Map<Label, Job>();

export interface TopLevelAspects {
  readonly aspects: readonly AspectDefinition[];
  readonly parameters?: ReadonlyMap<string, string>;
}

/** Phase two: analyses each target once for each configuration that it is needed in. */
export class Analyzer implements Analysis {
  readonly environment: Environment;
  readonly scheduler: Scheduler;
  readonly configurations: Configurations;
  readonly platforms: Platforms;
  readonly toolchains: ToolchainResolver;
  readonly aspects = new AspectPlanner();
  /** Source files and package groups have no configuration. */
  private readonly jobs = new Map<Configuration | undefined, Map<Label, Job>>();
  private readonly variantJobs = new Map<Configuration, Map<string, Map<Label, Job>>>();

  constructor(readonly loader: Loader) {
    this.environment = loader.environment;
    this.scheduler = new Scheduler(this.environment.tracker);
    this.configurations = new Configurations(this);
    this.platforms = new Platforms(this);
    this.toolchains = new ToolchainResolver(this);
  }

  /** The configuration that a command line asks for. */
  configure(flags: Flags): Configuration {
    return this.configurations.fromFlags(flags);
  }

  execConfiguration(from: Configuration): Configuration {
    return this.configurations.exec(from, this.platforms.executionPlatforms(from)[0].label);
  }

  /** Throws a copy of the root cause, which is its `cause`, with the way there from `label` in its notes. */
  analyze(label: Label, configuration: Configuration, topLevel?: TopLevelAspects): ConfiguredTarget {
    const declared = this.loader.getTarget(label);
    const target = this.finish(this.targetJob(declared, configuration));
    if (!topLevel || topLevel.aspects.length === 0) return target;
    const path = this.aspects.fromCommandLine(topLevel.aspects, topLevel.parameters ?? new Map());
    return this.finish(new Job(declared, applyAspects(this, target, path, listResults)));
  }

  /** Like `analyze`, but a target that fails comes back as an `UnfinishedTarget`. */
  attempt(target: DeclaredTarget, configuration: Configuration): ConfiguredTarget {
    const job = this.targetJob(target, configuration);
    try {
      return this.scheduler.finish(job);
    } catch (thrown) {
      asRulesimError(thrown);
      return outcomeOf(job, configuration);
    }
  }

  findConflicts(roots: readonly ConfiguredTarget[]): ActionConflict[] {
    return findConflicts(roots);
  }

  analyzeNow(label: Label, configuration: Configuration): ConfiguredTarget {
    return this.scheduler.finish(this.targetJob(this.loader.getTarget(label), configuration));
  }

  targetJob(target: DeclaredTarget, configuration: Configuration, variant?: JobVariant): Job {
    const isConfigured = target.kind === "rule" || target.kind === "generated file";
    const table =
      variant && isConfigured
        ? entry(
            entry(this.variantJobs, configuration, () => new Map<string, Map<Label, Job>>()),
            `${variant.isTransitioned} ${variant.executionPlatform?.toString()}`,
            newTable,
          )
        : entry(this.jobs, isConfigured ? configuration : undefined, newTable);
    let job = target.latestJob as Job | undefined;
    if (job?.table === table && !job.stale) return job;
    job = table.get(target.label);
    // A package that was loaded again has new targets.
    if (!job || job.stale || job.target !== target) {
      table.set(target.label, (job = new Job(target, analyzeTarget(this, target, configuration, variant))));
      job.table = table;
    }
    return (target.latestJob = job);
  }

  aspectJob(target: ConfiguredTarget, plan: AspectPlan): Job {
    const table = (target.aspectJobs ??= new Map());
    let job = table.get(plan);
    if (!job || job.stale) table.set(plan, (job = new Job(target.declared, analyzeAspect(this, target, plan))));
    return job;
  }

  private finish(job: Job): ConfiguredTarget {
    try {
      return this.scheduler.finish(job);
    } catch (thrown) {
      throw withDependents(asRulesimError(thrown), job);
    }
  }
}

function withDependents(rootCause: RulesimError, requested: Job): RulesimError {
  const error = amend(rootCause, { phase: "analysis" });
  error.cause = rootCause;
  if (rootCause.message.startsWith(CYCLE_MESSAGE)) return error;
  const chain: Job["target"][] = [];
  for (let job = requested; job.failedDependency; job = job.failedDependency) {
    if (job.target.label !== job.failedDependency.target.label) chain.push(job.target);
  }
  const note = ({ label, location }: Job["target"]) => ({ message: `needed by ${label.toString()}`, location });
  chain.reverse();
  const hidden = chain.length - MAX_DEPENDENTS_SHOWN;
  const notes =
    hidden > 1
      ? [
          ...chain.slice(0, MAX_DEPENDENTS_SHOWN - 1).map(note),
          { message: `(and ${hidden} more)` },
          note(requested.target),
        ]
      : chain.map(note);
  error.notes = [...error.notes, ...notes];
  return error;
}
