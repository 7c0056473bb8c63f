import {
  analysisTestTransition,
  type Aspect,
  attr,
  Attribute,
  type DictLike,
  entriesOf,
  EXEC_TRANSITION,
  NATIVE_OPTION_PREFIX,
  type ProviderRequirement,
  Transition,
} from "@rulesim/model";
import { asSequence, RulesimError } from "@rulesim/starlark";
import { isPortableLabel } from "../assertions/library-labels";
import { warnNotPortable } from "../assertions/portability";
import { show, typeOf } from "../assertions/values";

/** How one attribute reaches its targets under test. They get the test's aspects and settings too. */
export interface TargetAttribute {
  /** A label type from `attr`. The default is `attr.label`. */
  attr?: (options: never) => Attribute;
  /** Added to the test's `configSettings`. */
  configSettings?: DictLike<unknown>;
  aspects?: readonly Aspect[];
  allowFiles?: boolean | readonly string[];
  providers?: ProviderRequirement;
  mandatory?: boolean;
}

/** What the test asks of all its targets. */
export interface TargetTreatment {
  aspects: readonly Aspect[];
  settings: ReadonlyMap<string, unknown>;
  cfg: "exec" | Transition | undefined;
}

/** The attribute for a target that the test did not describe. */
export function inferTargetAttribute(target: unknown): TargetAttribute {
  const type = typeOf(target);
  return { attr: type === "list" ? attr.labelList : type === "dict" ? attr.labelKeyedStringDict : attr.label };
}

export function completeAttribute(given: Attribute | TargetAttribute, treatment: TargetTreatment): Attribute {
  if (given instanceof Attribute) return given;
  if (typeOf(given) !== "dict") throw new RulesimError(`'attrs' takes attributes, but got ${typeOf(given)}`);
  const { attr: make = attr.label, configSettings, aspects = [], ...options } = given;
  const cfg = transitionFor(new Map([...treatment.settings, ...entriesOf(configSettings)]), treatment.cfg);
  return make({
    mandatory: true,
    ...options,
    aspects: [...treatment.aspects, ...aspects],
    ...(cfg && { cfg }),
  } as never);
}

function transitionFor(settings: Map<string, unknown>, cfg: TargetTreatment["cfg"]): Transition | undefined {
  if (cfg !== undefined && cfg !== "exec" && !(cfg instanceof Transition)) {
    throw new RulesimError(`cfg must be "exec" or a transition, but got ${show(cfg)}`);
  }
  const first = cfg === "exec" ? EXEC_TRANSITION : cfg;
  if (settings.size === 0) return first;
  const fixed = analysisTestTransition({ settings });
  return first ? first.andThen(fixed) : fixed;
}

const LABEL_OPTIONS = ["platforms", "host_platform"].map((name) => NATIVE_OPTION_PREFIX + name);

/** The real library makes the transition in its own file, where the test's label strings mean something else. */
export function warnOfUnportableSettings(settings: DictLike<unknown> | undefined): void {
  for (const [name, value] of entriesOf(settings)) {
    const isNative = typeof name === "string" && name.startsWith(NATIVE_OPTION_PREFIX);
    const labels = !isNative ? [name] : LABEL_OPTIONS.includes(name) ? (asSequence(value) ?? [value]) : [];
    for (const label of labels) {
      if (typeof label !== "string" || isPortableLabel(label)) continue;
      const hint = `rules_testing reads it in its own repository. Write str(Label(${show(label)})).`;
      warnNotPortable(`the label ${show(label)} in config_settings`, hint);
    }
  }
}
