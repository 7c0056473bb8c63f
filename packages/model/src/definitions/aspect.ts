import { defineType, describeFunction, type Location, RulesimError, typeName, type Value } from "@rulesim/starlark";
import type { AspectContext, Attributes, NoAttributes, Providers } from "../api/context";
import type { Target } from "../api/target";
import { AttributeSchema, type AttributeSpec } from "../attributes/attribute";
import { ATTRIBUTE_TYPES } from "../attributes/convert";
import type { PackageId } from "../labels/label";
import type { LabelLike } from "../labels/label-type";
import type { ProviderDefinition, ProviderKey } from "../providers/provider";
import { checkItems, type DictLike, Parameters } from "../runtime/parameters";
import { definingPackage, requireDefinitionScope } from "../runtime/scope";
import {
  attributeEntries,
  type ExecGroup,
  type ExecGroupOptions,
  execGroupsOf,
  labelList,
  providerList,
  type ProviderRequirement,
  providerRequirements,
} from "./requirements";
import { type Subrule, subruleAttributes, subruleList, withSubruleToolchains } from "./subrule";

export interface AspectOptions<A extends Attributes = NoAttributes> extends ExecGroupOptions {
  implementation(target: Target, ctx: AspectContext<A>): Providers;
  /** The attributes to propagate along, or `["*"]` for all. */
  attrAspects?: readonly string[];
  /** The toolchain types whose resolved toolchains to propagate to, or `["*"]` for all. */
  toolchainsAspects?: readonly LabelLike[];
  attrs?: A;
  requiredProviders?: ProviderRequirement;
  requiredAspectProviders?: ProviderRequirement;
  provides?: readonly ProviderKey[];
  requires?: readonly Aspect[];
  fragments?: readonly string[];
  applyToGeneratingRules?: boolean;
  execGroups?: DictLike<ExecGroup>;
  subrules?: readonly Subrule[];
  doc?: string;
}

export const ASPECT_PARAMETERS = new Parameters<AspectOptions<Attributes>>(
  "aspect",
  "implementation: function, attr_aspects?: sequence, toolchains_aspects?: sequence, attrs?: dict|NoneType, " +
    "required_providers?: sequence, required_aspect_providers?: sequence, provides?: sequence, requires?: sequence, " +
    "fragments?: sequence, host_fragments?: sequence, toolchains?: sequence, incompatible_use_toolchain_transition?: bool, " +
    "doc?: string|NoneType, *, apply_to_generating_rules?: bool, exec_compatible_with?: sequence, " +
    "exec_groups?: dict|NoneType, subrules?: sequence",
);

export class AspectDefinition {
  /** Undefined until a Starlark aspect is assigned to a global. */
  name: string | undefined;
  /** As `--aspects` writes it: the file's label, `%`, and the name. */
  id: string | undefined;
  /** The package whose visibility its private attributes have. */
  definedIn: PackageId | undefined = definingPackage();
  readonly implementation: Value;
  readonly location: Location | undefined;
  readonly schema: AttributeSchema;
  readonly attrAspects: readonly string[];
  readonly toolchainsAspects: readonly LabelLike[];
  readonly requiredProviders: readonly (readonly ProviderDefinition[])[];
  readonly requiredAspectProviders: readonly (readonly ProviderDefinition[])[];
  readonly provides: readonly ProviderDefinition[];
  readonly requires: readonly AspectDefinition[];
  readonly fragments: readonly string[];
  readonly applyToGeneratingRules: boolean;
  readonly execGroups: ReadonlyMap<string, ExecGroup>;
  readonly subrules: readonly Subrule[];

  constructor(name: string | undefined, given: AspectOptions<Attributes>) {
    const options = ASPECT_PARAMETERS.check(given);
    this.name = this.id = name;
    this.implementation = options.implementation;
    this.location = describeFunction(options.implementation)?.location;
    this.subrules = subruleList(options.subrules);
    const attributes = attributeEntries(options.attrs);
    for (const [attributeName, spec] of attributes) checkAspectAttribute(attributeName, spec);
    this.schema = new AttributeSchema([...attributes, ...subruleAttributes(this.subrules)]);
    this.attrAspects = [...checkItems(options.attrAspects ?? [], "string", "attr_aspects")];
    if (this.attrAspects.includes("*") && this.attrAspects.length > 1) {
      throw new RulesimError("'*' must be the only string in 'attr_aspects' list");
    }
    const toolchainsAspects = options.toolchainsAspects ?? [];
    this.toolchainsAspects = toolchainsAspects.includes("*")
      ? ["*"]
      : labelList(toolchainsAspects, "toolchains_aspects");
    this.requiredProviders = providerRequirements(options.requiredProviders, "required_providers");
    this.requiredAspectProviders = providerRequirements(options.requiredAspectProviders, "required_aspect_providers");
    this.provides = providerList(options.provides, "provides");
    this.requires = aspectDefinitions(options.requires, "requires");
    this.fragments = [...checkItems(options.fragments ?? [], "string", "fragments")];
    this.applyToGeneratingRules = options.applyToGeneratingRules ?? false;
    if (this.applyToGeneratingRules && this.requiredProviders.length > 0) {
      throw new RulesimError("An aspect cannot simultaneously have required providers and apply to generating rules.");
    }
    this.execGroups = execGroupsOf(withSubruleToolchains(options, this.subrules));
  }
}

function checkAspectAttribute(name: string, spec: AttributeSpec): void {
  if (spec.computedDefault)
    throw new RulesimError(`Aspect attribute '${name}' (${spec.type}) with computed default value is unsupported.`);
  if (name.startsWith("_")) {
    if (spec.default === null && !spec.lateBoundDefault)
      throw new RulesimError(`Aspect attribute '${name}' has no default value.`);
  } else if (ATTRIBUTE_TYPES[spec.type].shape !== "scalar" || ATTRIBUTE_TYPES[spec.type].holdsLabels) {
    throw new RulesimError(`Aspect parameter attribute '${name}' must have type 'bool', 'int' or 'string'.`);
  } else if (spec.values && spec.default !== ATTRIBUTE_TYPES[spec.type].empty && !spec.values.includes(spec.default)) {
    throw new RulesimError(`Aspect parameter attribute '${name}' has a bad default value: ${String(spec.default)}`);
  }
}

declare const aspectBrand: unique symbol;

/** Extra analysis that follows edges of the graph, without the rules on the way knowing of it. */
export class Aspect {
  /** @internal */
  readonly definition: AspectDefinition;
  declare readonly [aspectBrand]: true;

  /** @internal */
  constructor(definition: AspectDefinition) {
    this.definition = definition;
  }
}

defineType(Aspect, { name: "Aspect", repr: () => "<aspect>" });

export function aspectDefinitions(aspects: readonly unknown[] | undefined, what: string): AspectDefinition[] {
  return (aspects ?? []).map((item, position) => {
    if (item instanceof Aspect) return item.definition;
    throw new RulesimError(`at index ${position} of ${what}, got element of type ${typeName(item)}, want Aspect`);
  });
}

export function aspect<A extends Attributes = NoAttributes>(name: string, options: AspectOptions<A>): Aspect {
  requireDefinitionScope("aspect()");
  if (typeof name !== "string") throw new RulesimError('aspect() needs a name first, as in aspect("my_aspect", {...})');
  return new Aspect(new AspectDefinition(name, options as unknown as AspectOptions<Attributes>));
}
