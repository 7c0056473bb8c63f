import type { DeclaredTarget } from "@rulesim/loading";
import {
  type ConfigMatch,
  DefaultInfo,
  type DefaultInfoFields,
  Depset,
  type File,
  type Info,
  type Label,
  OutputGroupInfo,
  type ProviderDefinition,
  providerDefinition,
  type ProviderInstance,
  type ProviderKey,
  providerOf,
  type Target,
} from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";
import type { RegisteredAction } from "../actions/action";
import type { AppliedAspect, AspectPlan } from "../aspects/aspect-plan";
import type { Configuration } from "../configuration/configuration";
import { AttributeViews } from "../context/attribute-views";
import { plainObjectOf } from "../context/view-records";
import type { Job } from "../scheduler";
import type { ResolvedExecGroups } from "../toolchains/exec-groups";
import type { ToolchainResolution } from "../toolchains/resolve";
import type { Incompatibility } from "./compatibility";
import { HIDDEN_TOP_LEVEL, TRANSITIVE_VALIDATION, VALIDATION } from "./output-groups";
import { type Selection, SelectResolver } from "./selects";

export interface Edge {
  readonly kind: "attribute" | "condition" | "toolchain" | "generating rule";
  /** For a toolchain, its exec group. */
  readonly attribute: string | undefined;
  /** With the providers of the aspects on this edge. */
  readonly target: ConfiguredTarget;
  /** What the edge asked for, before the transition of the target's own rule. */
  readonly requestedConfiguration: Configuration;
  /** The branch of a split transition. */
  readonly splitKey: string | null;
  /** The other branches that lead to a target with no configuration, such as a source file. */
  readonly laterSplitKeys?: readonly string[];
  readonly isImplicit: boolean;
  readonly isTool: boolean;
}

const NONE: readonly never[] = Object.freeze([]);
const OUTPUT_GROUPS = providerDefinition(OutputGroupInfo);

/** A target in one configuration, after analysis. An aspect's own result is one too. */
export class ConfiguredTarget implements Target {
  /** What an alias finally stands for; otherwise the target itself. */
  actual: ConfiguredTarget = this;
  /** For a target seen through aspects: the plain target, and then each aspect's result. */
  parts: readonly ConfiguredTarget[] = NONE;
  /** Attribute values after `select()`, by index. */
  values: readonly Value[] = NONE;
  edges: readonly Edge[] = NONE;
  /** A target's DefaultInfo comes first. */
  providers: readonly Info[] = NONE;
  /** The actions that this result itself registered. */
  ownActions: readonly RegisteredAction[] = NONE;
  /** The actions that Bazel adds to a program, made only if someone looks. */
  supportActions: (() => readonly RegisteredAction[]) | undefined = undefined;
  /** The file that stands for all of a program's runfiles. */
  runfilesTree: File | undefined = undefined;
  /** The files of predeclared outputs. */
  outputFiles: ReadonlyMap<Label, File> | undefined = undefined;
  /** Files of the `_validation` output group, its dependencies' included. */
  validationFiles: Depset<File> | undefined = undefined;
  incompatibility: Incompatibility | undefined = undefined;
  /** How the conditions of its `select()`s came out. */
  conditions: readonly ConfigMatch[] = NONE;
  execGroups: ResolvedExecGroups | undefined = undefined;
  /** The fields of a struct that an aspect returned. */
  legacyFields: ReadonlyMap<string, Value> | undefined = undefined;
  /** For an aspect's own result, which aspect it is. */
  aspect: AppliedAspect | undefined = undefined;
  aspectJobs: Map<AspectPlan, Job> | undefined = undefined;
  /** The last walk of the graph that came here. Marking is much cheaper than a set. */
  walk: object | undefined = undefined;
  private outputGroups: Info | undefined = undefined;

  constructor(
    readonly declared: DeclaredTarget,
    /** Undefined for a source file or a package group. */
    readonly configuration: Configuration | undefined,
  ) {}

  /** The plain target behind one that is seen through aspects. */
  get base(): ConfiguredTarget {
    return this.parts[0] ?? this;
  }

  get label(): Label {
    return this.actual.declared.label;
  }

  get defaultInfo(): ProviderInstance<DefaultInfoFields> {
    return this.providers[0] as ProviderInstance<DefaultInfoFields>;
  }

  get files(): Depset<File> {
    return this.defaultInfo.files;
  }

  /** With the templates, which no rule sees. Those of aspects come first. */
  get allActions(): readonly RegisteredAction[] {
    const { ownActions, supportActions, declared } = this.actual;
    const support = supportActions?.() ?? NONE;
    // Bazel writes an analysis test's script last.
    const isAnalysisTest = declared.kind === "rule" && declared.definition.isAnalysisTest;
    const own = isAnalysisTest ? [...support, ...ownActions] : [...ownActions, ...support];
    return [...this.parts.slice(1).flatMap((part) => part.ownActions), ...own];
  }

  get actions(): readonly RegisteredAction[] {
    return Object.freeze(this.allActions.filter(({ parts }) => !parts.isTemplate));
  }

  /** As `ctx.attr` showed them to a rule in TypeScript. */
  get attrs(): Readonly<Record<string, unknown>> {
    const { declared, values, edges } = this.actual;
    if (declared.kind !== "rule") return {};
    return plainObjectOf(new AttributeViews(declared.definition.schema, values, edges, declared).forTypeScript("attr"));
  }

  /** An attribute's value after `select()`. */
  configuredValue(name: string): Value | undefined {
    const attribute = this.declared.kind === "rule" ? this.declared.definition.schema.get(name) : undefined;
    return attribute && this.values[attribute.index];
  }

  get selections(): readonly Selection[] {
    return this.declared.kind === "rule" ? new SelectResolver(this.declared, this.conditions).explain() : NONE;
  }

  get toolchainResolutions(): readonly ToolchainResolution[] {
    return this.execGroups?.list() ?? NONE;
  }

  get<Fields>(provider: ProviderKey<Fields>): ProviderInstance<Fields> {
    const found = this.find(provider);
    if (found) return found;
    const { declared } = this.actual;
    const kind = declared.kind === "rule" ? ` (rule '${declared.definition.kind}')` : "";
    throw new RulesimError(
      `${this.toString()}${kind} doesn't contain declared provider '${providerDefinition(provider).displayName}'`,
      {
        hint: "Ask whether the target has it first, or require it with `providers` on the attribute.",
      },
    );
  }

  has(provider: ProviderKey): boolean {
    return this.find(provider) !== undefined;
  }

  find<Fields>(provider: ProviderKey<Fields>): ProviderInstance<Fields> | undefined {
    return this.lookUp(providerDefinition(provider)) as ProviderInstance<Fields> | undefined;
  }

  hasAll(definitions: readonly ProviderDefinition[]): boolean {
    for (const definition of definitions) if (!this.lookUp(definition)) return false;
    return true;
  }

  lookUp(definition: ProviderDefinition): Info | undefined {
    if (definition === OUTPUT_GROUPS) return (this.outputGroups ??= this.completeOutputGroups());
    return this.returned(definition);
  }

  /** A provider exactly as the implementation returned it. */
  returned({ key }: ProviderDefinition): Info | undefined {
    const { providers } = this;
    for (let i = 0; i < providers.length; i++) if (providerOf(providers[i])?.key === key) return providers[i];
    return undefined;
  }

  /** Another view of the same analysis, for an alias or for aspects to build on. */
  viewAs(declared: DeclaredTarget, configuration: Configuration | undefined): ConfiguredTarget {
    const view = new ConfiguredTarget(declared, configuration);
    view.actual = this.actual;
    view.providers = this.providers;
    view.validationFiles = this.validationFiles;
    view.legacyFields = this.legacyFields;
    view.incompatibility = this.incompatibility;
    return view;
  }

  toString(): string {
    const { kind, label } = this.declared;
    if (this.parts.length > 0) return `<merged target ${this.label.toString()}>`;
    if (this.actual !== this) return `<alias target ${label.toString()} of ${this.label.toString()}>`;
    if (kind === "source file" || kind === "generated file") {
      return `<${kind === "source file" ? "input" : "output"} file target ${label.toString()}>`;
    }
    return `<target ${label.toString()}>`;
  }

  /** Bazel adds two groups of its own to those that a rule returns (RuleConfiguredTargetBuilder). */
  private completeOutputGroups(): Info | undefined {
    const isRule = this.actual.declared.kind === "rule" && !this.aspect;
    const own = this.returned(OUTPUT_GROUPS) as Readonly<Record<string, Depset<File>>> | undefined;
    if (!own && !isRule && !this.validationFiles) return undefined;
    const groups = { ...own };
    delete groups[TRANSITIVE_VALIDATION];
    if (isRule) {
      const { runfilesTree } = this.actual;
      const runfiles = runfilesTree ? Depset.of([runfilesTree]) : this.get(DefaultInfo).defaultRunfiles.allFiles;
      groups[HIDDEN_TOP_LEVEL] = Depset.of([], [groups[HIDDEN_TOP_LEVEL] ?? runfiles, runfiles]);
    }
    if (this.validationFiles) groups[VALIDATION] = this.validationFiles;
    return OutputGroupInfo(groups);
  }
}
