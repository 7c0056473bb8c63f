import type { DeclaredTarget } from "@rulesim/loading";
import type { RulesimError } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { Job } from "../scheduler";
import { ConfiguredTarget } from "./configured-target";

/** A target whose analysis failed, with what was settled by then. It is for telling the story, and no rule sees one. */
export class UnfinishedTarget extends ConfiguredTarget {
  constructor(
    progress: ConfiguredTarget,
    readonly error: RulesimError,
    /** The target whose failure this one inherited. It is this target itself if an aspect on it failed. */
    readonly failedDependency: DeclaredTarget | undefined,
  ) {
    super(progress.declared, progress.configuration);
    const { values, edges, conditions, execGroups } = progress;
    Object.assign(this, { values, edges, conditions, execGroups });
  }
}

const progressOf = new WeakMap<Job, ConfiguredTarget>();
const outcomes = new WeakMap<Job, ConfiguredTarget>();

/** Called as a job fails. */
export function keepProgress(job: Job, progress: ConfiguredTarget): void {
  progressOf.set(job, progress);
}

/** The result of a job that is done, or how far it got. */
export function outcomeOf(job: Job, requested: Configuration): ConfiguredTarget {
  const known = job.result ?? outcomes.get(job);
  if (known) return known;
  const declared = job.target as DeclaredTarget;
  const progress = progressOf.get(job);
  const { failedDependency } = job;
  // A rule's own transition hands the work to a second job.
  const outcome =
    !progress && failedDependency?.target === declared
      ? outcomeOf(failedDependency, requested)
      : new UnfinishedTarget(
          progress ?? new ConfiguredTarget(declared, requested),
          job.error as RulesimError,
          failedDependency?.target as DeclaredTarget | undefined,
        );
  outcomes.set(job, outcome);
  return outcome;
}
