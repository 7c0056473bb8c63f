// Bazel's ToolchainContextUtil, DeclaredExecGroup.process and ExecGroupCollection.
import type { RuleTarget } from "@rulesim/loading";
import { type AttributeSchema, DEFAULT_EXEC_GROUP, type ExecGroup, type Label, toLabel } from "@rulesim/model";
import { didYouMean, RulesimError, type Value } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { storedLabel } from "../configuration/setting-values";
import type { ToolchainResolution, TypeRequest } from "./resolve";

const TEST_GROUP = "test";
const DEFAULT_TEST_TOOLCHAIN_TYPE = "@@bazel_tools//tools/test:default_test_toolchain_type";
const NONE: readonly never[] = [];

/** A rule's or an aspect's definition. */
export interface ExecGroupOwner {
  readonly execGroups: ReadonlyMap<string, ExecGroup>;
  readonly schema: AttributeSchema;
}

type Properties = ReadonlyMap<string, string>;

/** The properties for one group: `group.key` is for that group, and a plain key is for the default one. */
function propertiesFor(group: string, all: Properties): [string, string][] {
  return [...all].flatMap(([key, value]): [string, string][] =>
    groupOfProperty(key) === group ? [[key.slice(key.indexOf(".") + 1), value]] : [],
  );
}

const groupOfProperty = (key: string) => (key.includes(".") ? key.slice(0, key.indexOf(".")) : DEFAULT_EXEC_GROUP);

/** The exec groups of one rule or aspect on one target. A group that asks for nothing is resolved only if it is used. */
export class ResolvedExecGroups {
  private resolved: Map<string, ToolchainResolution> | undefined = undefined;
  private properties: Properties | undefined = undefined;

  constructor(
    private readonly analysis: Analysis,
    private readonly target: RuleTarget,
    private readonly configuration: Configuration,
    private readonly owner: ExecGroupOwner,
    private readonly forcedPlatform?: Label,
  ) {}

  /** Whether each of the owner's toolchain types has an exec group of its own, named by its label. */
  get isAutomatic(): boolean {
    const declared = this.owner.schema.get("_use_auto_exec_groups");
    if (declared) return declared.default === true;
    return this.configuration.option("incompatible_auto_exec_groups") === true && !this.isGenrule;
  }

  /** Resolves the groups that can fail, or that bring dependencies. `values` are a rule's configured attributes. */
  resolveDemanding(values?: readonly Value[]): void {
    // A build setting is part of the configuration that toolchains are chosen by.
    if (this.isRule && this.target.definition.buildSetting) return;
    const attribute = values && this.owner.schema.get("exec_properties");
    if (attribute) this.properties = values[attribute.index] as Properties;
    const constrained = this.constraintsByGroup();
    const problem = constrained && this.problemWithNames("execution constraints", [...constrained.keys()]);
    if (problem) throw problem;

    // Bazel looks at the execution platforms for every rule, so a mistake in them fails even one that runs nothing.
    if (this.analysis.platforms.hasOwnExecutionPlatforms(this.configuration) || this.isDemanding(DEFAULT_EXEC_GROUP))
      this.get(DEFAULT_EXEC_GROUP);
    for (const name of this.names()) if (this.isDemanding(name)) this.get(name);
  }

  /** Comes after the dependencies, so a target that one of them makes incompatible is spared (ExecGroupCollection). */
  problemWithProperties(): RulesimError | undefined {
    if (!this.properties?.size) return undefined;
    return this.problemWithNames("exec_properties", Array.from(this.properties.keys(), groupOfProperty));
  }

  /** The groups that have been resolved. */
  list(): ToolchainResolution[] {
    return this.resolved ? [...this.resolved.values()] : [];
  }

  /** The groups whose toolchains `ctx.toolchains` or `ctx.exec_groups[name].toolchains` shows. */
  providing(name: string): ToolchainResolution[] {
    const names = name === DEFAULT_EXEC_GROUP && this.isAutomatic ? this.automaticNames() : [this.sameAs(name)];
    return names.flatMap((group) => this.resolved?.get(group) ?? []);
  }

  /** All but the default group. */
  names(): readonly string[] {
    const { execGroups } = this.owner;
    const automatic = this.automaticNames();
    if (execGroups.size === 1 && automatic.length === 0 && !this.hasImplicitTestGroup) return NONE;
    const declared = [...execGroups.keys()].filter((name) => name !== DEFAULT_EXEC_GROUP);
    return [...declared, ...(this.hasImplicitTestGroup ? [TEST_GROUP] : []), ...automatic];
  }

  has(name: string): boolean {
    return this.owner.execGroups.has(name) || this.names().includes(name);
  }

  /** The toolchain types that a group asks for. */
  typesOf(name: string): readonly TypeRequest[] {
    const { execGroups } = this.owner;
    if (name === DEFAULT_EXEC_GROUP) return this.isAutomatic ? NONE : this.ownTypes();
    const declared = execGroups.get(name);
    if (declared) return this.requested(declared);
    if (name !== TEST_GROUP) return this.ownTypes().filter(({ label }) => label.toString() === name);
    return this.testInherits
      ? this.ownTypes()
      : [{ label: storedLabel(DEFAULT_TEST_TOOLCHAIN_TYPE), need: "mandatory" }];
  }

  get(given: string): ToolchainResolution {
    const name = this.has(given) ? this.sameAs(given) : DEFAULT_EXEC_GROUP;
    let resolution = this.resolved?.get(name);
    if (!resolution) {
      resolution = this.analysis.toolchains.resolve(this.configuration, {
        name,
        types: this.typesOf(name),
        constraints: this.constraintsOf(name),
        forcedPlatform: name === DEFAULT_EXEC_GROUP ? this.forcedPlatform : undefined,
      });
      (this.resolved ??= new Map()).set(name, resolution);
    }
    return resolution;
  }

  /** What the platform's and the target's `exec_properties` come to for the actions of a group. */
  execProperties(name: string): Map<string, string> {
    const { platforms } = this.analysis;
    const platform = platforms.platform(this.get(name).executionPlatform, this.configuration);
    const sources = [platform.execProperties, this.properties ?? new Map()];
    const general = sources.flatMap((source) => propertiesFor(DEFAULT_EXEC_GROUP, source));
    // What the target says for every group also wins over what the platform says for this one.
    const own = propertiesFor(DEFAULT_EXEC_GROUP, sources[1]);
    return new Map([...general, ...propertiesFor(name, sources[0]), ...own, ...propertiesFor(name, sources[1])]);
  }

  /** False for an aspect, which the target's own attributes do not bind. */
  private get isRule(): boolean {
    return this.owner === this.target.definition;
  }

  private get isGenrule(): boolean {
    return this.isRule && this.target.definition.native !== undefined && this.target.definition.name === "genrule";
  }

  private get hasImplicitTestGroup(): boolean {
    return this.target.definition.isTest && this.isRule && !this.owner.execGroups.has(TEST_GROUP);
  }

  private get testInherits(): boolean {
    return this.analysis.environment.bazel.configuration.testGroupCopiesDefault;
  }

  /** A test group that copies the default one is resolved as that. */
  private sameAs(name: string): string {
    const isCopy = name === TEST_GROUP && this.hasImplicitTestGroup && this.testInherits && !this.isAutomatic;
    return isCopy ? DEFAULT_EXEC_GROUP : name;
  }

  private isDemanding(name: string): boolean {
    return this.typesOf(name).length > 0 || this.constraintsOf(name).length > 0;
  }

  private automaticNames(): readonly string[] {
    const types = this.ownTypes();
    return types.length > 0 && this.isAutomatic ? types.map(({ label }) => label.toString()) : NONE;
  }

  private get defaultGroup(): ExecGroup {
    return this.owner.execGroups.get(DEFAULT_EXEC_GROUP) as ExecGroup;
  }

  private ownTypes(): readonly TypeRequest[] {
    if (!this.isGenrule) return this.requested(this.defaultGroup);
    return (this.target.get("toolchains") as readonly Label[]).map((label) => ({ label, need: "if a type" }));
  }

  private requested({ toolchains }: ExecGroup): readonly TypeRequest[] {
    if (toolchains.length === 0) return NONE;
    return toolchains.map(({ toolchainType, mandatory }) => ({
      label: toLabel(toolchainType, this.target.package.labels),
      need: mandatory ? "mandatory" : "optional",
    }));
  }

  private constraintsOf(name: string): readonly Label[] {
    const declared = this.owner.execGroups.get(name);
    const isLikeDefault = name === DEFAULT_EXEC_GROUP || (!declared && (name !== TEST_GROUP || this.testInherits));
    const written = (isLikeDefault ? this.defaultGroup : declared)?.constraints ?? NONE;
    const ofTarget = isLikeDefault ? this.targetConstraints() : NONE;
    const ofGroup = this.constraintsByGroup()?.get(name) ?? NONE;
    if (written.length + ofGroup.length === 0) return ofTarget;
    return [...written.map((label) => toLabel(label, this.target.package.labels)), ...ofTarget, ...ofGroup];
  }

  private targetConstraints(): readonly Label[] {
    if (!this.isRule) return NONE;
    const written = (this.target.get("exec_compatible_with") as readonly Label[] | undefined) ?? NONE;
    const added = this.analysis.platforms.addedConstraints(this.configuration, this.target.label);
    return added.length > 0 ? [...written, ...added] : written;
  }

  /** `exec_group_compatible_with`, whose keys for automatic groups are labels. */
  private constraintsByGroup(): Map<string, readonly Label[]> | undefined {
    const written = this.target.get("exec_group_compatible_with") as ReadonlyMap<string, readonly Label[]> | undefined;
    if (!written?.size || !this.isRule) return undefined;
    const nameOf = (key: string) =>
      /^\w*$/.test(key) ? key || '""' : toLabel(key, this.target.package.labels).toString();
    return new Map(Array.from(written, ([key, labels]) => [nameOf(key), labels]));
  }

  private problemWithNames(what: string, names: readonly string[]): RulesimError | undefined {
    const unknown = [...new Set(names)].filter((name) => !this.has(name));
    if (unknown.length === 0) return undefined;
    return new RulesimError(
      `Tried to set ${what} for non-existent exec groups on ${this.target.label.toString()}: ` +
        `${unknown.join(",")}${didYouMean(unknown[0], this.names())}`,
    );
  }
}
