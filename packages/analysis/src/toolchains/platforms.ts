import type { DeclaredTarget, RuleTarget } from "@rulesim/loading";
import {
  type ConstraintValue,
  constraintValueInfo,
  type Label,
  Memo,
  PackageId,
  type Platform,
  platformInfo,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { HOST_PLATFORM } from "../configuration/converters";
import { platformNameOverride } from "../configuration/output-directory";
import { regexFilter } from "../configuration/regex-filter";
import { flagLabelsIn, storedLabel } from "../configuration/setting-values";
import type { ConfiguredTarget } from "../targets/configured-target";
import { conditionOf } from "../targets/selects";
import { attemptRegistration, expandRegistrations, type RegistrationKind } from "./registrations";

const NONE: readonly never[] = [];

/** Bazel's PlatformLookupUtil.hasPlatformInfo: a target that would itself need a platform cannot be one. */
function mayBePlatform(target: DeclaredTarget): boolean {
  if (target.kind !== "rule" || !target.definition.native) return false;
  const { name } = target.definition;
  return (
    name === "platform" ||
    (name === "alias" && target.conditions.length === 0 && !target.isExplicit("target_compatible_with"))
  );
}

const EXECUTION_PLATFORM: RegistrationKind = { name: "execution platform", matches: mayBePlatform };

function notAPlatform(label: Label): RulesimError {
  return new RulesimError(`Target ${label.toString()} was referenced as a platform, but does not provide PlatformInfo`);
}

/** The aliases and label flags on the way from a target to what it stands for. */
function aliasesOf(target: ConfiguredTarget): RuleTarget[] {
  const { declared, actual, edges } = target;
  return actual === target || declared.kind !== "rule" ? [] : [declared, ...aliasesOf(edges[0].target)];
}

function platformOf(target: ConfiguredTarget): Platform {
  const platform = target.find(platformInfo.provider);
  if (!platform) throw notAPlatform(target.label);
  return platform;
}

const MISCONFIGURED =
  "Misconfigured execution platforms: one has a dependency that itself requires toolchain resolution";

/** The platforms of each configuration. */
export class Platforms {
  private readonly targetPlatforms: Memo<Configuration, Platform>;
  private readonly candidates: Memo<Configuration, readonly Platform[]>;
  private readonly areOwn: Memo<Configuration, boolean>;

  constructor(private readonly analysis: Analysis) {
    const { tracker } = analysis.environment;
    this.targetPlatforms = new Memo(tracker, (configuration) =>
      this.platform(storedLabel(configuration.listOption("platforms")[0]), configuration),
    );
    this.candidates = new Memo(
      tracker,
      (configuration) => this.findExecutionPlatforms(configuration),
      () => MISCONFIGURED,
    );
    this.areOwn = new Memo(
      tracker,
      (configuration) =>
        !configuration.state.isNone &&
        (configuration.option("host_platform") !== HOST_PLATFORM || this.registrations(configuration).length > 0),
    );
  }

  targetPlatform(configuration: Configuration): Platform {
    return this.targetPlatforms.get(configuration);
  }

  /** In order of preference, ending with the host. */
  executionPlatforms(configuration: Configuration): readonly Platform[] {
    return this.candidates.get(configuration);
  }

  /** Whether a flag or a module names any execution platform. If none does, most runs need not load the host's. */
  hasOwnExecutionPlatforms(configuration: Configuration): boolean {
    return this.areOwn.get(configuration);
  }

  hostPlatform(configuration: Configuration): Platform {
    return this.platform(storedLabel(String(configuration.option("host_platform"))), configuration);
  }

  platform(label: Label, configuration: Configuration): Platform {
    if (!mayBePlatform(this.analysis.loader.getTarget(label))) throw notAPlatform(label);
    return this.unconfigured(label, configuration);
  }

  constraint(label: Label, configuration: Configuration): ConstraintValue {
    const value = this.analysis.analyzeNow(label, configuration).find(constraintValueInfo.provider);
    if (value) return value;
    throw new RulesimError(
      `Target ${label.toString()} was referenced as a constraint_value, but does not provide ConstraintValueInfo`,
    );
  }

  /** `$(TARGET_CPU)`. */
  targetCpu(configuration: Configuration): string {
    if (!configuration.option("incompatible_target_cpu_from_platform")) return String(configuration.option("cpu"));
    const isCpu = (setting: Label) =>
      setting.repoName === "platforms" && setting.package === "cpu" && setting.name === "cpu";
    const values = [...this.targetPlatform(configuration).constraints.values()];
    return (
      platformNameOverride(configuration) ?? values.find(({ constraint }) => isCpu(constraint.label))?.label.name ?? ""
    );
  }

  /** What --experimental_add_exec_constraints_to_targets asks of a target's execution platform. */
  addedConstraints(configuration: Configuration, target: Label): readonly Label[] {
    const entries = configuration.listOption("experimental_add_exec_constraints_to_targets");
    if (entries.length === 0) return NONE;
    const readLabel = flagLabelsIn({
      packageId: PackageId.of("", ""),
      mapping: this.analysis.environment.mainMapping(),
    });
    return entries.flatMap((entry) => {
      const [filter, labels = ""] = entry.split("=");
      return regexFilter(filter)(target.toString())
        ? labels.split(",").filter(Boolean).map(readLabel).map(storedLabel)
        : [];
    });
  }

  /** An alias may lead to such a platform, and a label flag may not. */
  private unconfigured(label: Label, configuration: Configuration): Platform {
    const target = this.analysis.analyzeNow(label, this.analysis.configurations.none(configuration));
    const flag = aliasesOf(target).find(({ definition }) => definition.buildSetting);
    if (flag) throw notAPlatform(flag.label);
    return platformOf(target);
  }

  private registered(label: Label, configuration: Configuration): Platform {
    if (!this.analysis.environment.bazel.configuration.configuresPlatforms)
      return this.unconfigured(label, configuration);
    const target = this.analysis.analyzeNow(label, configuration);
    if (aliasesOf(target).some(({ conditions }) => conditions.length > 0)) throw new RulesimError(MISCONFIGURED);
    return platformOf(target);
  }

  private registrations(configuration: Configuration) {
    const { loader, environment } = this.analysis;
    const mapping = environment.mainMapping();
    return [
      ...configuration.listOption("extra_execution_platforms").map((pattern) => ({ pattern, mapping })),
      ...loader.repositories.registeredExecutionPlatforms(),
    ];
  }

  /** Bazel's RegisteredExecutionPlatformsFunction. */
  private findExecutionPlatforms(configuration: Configuration): Platform[] {
    const { analysis } = this;
    const isMet = (setting: Label) =>
      conditionOf(analysis, analysis.analyzeNow(setting, configuration), configuration)?.matches;
    // Bazel 8 takes `required_settings` and ignores it. rulesim's first release did not.
    const { isChosen, configuration: traits } = analysis.environment.bazel;
    const heedsSettings = traits.configuresPlatforms || !isChosen;
    const { found, skipped } = expandRegistrations(
      analysis.loader,
      this.registrations(configuration),
      EXECUTION_PLATFORM,
    );
    const available = found.flatMap(
      (registered) =>
        attemptRegistration(EXECUTION_PLATFORM, registered, skipped, () => {
          const platform = this.registered(registered.value, configuration);
          return !heedsSettings || platform.requiredSettings.every(isMet) ? [platform] : [];
        }) ?? [],
    );
    const all = [...available, this.hostPlatform(configuration)];
    return [...new Map(all.map((platform) => [platform.label, platform])).values()];
  }
}
