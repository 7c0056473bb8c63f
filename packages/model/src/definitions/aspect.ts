import {
  defineType,
  describeFunction,
  type Location,
  RulesimError,
  str,
  typeName,
  type Value,
} from "@rulesim/starlark";
import type { AspectContext, Attributes, NoAttributes, PropagationContext, Providers } from "../api/context";
import type { Target } from "../api/target";
import { AttributeSchema, type AttributeSpec } from "../attributes/attribute";
import { ATTRIBUTE_TYPES } from "../attributes/convert";
import type { PackageId } from "../labels/label";
import { definitionContext, type LabelLike } from "../labels/label-type";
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
  /** The attributes to propagate along, or `["*"]` for all. A function names them for each target. */
  attrAspects?: readonly string[] | ((ctx: PropagationContext) => readonly string[]);
  /** The toolchain types whose resolved toolchains to propagate to, or `["*"]` for all. A function names them for each target. */
  toolchainsAspects?: readonly LabelLike[] | ((ctx: PropagationContext) => readonly LabelLike[]);
  /** Whether to go on to a target. Of the target's attributes, it sees only `tags`. */
  propagationPredicate?: (ctx: PropagationContext) => boolean;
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
  "implementation: function, attr_aspects?: sequence|function, toolchains_aspects?: sequence|function, attrs?: dict, " +
    "required_providers?: sequence, required_aspect_providers?: sequence, provides?: sequence, requires?: sequence, " +
    "fragments?: sequence, host_fragments?: sequence, toolchains?: sequence, incompatible_use_toolchain_transition?: bool, " +
    "doc?: string|NoneType, *, apply_to_generating_rules?: bool, exec_compatible_with?: sequence, " +
    "exec_groups?: dict|NoneType, subrules?: sequence, propagation_predicate?: function|NoneType",
);

/** A list that a function gives for each target. */
interface Computed {
  readonly compute: Value;
}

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
  readonly attrAspects: readonly string[] | Computed;
  readonly toolchainsAspects: readonly LabelLike[] | Computed;
  readonly propagationPredicate: Value | undefined;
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
    const { attrAspects = [], toolchainsAspects = [] } = options;
    this.attrAspects = typeof attrAspects === "function" ? { compute: attrAspects } : attributeNames(attrAspects);
    this.toolchainsAspects =
      typeof toolchainsAspects === "function" ? { compute: toolchainsAspects } : toolchainTypes(toolchainsAspects);
    this.propagationPredicate = options.propagationPredicate;
    this.requiredProviders = providerRequirements(options.requiredProviders, "required_providers");
    this.requiredAspectProviders = providerRequirements(options.requiredAspectProviders, "required_aspect_providers");
    this.provides = providerList(options.provides, "provides");
    this.requires = aspectDefinitions(options.requires, "requires");
    this.fragments = [...checkItems(options.fragments ?? [], "string", "fragments")];
    this.applyToGeneratingRules = options.applyToGeneratingRules ?? false;
    if (this.applyToGeneratingRules && this.requiredProviders.length > 0) {
      throw new RulesimError("An aspect cannot simultaneously have required providers and apply to generating rules.");
    }
    if (this.applyToGeneratingRules && this.propagationPredicate) {
      throw new RulesimError(
        "An aspect cannot simultaneously have a propagation predicate and apply to generating rules.",
      );
    }
    this.execGroups = execGroupsOf(withSubruleToolchains(options, this.subrules));
  }
}

function checkAspectAttribute(name: string, spec: AttributeSpec): void {
  if (spec.configurableWasSet) {
    throw new RulesimError(
      `attribute '${name}' has the 'configurable' argument set, which is not allowed in aspect definitions`,
    );
  }
  if (spec.computedDefault)
    throw new RulesimError(`Aspect attribute '${name}' (${spec.type}) with computed default value is unsupported.`);
  if (name.startsWith("_")) {
    if (spec.default === null && !spec.lateBoundDefault)
      throw new RulesimError(`Aspect attribute '${name}' has no default value.`);
  } else if (ATTRIBUTE_TYPES[spec.type].shape !== "scalar" || ATTRIBUTE_TYPES[spec.type].holdsLabels) {
    throw new RulesimError(`Aspect parameter attribute '${name}' must have type 'bool', 'int' or 'string'.`);
  } else if (spec.values && spec.default !== ATTRIBUTE_TYPES[spec.type].empty && !spec.values.includes(spec.default)) {
    const reason = describeChoices(spec.values, spec.default);
    throw new RulesimError(`Aspect parameter attribute '${name}' has a bad default value: ${reason}`);
  }
}

export function describeChoices(allowed: readonly Value[], value: Value): string {
  const choices = allowed.map((choice) => `'${str(choice)}'`);
  const list = choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}` : choices.join("");
  return `has to be one of ${list} instead of '${str(value)}'`;
}

function attributeNames(given: readonly string[]): string[] {
  const names = [...checkItems(given, "string", "attr_aspects")];
  if (names.includes("*") && names.length > 1)
    throw new RulesimError("'*' must be the only string in 'attr_aspects' list");
  return names;
}

/** To Bazel `*` is the name of a target, and so matches no type. Only TypeScript has the wildcard. */
function toolchainTypes(given: readonly LabelLike[]): readonly LabelLike[] {
  if (definitionContext()) checkItems(given, "string", "toolchains_aspects");
  else if (given.includes("*")) return ["*"];
  return labelList(given, "toolchains_aspects");
}

/** Each aspect after those that it requires. One that is listed must not have come up before (AspectsList). */
export function withRequiredAspects(aspects: readonly AspectDefinition[]): AspectDefinition[] {
  const requiredBy = new Map<AspectDefinition, AspectDefinition | undefined>();
  const add = (aspect: AspectDefinition, dependent?: AspectDefinition) => {
    if (aspect.id === undefined)
      throw new RulesimError("Aspects should be top-level values in extension files that define them.");
    for (const required of aspect.requires) add(required, aspect);
    if (!requiredBy.has(aspect)) return void requiredBy.set(aspect, dependent);
    if (dependent) return;
    const earlier = requiredBy.get(aspect);
    const problem = earlier ? `was added before as a required aspect of aspect ${earlier.id}` : "added more than once";
    throw new RulesimError(`aspect ${aspect.id} ${problem}`);
  };
  for (const aspect of aspects) add(aspect);
  return [...requiredBy.keys()];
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
