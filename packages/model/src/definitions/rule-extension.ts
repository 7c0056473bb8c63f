// What a rule with a `parent` may say, and what it inherits (StarlarkRuleClassFunctions.rule, RuleClass.Builder).
import { RulesimError, typeName } from "@rulesim/starlark";
import type { AttributeSpec } from "../attributes/attribute";
import { amend, asRulesimError } from "../diagnostics/errors";
import { Label } from "../labels/label";
import { callerContext, toLabel } from "../labels/label-type";
import type { AspectDefinition } from "./aspect";
import { DEFAULT_EXEC_GROUP, ExecGroup } from "./requirements";
import type { UntypedRuleOptions } from "./rule";
import type { RuleDefinition } from "./rule-definition";

/** Who may extend a rule: anyone, as it says or by default; no one; or the packages of a package group. */
export type Heirs = "anyone" | "anyone by default" | "no one" | Label;

export function checkExtension(parent: RuleDefinition, options: UntypedRuleOptions): void {
  const refusals: readonly (readonly [applies: unknown, message: string])[] = [
    [parent.native, "Parent needs to be a Starlark rule"],
    [parent.name === undefined, "Please export the parent rule before extending it."],
    [
      parent.heirs === "no one",
      `The rule '${parent.kind}' is not extendable. Only Starlark rules not using deprecated features (like implicit ` +
        "outputs, output to genfiles) may be extended. Special rules like analysis tests or rules using " +
        "build_settings cannot be extended.",
    ],
    [options.executable !== undefined, "Omit executable parameter when extending rules."],
    [options.test !== undefined, "Omit test parameter when extending rules."],
    [options.outputs, "implicit_outputs is not supported when extending rules (deprecated)."],
    [options.hostFragments?.length, "host_fragments are not supported when extending rules (deprecated)."],
    [options.outputToGenfiles, "output_to_genfiles are not supported when extending rules (deprecated)."],
    [options._skylarkTestable, "_skylark_testable is not supported when extending rules."],
    [options.analysisTest, "analysis_test is not supported when extending rules."],
    [options.buildSetting, "build_setting is not supported when extending rules."],
    [options.dependencyResolutionRule, "rules used in dependency resolution cannot have a parent"],
    [parent.isForDependencyResolution, "dependency resolution rules cannot be parents"],
  ];
  const refusal = refusals.find(([applies]) => applies);
  if (refusal) throw new RulesimError(refusal[1]);
}

export function heirsOf(options: UntypedRuleOptions): Heirs {
  const { extendable } = options;
  if (extendable === false) return "no one";
  const heirs = extendable === undefined || extendable === true ? undefined : allowlistOf(extendable);
  if (!options.outputToGenfiles && !options._skylarkTestable && !options.analysisTest && !options.buildSetting) {
    return heirs ?? (extendable ? "anyone" : "anyone by default");
  }
  if (extendable === undefined) return "no one";
  throw new RulesimError("The rule cannot be extended");
}

function allowlistOf(extendable: unknown): Label {
  if (typeof extendable !== "string" && !(extendable instanceof Label)) {
    const got = `got value of type '${typeName(extendable)}'`;
    throw new RulesimError(`in call to rule(), parameter 'extendable' ${got}, want 'bool, Label, string, or NoneType'`);
  }
  try {
    return toLabel(extendable, callerContext());
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: `Unable to parse label '${extendable.toString()}': ` });
  }
}

/** The package group that must hold a child's definition. A parent with `extendable = True` hands on its own. */
export function extensionAllowlist(parent: RuleDefinition | undefined): Label | undefined {
  let ancestor = parent;
  while (ancestor?.heirs === "anyone") ancestor = ancestor.parent;
  return ancestor?.heirs instanceof Label ? ancestor.heirs : undefined;
}

/** RuleClass.Builder.override, and Attribute.failIfNotAValidOverride. */
function overrideProblem(name: string, inherited: AttributeSpec, own: AttributeSpec): string | undefined {
  if (inherited.isBuiltin)
    return `built-in attributes cannot be overridden. There is already a built-in attribute '${name}'.`;
  if (name.startsWith("_")) return "private attributes cannot be overridden.";
  if (inherited.type !== "label" && inherited.type !== "label_list") return "Only label types maybe be overridden.";
  if (inherited.type !== own.type) return "Types of parent and child's attributes mismatch.";
  if (own.allowRules) return "can't override allowed rule classes";
  if (own.transition) return "can't override configuration transition";
  if (own.allowFiles !== false) return "can't override allowed files";
  if (own.providers.length > 0) return "can't override required providers";
  const hasFlags = own.mandatory || own.executable || own.singleFile || !own.allowEmpty || own.skipValidations;
  return hasFlags || own.flags?.length ? "can't have additional flags" : undefined;
}

const isRequiredIn = ({ aspects }: AttributeSpec, aspect: AspectDefinition) =>
  aspects.some(({ requires }) => requires.includes(aspect));

/** A child may change an attribute's default, and add aspects. */
export function overrideAttribute(name: string, inherited: AttributeSpec, own: AttributeSpec): AttributeSpec {
  const problem = overrideProblem(name, inherited, own);
  if (problem) throw new RulesimError(`attribute \`${name}\`: ${problem}`);
  const repeated = own.aspects.find((aspect) => inherited.aspects.includes(aspect) && !isRequiredIn(own, aspect));
  if (repeated) throw new RulesimError(`aspect ${repeated.id} added more than once`);
  const aspects = [...new Set([...inherited.aspects, ...own.aspects])];
  // A list always has a default, so a child's empty one wins too.
  const { default: value, hasUnresolvedDefault } = own.default === null ? inherited : own;
  return { ...inherited, default: value, hasUnresolvedDefault, aspects };
}

const requirementsOf = ({ toolchains, constraints }: ExecGroup) =>
  [...toolchains.map(({ toolchainType, mandatory }) => `${String(toolchainType)} ${mandatory}`), ...constraints]
    .map(String)
    .sort()
    .join("\n");

export function inheritExecGroups(parent: RuleDefinition, own: ReadonlyMap<string, ExecGroup>): Map<string, ExecGroup> {
  for (const [name, group] of own) {
    const inherited = name === DEFAULT_EXEC_GROUP ? undefined : parent.execGroups.get(name);
    if (inherited && requirementsOf(inherited) !== requirementsOf(group)) {
      throw new RulesimError(`Multiple execution groups with the same name: '${name}'.`);
    }
  }
  const defaults = [parent.execGroups, own].flatMap((groups) => groups.get(DEFAULT_EXEC_GROUP) ?? []);
  const merged = new ExecGroup({
    toolchains: defaults.flatMap((group) => group.toolchains),
    execCompatibleWith: defaults.flatMap((group) => group.constraints),
  });
  return new Map([...parent.execGroups, ...own, [DEFAULT_EXEC_GROUP, merged]]);
}
