import type { DeclaredTarget, Loader } from "@rulesim/loading";
import type { Environment, Label } from "@rulesim/model";
import type { AspectPlan, AspectPlanner } from "./aspects/aspect-plan";
import type { Configuration } from "./configuration/configuration";
import type { Configurations } from "./configuration/configurations";
import type { Job, Scheduler } from "./scheduler";
import type { ConfiguredTarget } from "./targets/configured-target";
import type { Platforms } from "./toolchains/platforms";
import type { ToolchainResolver } from "./toolchains/resolve";

/** What sets a job apart from the plain analysis of its target in its configuration. */
export interface JobVariant {
  /** The rule's own transition has been applied, and must not be applied again. */
  readonly isTransitioned?: boolean;
  /** A toolchain's tools run where the rule that uses it does. */
  readonly executionPlatform?: Label;
}

/** What the parts of the analysis phase ask of each other. */
export interface Analysis {
  readonly environment: Environment;
  readonly loader: Loader;
  readonly scheduler: Scheduler;
  readonly configurations: Configurations;
  readonly platforms: Platforms;
  readonly toolchains: ToolchainResolver;
  readonly aspects: AspectPlanner;
  targetJob(target: DeclaredTarget, configuration: Configuration, variant?: JobVariant): Job;
  aspectJob(target: ConfiguredTarget, plan: AspectPlan): Job;
  /** Analyses a target at once. For what decides the edges, such as conditions and platforms, which nest only a little. */
  analyzeNow(label: Label, configuration: Configuration): ConfiguredTarget;
}
