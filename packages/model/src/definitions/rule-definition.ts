import { isCallable, RulesimError, type Value } from "@rulesim/starlark";
import { AttributeSchema, type AttributeSpec } from "../attributes/attribute";
import {
  BINARY_ATTRIBUTES,
  buildSettingAttributes,
  COMMON_ATTRIBUTES,
  EXECUTION_ATTRIBUTES,
  STARLARK_RULE_ATTRIBUTES,
  TARGET_COMPATIBLE_WITH,
  TEST_ATTRIBUTES,
} from "../attributes/common";
import { captureUserStack, type LazyStack } from "../diagnostics/user-stack";
import type { Label, PackageId } from "../labels/label";
import { definitionContext } from "../labels/label-type";
import type { LabelContext } from "../labels/repo-mapping";
import type { ProviderDefinition } from "../providers/provider";
import { checkedEntries, checkItems, type DictLike } from "../runtime/parameters";
import { currentScope } from "../runtime/scope";
import { vocabularyOf } from "../runtime/vocabulary";
import type { BuildSetting } from "./config";
import { attributeEntries, type ExecGroup, execGroupsOf, providerList } from "./requirements";
import type { UntypedRuleOptions } from "./rule";
import { checkAllowlistAttributes, checkAttribute, checkSize, forDependencyResolution } from "./rule-checks";
import {
  checkExtension,
  extensionAllowlist,
  type Heirs,
  heirsOf,
  inheritExecGroups,
  overrideAttribute,
} from "./rule-extension";
import { type Subrule, subruleAttributes, subruleList, withSubruleToolchains } from "./subrule";
import { Transition } from "./transition";

/** What only Bazel's own rules can say of themselves. */
export interface NativeTraits {
  /** Which attributes it has beyond those of every rule. */
  readonly commonAttributes?: "execution" | "compatibility" | "none";
  /** It neither runs actions nor depends on the platform, so no execution platform is chosen for it. */
  readonly skipsToolchainResolution?: boolean;
  /** Its target stands for the one in this attribute. */
  readonly aliasOf?: string;
  /** It loads, and analysing it is unsupported. Attributes that it does not list are kept unchecked. */
  readonly isUnsupported?: boolean;
  readonly unsupportedHint?: string;
  /** The targets of an unsupported rule that its implementation answers for, without their dependencies. */
  readonly isKnown?: (label: Label) => boolean;
}

/** A package group that must hold the package which defines a rule (AllowlistChecker). */
export interface DefinitionAllowlist {
  readonly label: Label;
  readonly refusal: string;
}

type Entry = readonly [string, AttributeSpec];

export class RuleDefinition {
  /** The rule's kind. Undefined until a Starlark rule is assigned to a global. */
  name: string | undefined;
  readonly implementation: Value;
  readonly schema: AttributeSchema;
  readonly isTest: boolean;
  readonly isAnalysisTest: boolean;
  readonly isExecutable: boolean;
  /** Templates by key, or a function of attributes that returns them. */
  readonly outputs: readonly (readonly [string, string])[] | { readonly compute: Value };
  readonly provides: readonly ProviderDefinition[];
  /** With the rule's own toolchains and constraints under `DEFAULT_EXEC_GROUP`. */
  readonly execGroups: ReadonlyMap<string, ExecGroup>;
  readonly fragments: readonly string[];
  readonly transition: Transition | undefined;
  readonly buildSetting: BuildSetting | undefined;
  readonly initializer: Value | undefined;
  readonly subrules: readonly Subrule[];
  readonly parent: RuleDefinition | undefined;
  readonly heirs: Heirs;
  readonly allowlists: DefinitionAllowlist[] = [];
  readonly isForDependencyResolution: boolean;
  /** The attributes whose `cfg` names an exec group that the rule lacks. That is an error once one holds a label. */
  readonly inMissingExecGroups: readonly { name: string; index: number; group: string }[];
  /** What the label strings of its initializer mean. Undefined for a rule that TypeScript defines. */
  readonly labels: LabelContext | undefined = definitionContext();
  readonly exposesActions: boolean;
  /** The package that defines the rule, whose private attributes' targets need only be visible from there. */
  definedIn: PackageId | undefined;
  /** The .bzl file that exports it. */
  definingFile: Label | undefined = undefined;
  /** The calls that defined it. A native rule has none. */
  readonly stack: LazyStack | undefined;

  constructor(
    options: UntypedRuleOptions,
    readonly native: NativeTraits | undefined,
  ) {
    const parent = options.parent?.definition;
    if (parent) checkExtension(parent, options);
    this.parent = parent;
    this.stack = native ? undefined : captureUserStack();
    this.implementation = options.implementation;
    this.isAnalysisTest = options.analysisTest ?? false;
    this.isTest = parent?.isTest ?? (options.test === true || this.isAnalysisTest);
    this.isExecutable = parent?.isExecutable ?? (options.executable === true || this.isTest);
    this.outputs = parent?.outputs ?? outputsOf(options.outputs);
    this.provides = [...(parent?.provides ?? []), ...providerList(options.provides, "provides")];
    this.fragments = [...(parent?.fragments ?? []), ...checkItems(options.fragments ?? [], "string", "fragments")];
    this.buildSetting = options.buildSetting;
    this.transition = incomingTransition(options, parent);
    this.initializer = options.initializer;
    this.subrules = subruleList(options.subrules);
    this.heirs = native ? "no one" : heirsOf(options);
    const allowlist = extensionAllowlist(parent);
    if (allowlist) this.allowlists.push({ label: allowlist, refusal: "Non-allowlisted attempt to extend a rule." });
    this.isForDependencyResolution = options.dependencyResolutionRule ?? false;
    this.exposesActions = options._skylarkTestable ?? false;
    const execGroups = execGroupsOf(withSubruleToolchains(options, this.subrules));
    // A build setting's toolchains are never resolved.
    this.execGroups = parent
      ? inheritExecGroups(parent, execGroups)
      : this.buildSetting
        ? execGroupsOf({})
        : execGroups;
    this.schema = new AttributeSchema([...this.allAttributes(options), ...subruleAttributes(this.subrules)]);
    this.inMissingExecGroups = this.findMissingExecGroups();
  }

  get kind(): string {
    return this.name ?? "unexported rule";
  }

  /** The rule that declares an attribute: this one, or an ancestor. */
  declarerOf(attribute: string): RuleDefinition {
    return this.parent?.schema.get(attribute) ? this.parent.declarerOf(attribute) : this;
  }

  /** Gives the rule its kind, which must end in `_test` exactly when it is a test. */
  export(name: string): void {
    if (this.name !== undefined) return;
    if (!this.native && name.endsWith("_test") !== this.isTest) {
      throw new RulesimError(
        `Invalid rule class name '${name}', test rule class names must end with '_test' and other rule classes must not`,
      );
    }
    checkSize(name, this.schema);
    this.name = name;
  }

  private allAttributes(options: UntypedRuleOptions): Map<string, AttributeSpec> {
    const all = new Map<string, AttributeSpec>(
      this.parent?.schema.list.map((spec) => [spec.name, spec]) ?? this.commonAttributes(),
    );
    const given = attributeEntries(options.attrs);
    if (this.native) return new Map([...all, ...given]);
    checkAllowlistAttributes(given, this.transition, options);
    for (const [name, spec] of this.isForDependencyResolution ? forDependencyResolution(given, options) : given) {
      checkAttribute(name, spec, options);
      const inherited = all.get(name);
      all.set(name, inherited && isTaken(name, inherited) ? overrideAttribute(name, inherited, spec) : spec);
    }
    return all;
  }

  private findMissingExecGroups(): RuleDefinition["inMissingExecGroups"] {
    const missing = [];
    for (const { name, index, transition } of this.schema.dependencies) {
      for (const { spec } of transition?.steps ?? []) {
        const group = spec.kind === "exec" ? spec.execGroup : undefined;
        if (group === undefined || this.execGroups.has(group) || (this.isTest && group === "test")) continue;
        missing.push({ name, index, group });
      }
    }
    return missing;
  }

  private commonAttributes(): Entry[] {
    const common = this.native?.commonAttributes ?? "execution";
    const all = [
      ...COMMON_ATTRIBUTES,
      ...(common === "execution" ? EXECUTION_ATTRIBUTES : common === "compatibility" ? TARGET_COMPATIBLE_WITH : []),
      ...(this.native ? [] : STARLARK_RULE_ATTRIBUTES),
      ...(this.isTest ? TEST_ATTRIBUTES : this.isExecutable ? BINARY_ATTRIBUTES : []),
      ...(this.buildSetting ? buildSettingAttributes(this.buildSetting.type) : []),
    ];
    if (!this.isForDependencyResolution) return all;
    return all.filter(([name, { isDependency }]) => !isDependency || name.startsWith("_"));
  }
}

/** A rule may use the name of a built-in attribute that only another version of Bazel has. */
function isTaken(name: string, { isBuiltin }: AttributeSpec): boolean {
  const environment = currentScope()?.environment;
  return !environment || !vocabularyOf(environment).absentAttribute("*", { name, isBuiltin });
}

function outputsOf(outputs: unknown): RuleDefinition["outputs"] {
  if (isCallable(outputs)) return { compute: outputs as Value };
  return checkedEntries(outputs as DictLike<string> | undefined, "string", "implicit outputs of the rule class");
}

function incomingTransition(
  { cfg, buildSetting }: UntypedRuleOptions,
  parent: RuleDefinition | undefined,
): Transition | undefined {
  if (cfg === undefined) return parent?.transition;
  if (!(cfg instanceof Transition) || cfg.steps.some(({ spec }) => spec.kind === "exec")) {
    throw new RulesimError("`cfg` must be set to a transition object initialized by the transition() function.");
  }
  if (buildSetting)
    throw new RulesimError("Build setting rules cannot use the `cfg` param to apply transitions to themselves.");
  return parent?.transition ? cfg.andThen(parent.transition) : cfg;
}
