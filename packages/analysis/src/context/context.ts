import {
  asRulesimError,
  checkedEntries,
  checkItems,
  type ConfigurationFacts,
  type ConstraintValue,
  DEFAULT_EXEC_GROUP,
  type DictLike,
  File,
  hasConstraint,
  type Info,
  type InstrumentedFilesOptions,
  joinPath,
  type Label,
  type LabelLike,
  PackageId,
  Root,
  type Runfiles,
  type RunfilesOptions,
  toLabel,
} from "@rulesim/model";
import { Dict, freeze, RulesimError, type StarlarkRecord } from "@rulesim/starlark";
import { ActionFactory } from "../actions/action-factory";
import { tokenize } from "../actions/shell";
import { defaultShellEnv } from "../actions/spawn";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "../targets/configured-target";
import { AttributeError } from "../targets/rule-errors";
import { AttributeViews } from "./attribute-views";
import { collectRunfiles } from "./collect-runfiles";
import type { Evaluation } from "./evaluation";
import { collectInstrumentedFiles, isInstrumented } from "./instrumented-files";
import { LocationExpander } from "./locations";
import { expandVariables, makeVariables } from "./make-variables";
import { ExecGroupCollection, ToolchainContext } from "./toolchain-context";

/** `ctx.configuration`. */
export class ConfigurationView implements ConfigurationFacts {
  readonly hostPathSeparator = ":";

  constructor(readonly configuration: Configuration) {}

  get coverageEnabled(): boolean {
    return this.configuration.collectsCoverage;
  }

  get defaultShellEnv(): ReadonlyMap<string, string> {
    return freeze(new Dict(defaultShellEnv(this.configuration)));
  }

  get testEnv(): ReadonlyMap<string, string> {
    return freeze(new Dict(this.configuration.assignments("test_env")));
  }

  get shortId(): string {
    return this.configuration.id;
  }
}

const statusFile = (name: string) => new File(new Root("bazel-out"), name, PackageId.of("", "").label(name));
const STABLE_STATUS = statusFile("stable-status.txt");
const VOLATILE_STATUS = statusFile("volatile-status.txt");

/** What the `ctx` of a rule and that of an aspect share. */
export abstract class Ctx {
  private readonly attributeViews: AttributeViews;
  private readonly actionFactory: ActionFactory;

  constructor(protected readonly evaluation: Evaluation) {
    const { definition, result, target } = evaluation;
    this.attributeViews = new AttributeViews(
      definition.schema,
      result.values,
      result.edges,
      result.aspect ? undefined : target,
    );
    this.actionFactory = new ActionFactory(evaluation);
  }

  /** The edges whose targets may supply Make variables. */
  protected abstract get variableEdges(): ConfiguredTarget["edges"];

  /** The files of the rule's predeclared outputs, which `$(location)` can name. */
  protected abstract get outputFiles(): ReadonlyMap<Label, File> | undefined;

  protected abstract get ruleFeatures(): readonly string[];

  /** The state behind this `ctx`, after checking that it may be used now. */
  live(member: string): Evaluation {
    const { evaluation } = this;
    evaluation.checkNotExpired(member);
    if (!evaluation.activeSubrule) return evaluation;
    throw new RulesimError(`cannot access field or method '${member}' of rule context while a subrule is running`);
  }

  describeOwner(): string {
    return this.evaluation.target.label.toString();
  }

  views(member: string): AttributeViews {
    this.live(member);
    return this.attributeViews;
  }

  get label(): Label {
    return this.live("label").target.label;
  }

  get attr(): StarlarkRecord {
    return this.views("attr").forTypeScript("attr");
  }

  get files(): StarlarkRecord {
    return this.views("files").forTypeScript("files");
  }

  get file(): StarlarkRecord {
    return this.views("file").forTypeScript("file");
  }

  get executable(): StarlarkRecord {
    return this.views("executable").forTypeScript("executable");
  }

  get actions(): ActionFactory {
    this.live("actions");
    return this.actionFactory;
  }

  get binDir(): Root {
    return this.live("bin_dir").configuration.binDir;
  }

  get genfilesDir(): Root {
    return this.live("genfiles_dir").configuration.binDir;
  }

  get buildFilePath(): string {
    const { buildLabel } = this.live("build_file_path").target.package;
    return joinPath(buildLabel.package, buildLabel.name);
  }

  get workspaceName(): string {
    return this.live("workspace_name").analysis.loader.repositories.workspaceName();
  }

  get configuration(): ConfigurationView {
    return new ConfigurationView(this.live("configuration").configuration);
  }

  get features(): readonly string[] {
    return this.featuresThatAre(true);
  }

  get disabledFeatures(): readonly string[] {
    return this.featuresThatAre(false);
  }

  get toolchains(): ToolchainContext {
    const { execGroups, result } = this.live("toolchains");
    return new ToolchainContext(execGroups, DEFAULT_EXEC_GROUP, result.edges);
  }

  get execGroups(): ExecGroupCollection {
    const { execGroups, result } = this.live("exec_groups");
    return new ExecGroupCollection(execGroups, result.edges);
  }

  get var(): ReadonlyMap<string, string> {
    return freeze(new Dict(makeVariables(this.live("var").configuration, this.variableEdges)));
  }

  get infoFile(): File {
    this.live("info_file");
    return STABLE_STATUS;
  }

  get versionFile(): File {
    this.live("version_file");
    return VOLATILE_STATUS;
  }

  runfiles(options?: RunfilesOptions): Runfiles {
    return collectRunfiles(this.live("runfiles").result.edges, options);
  }

  locations(targets: readonly ConfiguredTarget[], usesShortPaths = false): LocationExpander {
    return new LocationExpander(
      this.live("expand_location"),
      checkItems(targets, "Target", "targets"),
      this.outputFiles,
      usesShortPaths,
    );
  }

  expandLocation(input: string, targets: readonly ConfiguredTarget[] = []): string {
    return this.locations(targets).expand(input);
  }

  expandMakeVariables(attributeName: string, command: string, substitutions?: DictLike<string>): string {
    const variables = new Map([...this.var, ...checkedEntries(substitutions, "string", "additional_substitutions")]);
    try {
      return expandVariables(command, { names: variables.keys(), variable: (name) => variables.get(name) });
    } catch (thrown) {
      const { message, hint } = asRulesimError(thrown);
      this.evaluation.report(new AttributeError(attributeName, message, hint));
      return command;
    }
  }

  targetPlatformHasConstraint(value: ConstraintValue): boolean {
    const { analysis, configuration } = this.live("target_platform_has_constraint");
    return hasConstraint(analysis.platforms.targetPlatform(configuration), value);
  }

  coverageInstrumented(target?: ConfiguredTarget): boolean {
    const evaluation = this.live("coverage_instrumented");
    return isInstrumented(target?.actual.declared ?? evaluation.target, evaluation.configuration);
  }

  instrumentedFilesInfo(options?: InstrumentedFilesOptions): Info {
    return collectInstrumentedFiles(this.live("instrumented_files_info"), options);
  }

  packageRelativeLabel(label: LabelLike): Label {
    return toLabel(label, this.live("package_relative_label").labels);
  }

  tokenize(text: string): string[] {
    this.live("tokenize");
    return tokenize(text);
  }

  /** The rule's own setting of a feature beats the package's, and the command line's `-feature` beats both. */
  private featuresThatAre(enabled: boolean): readonly string[] {
    const { target, configuration } = this.live("features");
    const state = new Map<string, boolean>();
    const global = configuration.listOption("features");
    for (const level of [
      global,
      target.package.features,
      this.ruleFeatures,
      global.filter((feature) => feature.startsWith("-")),
    ]) {
      for (const feature of level) if (!feature.startsWith("-")) state.set(feature, true);
      for (const feature of level) if (feature.startsWith("-")) state.set(feature.slice(1), false);
    }
    return Object.freeze([...state.keys()].filter((feature) => state.get(feature) === enabled).sort());
  }
}
