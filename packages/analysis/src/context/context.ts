import {
  amend,
  asRulesimError,
  checkedEntries,
  checkItems,
  type ConfigurationFacts,
  type ConstraintValue,
  DEFAULT_EXEC_GROUP,
  type DictLike,
  type File,
  InstrumentedFilesInfo,
  hasConstraint,
  type Info,
  type InstrumentedFilesOptions,
  joinPath,
  type Label,
  type LabelLike,
  type Root,
  type Runfiles,
  type RunfilesOptions,
  toLabel,
} from "@rulesim/model";
import { Dict, freeze, RulesimError, type StarlarkRecord, type Value } from "@rulesim/starlark";
import { ActionFactory } from "../actions/action-factory";
import { STATUS_FILES } from "../actions/build-info";
import { tokenize } from "../actions/shell";
import { defaultShellEnv } from "../actions/spawn";
import { declaredSetting, settingForStarlark } from "../configuration/build-settings";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "../targets/configured-target";
import { AttributeError } from "../targets/rule-errors";
import { AttributeViews } from "./attribute-views";
import { collectRunfiles } from "./collect-runfiles";
import type { Evaluation } from "./evaluation";
import { featureStates, parseFeatures } from "./features";
import { collectInstrumentedFiles, isInstrumented } from "./instrumented-files";
import { filesOfTargets, LocationExpander } from "./locations";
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
    return new Dict(defaultShellEnv(this.configuration));
  }

  get testEnv(): ReadonlyMap<string, string> {
    return new Dict(this.configuration.assignments("test_env"));
  }

  /** Those that the command line turns off. */
  get disabledFeatures(): string[] {
    const states = parseFeatures(this.configuration.listOption("features"));
    return [...states.keys()].filter((feature) => !states.get(feature)).sort();
  }

  get shortId(): string {
    return this.configuration.id;
  }
}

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
      !result.aspect,
    );
    this.actionFactory = new ActionFactory(evaluation);
  }

  /** The edges whose targets may supply Make variables. */
  protected abstract get variableEdges(): ConfiguredTarget["edges"];

  protected abstract get ruleFeatures(): readonly string[];

  /** The state behind this `ctx`, after checking that it may be used now. */
  live(member: string): Evaluation {
    return this.evaluation.live(member);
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
    const { target, environment } = this.live("build_file_path");
    if (environment.bazel.analysis.flags.incompatible_stop_exporting_build_file_path) {
      throw new RulesimError(
        "Use ctx.label.package + '/BUILD' instead of ctx.build_file_path.\n" +
          "Use --incompatible_stop_exporting_build_file_path=false to temporarily disable this check.",
      );
    }
    const { buildLabel } = target.package;
    return joinPath(buildLabel.package, buildLabel.name);
  }

  get workspaceName(): string {
    return this.live("workspace_name").analysis.loader.repositories.workspaceName();
  }

  get configuration(): ConfigurationView {
    return new ConfigurationView(this.live("configuration").configuration);
  }

  get features(): readonly string[] {
    return this.featuresThatAre("features", true);
  }

  get disabledFeatures(): readonly string[] {
    return this.featuresThatAre("disabled_features", false);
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
    return freeze(new Dict(makeVariables(this.live("var").configuration, this.variableEdges, "last")));
  }

  /** The values that `$(NAME)` expands to. */
  get expandedVariables(): Map<string, string> {
    return makeVariables(this.live("expand_make_variables").configuration, this.variableEdges);
  }

  get buildSettingValue(): Value {
    const { target, configuration } = this.live("build_setting_value");
    const setting = declaredSetting(target);
    if (setting) return settingForStarlark(configuration, setting);
    throw new RulesimError(
      `attempting to access 'build_setting_value' of non-build setting ${target.label.toString()}`,
    );
  }

  get infoFile(): File {
    this.live("info_file");
    return STATUS_FILES.stable;
  }

  get versionFile(): File {
    this.live("version_file");
    return STATUS_FILES.volatile;
  }

  runfiles(options?: RunfilesOptions): Runfiles {
    return collectRunfiles(this.live("runfiles"), options);
  }

  locations(targets: readonly ConfiguredTarget[], usesShortPaths = false): LocationExpander {
    const evaluation = this.live("expand_location");
    const known = filesOfTargets(evaluation, checkItems(targets, "Target", "targets"));
    return new LocationExpander(evaluation, known, { usesShortPaths });
  }

  expandLocation(input: string, targets: readonly ConfiguredTarget[] = []): string {
    return this.locations(targets).expand(input);
  }

  expandMakeVariables(attributeName: string, command: string, substitutions?: DictLike<string>): string {
    const variables = new Map([
      ...this.expandedVariables,
      ...checkedEntries(substitutions, "string", "additional_substitutions"),
    ]);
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
    if (target && !target.has(InstrumentedFilesInfo)) return false;
    return isInstrumented(target?.actual.declared ?? evaluation.target, evaluation.configuration);
  }

  instrumentedFilesInfo(options?: InstrumentedFilesOptions): Info {
    return collectInstrumentedFiles(this.live("instrumented_files_info"), options);
  }

  packageRelativeLabel(label: LabelLike): Label {
    const { labels } = this.live("package_relative_label");
    try {
      return toLabel(label, labels);
    } catch (thrown) {
      throw amend(asRulesimError(thrown), { prefix: "invalid label in ctx.package_relative_label: " });
    }
  }

  tokenize(text: string): string[] {
    this.live("tokenize");
    try {
      return tokenize(text);
    } catch (thrown) {
      throw new RulesimError(`${asRulesimError(thrown).message} while tokenizing '${text}'`);
    }
  }

  private featuresThatAre(member: string, enabled: boolean): string[] {
    const { target, configuration } = this.live(member);
    const state = featureStates(configuration.listOption("features"), target.package.features, this.ruleFeatures);
    return [...state.keys()].filter((feature) => state.get(feature) === enabled).sort();
  }
}
