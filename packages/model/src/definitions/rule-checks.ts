// What Bazel checks of a rule's attributes as a whole (StarlarkRuleClassFunctions.createRule, RuleClass.Builder).
import { RulesimError } from "@rulesim/starlark";
import type { AttributeSchema, AttributeSpec } from "../attributes/attribute";
import { hasFlag } from "../attributes/flags";
import { Label } from "../labels/label";
import type { UntypedRuleOptions } from "./rule";
import type { Transition } from "./transition";

const MAX_ATTRIBUTES = 200;
const MAX_ATTRIBUTE_NAME_LENGTH = 128;
/** Every rule has these in Bazel, though nothing here reads them. */
const RESERVED_NAMES = ["_action_listener", "_config_dependencies"];

const hasStep = (transition: Transition | undefined, kind: string) =>
  transition?.steps.some(({ spec }) => spec.kind === kind) === true;

/** For an attribute that a user declares. */
export function checkAttribute(name: string, spec: AttributeSpec, { analysisTest }: UntypedRuleOptions): void {
  if (RESERVED_NAMES.includes(name)) {
    throw new RulesimError(
      `attribute \`${name}\`: built-in attributes cannot be overridden, and this has an identical public name.`,
    );
  }
  if (spec.configurableWasSet) {
    throw new RulesimError(
      `attribute '${name}' has the 'configurable' argument set, which is not allowed in rule definitions`,
    );
  }
  if ((spec.computedDefault || spec.lateBoundDefault) && !name.startsWith("_")) {
    throw new RulesimError(
      `When an attribute value is a function, the attribute must be private (i.e. start with '_'). Found '${name}'`,
    );
  }
  if (!analysisTest && (hasStep(spec.transition, "analysis test") || hasFlag(spec, "HAS_ANALYSIS_TEST_TRANSITION"))) {
    throw new RulesimError(
      "Only rule definitions with analysis_test=True may have attributes with analysis_test_transition transitions",
    );
  }
}

export function checkSize(kind: string, { list }: AttributeSchema): void {
  if (list.length > MAX_ATTRIBUTES) {
    throw new RulesimError(`Rule class ${kind} declared too many attributes (${list.length} > ${MAX_ATTRIBUTES})`);
  }
  const long = list.find(({ name }) => name.length > MAX_ATTRIBUTE_NAME_LENGTH)?.name;
  if (long) {
    throw new RulesimError(
      `Attribute ${kind}.${long}'s name is too long (${long.length} > ${MAX_ATTRIBUTE_NAME_LENGTH})`,
    );
  }
}

type Entries = readonly (readonly [string, AttributeSpec])[];

/** Bazel adds the attributes for these allowlists itself. A rule that still spells one out must do so rightly. */
export function checkAllowlistAttributes(own: Entries, cfg: Transition | undefined, options: UntypedRuleOptions): void {
  const hasTransition = (spec: AttributeSpec) =>
    hasStep(spec.transition, "function") || hasFlag(spec, "HAS_STARLARK_DEFINED_TRANSITION");
  for (const [name, spec] of own) {
    if (name === "_allowlist_function_transition") {
      const isUsed = cfg?.isCustom === true || own.some(([, other]) => hasTransition(other));
      checkAllowlistAttribute("function_transition", spec, isUsed, "function-based split transition");
    } else if (name === "_allowlist_dormant_dependency") {
      checkAllowlistAttribute("dormant_dependency", spec, options.dependencyResolutionRule, "dormant dependency");
    }
  }
}

function checkAllowlistAttribute(list: string, spec: AttributeSpec, isUsed: boolean | undefined, use: string): void {
  const subject = `_allowlist_${list} attribute`;
  if (!spec.isDependency) throw new RulesimError(`${subject} must be a label type`);
  if (spec.default === null) throw new RulesimError(`${subject} must have a default value`);
  const expected = `//tools/allowlists/${list}_allowlist:${list}_allowlist`;
  if (spec.default instanceof Label && `//${spec.default.package}:${spec.default.name}` !== expected) {
    throw new RulesimError(`${subject} (${spec.default.toString()}) does not have the expected value ${expected}`);
  }
  if (!isUsed) throw new RulesimError(`Unused ${use} allowlist`, { hint: `Remove the ${subject}.` });
}

/** The attributes of a rule with `dependency_resolution_rule`, after checking what such a rule may not have. */
export function forDependencyResolution(own: Entries, { subrules, toolchains }: UntypedRuleOptions): Entries {
  const subject = "Rules that can be required for materializers";
  if (subrules?.length) throw new RulesimError(`${subject} cannot have subrules`);
  if (toolchains?.length) throw new RulesimError(`${subject} cannot depend on toolchains`);
  return own.map(([name, spec]) => {
    if (!spec.isDependency) return [name, spec];
    if (spec.aspects.length > 0) throw new RulesimError(`${subject} cannot propagate aspects`);
    if (hasFlag(spec, "FOR_DEPENDENCY_RESOLUTION_EXPLICITLY_SET") && !hasFlag(spec, "FOR_DEPENDENCY_RESOLUTION")) {
      throw new RulesimError(
        `attribute '${name}' is explicitly marked as not for dependency resolution, which is disallowed on rules for dependency resolution`,
      );
    }
    return [name, { ...spec, configurable: false, flags: [...(spec.flags ?? []), "FOR_DEPENDENCY_RESOLUTION"] }];
  });
}
