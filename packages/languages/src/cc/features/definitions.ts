import type { Template } from "./template";

// What a toolchain's configuration declares: the classes inside CcToolchainFeatures.

/** Holds if all of `features` are enabled and none of `notFeatures`. */
export interface FeatureCondition {
  readonly features: readonly string[];
  readonly notFeatures: readonly string[];
}

export interface FlagGroup {
  /** A group has flags or groups, never both. */
  readonly flags: readonly Template[];
  readonly groups: readonly FlagGroup[];
  readonly iterateOver: string | null;
  readonly ifAvailable: string | null;
  readonly ifNotAvailable: string | null;
  readonly ifTrue: string | null;
  readonly ifFalse: string | null;
  readonly ifEqual: { readonly name: string; readonly value: string } | null;
}

/** What applies to some actions, if any of its conditions holds or there are none. */
export interface ConditionalSet {
  readonly actions: readonly string[];
  readonly withFeatures: readonly FeatureCondition[];
}

export interface FlagSet extends ConditionalSet {
  readonly groups: readonly FlagGroup[];
}

export interface EnvEntry {
  readonly key: string;
  readonly value: Template;
  readonly ifAvailable: string | null;
}

export interface EnvSet extends ConditionalSet {
  readonly entries: readonly EnvEntry[];
}

export interface Tool {
  /** From the execution root, or absolute. */
  readonly path: string;
  readonly withFeatures: readonly FeatureCondition[];
  readonly executionRequirements: readonly string[];
}

/** What feature selection switches on and off. */
export interface Selectable {
  readonly name: string;
  readonly isDefault: boolean;
  readonly implies: readonly string[];
  /** It needs all of any one of these, if there are any. */
  readonly requires: readonly (readonly string[])[];
  readonly provides: readonly string[];
}

export interface Feature extends Selectable {
  readonly flagSets: readonly FlagSet[];
  readonly envSets: readonly EnvSet[];
}

/** Its name is its action's. */
export interface ActionConfig extends Selectable {
  readonly flagSets: readonly FlagSet[];
  readonly tools: readonly Tool[];
}
