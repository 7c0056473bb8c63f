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
import type { ProviderDefinition } from "../providers/provider";
import { checkedEntries, checkItems, type DictLike } from "../runtime/parameters";
import type { BuildSetting } from "./config";
import { attributeEntries, DEFAULT_EXEC_GROUP, ExecGroup, execGroupsOf, providerList } from "./requirements";
import type { UntypedRuleOptions } from "./rule";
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
  readonly isExtendable: boolean;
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
    this.isExtendable = options.extendable !== false && !this.isAnalysisTest && !this.buildSetting && !native;
    this.exposesActions = options._skylarkTestable ?? false;
    this.execGroups = inheritExecGroups(parent, execGroupsOf(withSubruleToolchains(options, this.subrules)));
    this.schema = new AttributeSchema([
      ...this.allAttributes(attributeEntries(options.attrs)),
      ...subruleAttributes(this.subrules),
    ]);
  }

  get kind(): string {
    return this.name ?? "unexported rule";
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
    for (const attribute of this.schema.dependencies) {
      for (const aspect of attribute.aspects) checkAspectUse(name, this.schema, aspect);
    }
    this.name = name;
  }

  private allAttributes(own: readonly Entry[]): Map<string, AttributeSpec> {
    const all = new Map<string, AttributeSpec>(
      this.parent?.schema.list.map((spec) => [spec.name, spec]) ?? this.commonAttributes(),
    );
    for (const [name, spec] of own) {
      const inherited = all.get(name);
      if (inherited && !this.native && (inherited.isBuiltin || !this.parent)) {
        throw new RulesimError(`There is already a built-in attribute '${name}' which cannot be overridden.`);
      }
      this.checkAttribute(name, spec);
      all.set(name, inherited && this.parent ? overrideAttribute(name, inherited, spec) : spec);
    }
    return all;
  }

  private commonAttributes(): Entry[] {
    const common = this.native?.commonAttributes ?? "execution";
    return [
      ...COMMON_ATTRIBUTES,
      ...(common === "execution" ? EXECUTION_ATTRIBUTES : common === "compatibility" ? TARGET_COMPATIBLE_WITH : []),
      ...(this.native ? [] : STARLARK_RULE_ATTRIBUTES),
      ...(this.isTest ? TEST_ATTRIBUTES : this.isExecutable ? BINARY_ATTRIBUTES : []),
      ...(this.buildSetting ? buildSettingAttributes(this.buildSetting.type) : []),
    ];
  }

  private checkAttribute(name: string, spec: AttributeSpec): void {
    if (spec.configurableWasSet && !this.native) {
      throw new RulesimError(
        `attribute '${name}' has the 'configurable' argument set, which is not allowed in rule definitions`,
      );
    }
    if ((spec.computedDefault || spec.lateBoundDefault) && !name.startsWith("_") && !this.native) {
      throw new RulesimError(
        `When an attribute value is a function or a configuration field, the attribute must be private (i.e. start with '_'). Found '${name}'`,
      );
    }
    for (const { spec: step } of spec.transition?.steps ?? []) {
      if (step.kind === "analysis test" && !this.isAnalysisTest) {
        throw new RulesimError(
          "Only rule definitions with analysis_test=True may have attributes with analysis_test_transition transitions",
        );
      }
      if (
        step.kind === "exec" &&
        step.execGroup !== undefined &&
        !this.execGroups.has(step.execGroup) &&
        !(this.isTest && step.execGroup === "test")
      ) {
        throw new RulesimError(`Attr '${name}' declares a transition for non-existent exec group '${step.execGroup}'`);
      }
    }
  }
}

const MAX_ATTRIBUTES = 200;
const MAX_ATTRIBUTE_NAME_LENGTH = 128;

function checkSize(kind: string, { list }: AttributeSchema): void {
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

function checkAspectUse(kind: string, schema: AttributeSchema, aspect: AttributeSpec["aspects"][number]): void {
  if (aspect.name === undefined)
    throw new RulesimError("Aspects should be top-level values in extension files that define them.");
  for (const parameter of aspect.schema.list) {
    if (parameter.isPrivate) continue;
    const supplied = schema.get(parameter.name);
    if (parameter.type === "string" && !parameter.values) {
      throw new RulesimError(
        `Aspect ${aspect.id}: Aspect parameter attribute '${parameter.name}' must use the 'values' restriction.`,
      );
    }
    const isRequired = parameter.mandatory || (parameter.type === "string" && parameter.default === "");
    if (supplied ? supplied.type !== parameter.type : isRequired) {
      throw new RulesimError(
        `Aspect ${aspect.id} requires rule ${kind} to specify attribute '${parameter.name}' with type ${parameter.type}.`,
      );
    }
  }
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
  if (
    !(cfg instanceof Transition) ||
    cfg.steps.some(({ spec }) => spec.kind === "exec" || spec.kind === "analysis test")
  ) {
    throw new RulesimError("`cfg` must be set to a transition object initialized by the transition() function.");
  }
  if (buildSetting)
    throw new RulesimError("Build setting rules cannot use the `cfg` param to apply transitions to themselves.");
  return parent?.transition ? cfg.andThen(parent.transition) : cfg;
}

function checkExtension(parent: RuleDefinition, options: UntypedRuleOptions): void {
  if (!parent.isExtendable) throw new RulesimError(`The rule '${parent.kind}' is not extendable.`);
  for (const key of ["test", "executable", "outputs", "analysisTest", "buildSetting"] as const) {
    if (options[key] !== undefined) throw new RulesimError(`Omit ${key} parameter when extending rules.`);
  }
}

function overrideAttribute(name: string, inherited: AttributeSpec, own: AttributeSpec): AttributeSpec {
  if (name.startsWith("_")) throw new RulesimError(`attribute \`${name}\`: private attributes cannot be overridden.`);
  if (inherited.type !== "label" && inherited.type !== "label_list") {
    throw new RulesimError(`attribute \`${name}\`: Only label types may be overridden.`);
  }
  if (inherited.type !== own.type)
    throw new RulesimError(`attribute \`${name}\`: Types of parent and child's attributes mismatch.`);
  const hasDefault = Array.isArray(own.default) ? own.default.length > 0 : own.default !== null;
  const { default: value, hasUnresolvedDefault } = hasDefault ? own : inherited;
  return { ...inherited, default: value, hasUnresolvedDefault, aspects: [...inherited.aspects, ...own.aspects] };
}

function inheritExecGroups(parent: RuleDefinition | undefined, own: Map<string, ExecGroup>): Map<string, ExecGroup> {
  if (!parent) return own;
  const defaults = [parent.execGroups, own].flatMap((groups) => groups.get(DEFAULT_EXEC_GROUP) ?? []);
  const merged = new ExecGroup({
    toolchains: defaults.flatMap((group) => group.toolchains),
    execCompatibleWith: defaults.flatMap((group) => group.constraints),
  });
  return new Map([...parent.execGroups, ...own, [DEFAULT_EXEC_GROUP, merged]]);
}
