import { asSequence, defineType, routine, RulesimError, typeName } from "@rulesim/starlark";
import { Attribute, type AttributeSpec } from "../attributes/attribute";
import { Label } from "../labels/label";
import { type LabelLike, pinLabel } from "../labels/label-type";
import { isProvider, providerDefinition, ProviderDefinition, type ProviderKey } from "../providers/provider";
import { checkedEntries, type DictLike, entriesOf, Parameters } from "../runtime/parameters";
import { checkFeature } from "../runtime/features";

/** All of a list of providers, or all of any one of several lists. */
export type ProviderRequirement = readonly ProviderKey[] | readonly (readonly ProviderKey[])[];

export function providerList(providers: readonly unknown[] | undefined, what: string): ProviderDefinition[] {
  return (providers ?? []).map((item) => {
    if (!isProvider(item)) {
      const refusal = new RulesimError(
        `Illegal argument: element in '${what}' is of unexpected type. Should be list of providers, but got item of type ${typeName(item)}.`,
      );
      if (typeof item !== "string") throw refusal;
      // A provider's name as a string may still load, though no rule can return such a provider any more.
      checkFeature("strings as providers", refusal);
      return new ProviderDefinition(item, () => routine(item, "", () => null));
    }
    const definition = providerDefinition(item);
    if (definition.name !== undefined) return definition;
    throw new RulesimError("Providers should be top-level values in extension files that define them.");
  });
}

const mayBeProvider = (item: unknown) => typeof item === "string" || isProvider(item);

export function providerRequirements(given: readonly unknown[] | undefined, what: string): ProviderDefinition[][] {
  if (!given || given.length === 0) return [];
  const lists = given.map(asSequence);
  if (given.every(mayBeProvider)) return [providerList(given, what)];
  return lists.map((list, position) => {
    const stray = list?.find((item) => !mayBeProvider(item));
    if (list && stray === undefined) return providerList(list, what);
    const got = list
      ? `list with an element of type ${typeName(stray)}`
      : `an element of type ${typeName(given[position])}`;
    throw new RulesimError(
      `Illegal argument: element in '${what}' is of unexpected type. Either all elements should be providers, ` +
        `or all elements should be lists of providers, but got ${got}.`,
    );
  });
}

export function labelList(labels: readonly unknown[] | undefined, what: string): LabelLike[] {
  return (labels ?? []).map((label) => {
    if (typeof label === "string" || label instanceof Label) return pinLabel(label);
    throw new RulesimError(`'${what}' takes labels or label strings, but got ${typeName(label)}`);
  });
}

/** A toolchain type that a rule asks for. */
export class ToolchainRequirement {
  readonly toolchainType: LabelLike;
  readonly mandatory: boolean;

  /** @internal */
  constructor(toolchainType: LabelLike, mandatory: boolean) {
    this.toolchainType = toolchainType;
    this.mandatory = mandatory;
  }
}

defineType(ToolchainRequirement, {
  name: "toolchain_type",
  // Bazel prints these by their Java classes, and tests tell them apart by that.
  repr: () => "<unknown object com.google.devtools.build.lib.analysis.config.ToolchainTypeRequirement>",
  parts: (self) => [self.toolchainType, self.mandatory],
  fields: { toolchain_type: (self) => self.toolchainType, mandatory: (self) => self.mandatory },
});

/** `config_common.toolchain_type`: asks for a toolchain that may be optional. */
export function toolchainType(
  type: LabelLike,
  { mandatory = true }: { mandatory?: boolean } = {},
): ToolchainRequirement {
  return new ToolchainRequirement(labelList([type], "toolchain_type")[0], mandatory);
}

export type ToolchainTypes = readonly (LabelLike | ToolchainRequirement)[];

export function toolchainRequirements(types: ToolchainTypes | undefined): ToolchainRequirement[] {
  return (types ?? []).map((type) => (type instanceof ToolchainRequirement ? type : toolchainType(type)));
}

export interface ExecGroupOptions {
  toolchains?: ToolchainTypes;
  execCompatibleWith?: readonly LabelLike[];
}

declare const execGroupBrand: unique symbol;

/** Toolchains and constraints for which one execution platform is chosen. */
export class ExecGroup {
  /** @internal */
  readonly toolchains: readonly ToolchainRequirement[];
  /** @internal */
  readonly constraints: readonly LabelLike[];
  declare readonly [execGroupBrand]: true;

  /** @internal */
  constructor({ toolchains, execCompatibleWith }: ExecGroupOptions) {
    this.toolchains = toolchainRequirements(toolchains);
    this.constraints = labelList(execCompatibleWith, "exec_compatible_with");
  }
}

defineType(ExecGroup, {
  name: "exec_group",
  repr: () => "<unknown object com.google.devtools.build.lib.packages.ExecGroup>",
});

export const EXEC_GROUP_PARAMETERS = new Parameters<ExecGroupOptions>(
  "exec_group",
  "*, toolchains?: sequence, exec_compatible_with?: sequence",
);

export function execGroup(options?: ExecGroupOptions): ExecGroup {
  return new ExecGroup(EXEC_GROUP_PARAMETERS.check(options));
}

/** The name under which a definition's own toolchains and constraints are kept. */
export const DEFAULT_EXEC_GROUP = "";

const IDENTIFIER = /^[A-Za-z_]\w*$/;

export function execGroupsOf(options: ExecGroupOptions & { execGroups?: DictLike<ExecGroup> }): Map<string, ExecGroup> {
  const named = checkedEntries(options.execGroups, "exec_group", "exec_groups");
  for (const [name] of named) {
    if (!IDENTIFIER.test(name)) throw new RulesimError(`Exec group name '${name}' is not a valid name.`);
  }
  return new Map([[DEFAULT_EXEC_GROUP, new ExecGroup(options)], ...named]);
}

export function checkAttributeName(name: string): void {
  if (!IDENTIFIER.test(name)) throw new RulesimError(`attribute name \`${name}\` is not a valid identifier.`);
}

/** Checks the `attrs` of a definition. */
export function attributeEntries(attrs: DictLike<unknown> | undefined): [string, AttributeSpec][] {
  return entriesOf(attrs).map(([name, attribute]) => {
    if (typeof name !== "string" || !(attribute instanceof Attribute)) {
      throw new RulesimError(
        `got dict<${typeName(name)}, ${typeName(attribute)}> for 'attrs', want dict<string, Attribute>`,
      );
    }
    checkAttributeName(name);
    return [name, attribute.spec];
  });
}
