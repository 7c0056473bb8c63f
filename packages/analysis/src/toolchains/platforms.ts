import {
  amend,
  asRulesimError,
  type ConstraintValue,
  constraintValueInfo,
  type Label,
  Memo,
  type Platform,
  platformInfo,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import { toExec, toNone } from "../configuration/builtin-transitions";
import type { Configuration } from "../configuration/configuration";
import { applyFlags, parseFlagText } from "../configuration/flags";
import { HOST_PLATFORM } from "../configuration/native-options";
import { storedLabel } from "../configuration/setting-values";
import { conditionOf } from "../targets/selects";
import { expandRegistrations } from "./registrations";

/** The platforms of each configuration, and the configurations that follow from platforms. */
export class Platforms {
  private readonly targetPlatforms: Memo<Configuration, Platform>;
  private readonly candidates: Memo<Configuration, readonly Platform[]>;
  private readonly execConfigurations: Memo<Configuration, Memo<Label, Configuration>>;
  private readonly noConfigurations = new Map<Configuration, Configuration>();

  constructor(private readonly analysis: Analysis) {
    const { tracker } = analysis.environment;
    this.targetPlatforms = new Memo(tracker, (configuration) =>
      this.platform(storedLabel(configuration.listOption("platforms")[0]), configuration),
    );
    this.candidates = new Memo(tracker, (configuration) => this.findExecutionPlatforms(configuration));
    this.execConfigurations = new Memo(
      tracker,
      (from) => new Memo(tracker, (platform) => this.withPlatformFlags(toExec(from, platform))),
    );
  }

  targetPlatform(configuration: Configuration): Platform {
    return this.targetPlatforms.get(configuration);
  }

  /** In order of preference, ending with the host. */
  executionPlatforms(configuration: Configuration): readonly Platform[] {
    return this.candidates.get(configuration);
  }

  execConfiguration(from: Configuration, platform: Label): Configuration {
    const isHost = platform === this.hostPlatform(from).label;
    return this.execConfigurations
      .get(from)
      .get(isHost ? storedLabel(from.option("host_platform") as string) : platform);
  }

  noConfiguration(from: Configuration): Configuration {
    let none = this.noConfigurations.get(from);
    if (!none) this.noConfigurations.set(from, (none = toNone(from)));
    return none;
  }

  hostPlatform(configuration: Configuration): Platform {
    return this.platform(storedLabel(configuration.option("host_platform") as string), configuration);
  }

  /** Sets the flags that the target platform carries. */
  withPlatformFlags(configuration: Configuration): Configuration {
    // The host has none, and most runs need not load it at all.
    if (configuration.listOption("platforms")[0] === HOST_PLATFORM) return configuration;
    const { flags, label } = this.targetPlatform(configuration);
    if (flags.length === 0) return configuration;
    const { loader } = this.analysis;
    const target = loader.getTarget(label);
    try {
      return configuration.derive((draft) =>
        applyFlags(draft, flags.map(parseFlagText), loader, target.package.labels),
      );
    } catch (error) {
      throw amend(asRulesimError(error), {
        prefix: `in the flags of platform ${label.toString()}: `,
        location: target.location,
      });
    }
  }

  platform(label: Label, configuration: Configuration): Platform {
    const platform = this.analysis.analyzeNow(label, this.noConfiguration(configuration)).find(platformInfo.provider);
    if (platform) return platform;
    throw new RulesimError(
      `Target ${label.toString()} was referenced as a platform, but does not provide PlatformInfo`,
    );
  }

  constraint(label: Label, configuration: Configuration): ConstraintValue {
    const value = this.analysis.analyzeNow(label, configuration).find(constraintValueInfo.provider);
    if (value) return value;
    throw new RulesimError(
      `Target ${label.toString()} was referenced as a constraint_value, but does not provide ConstraintValueInfo`,
    );
  }

  private findExecutionPlatforms(configuration: Configuration): Platform[] {
    const { analysis } = this;
    const mapping = analysis.environment.mainMapping();
    const registrations = [
      ...configuration.listOption("extra_execution_platforms").map((pattern) => ({ pattern, mapping })),
      ...analysis.loader.repositories.registeredExecutionPlatforms(),
    ];
    const { found } = expandRegistrations(analysis.loader, registrations, "platform", (label) =>
      this.platform(label, configuration),
    );
    const isAvailable = ({ requiredSettings }: Platform) =>
      requiredSettings.every(
        (setting) => conditionOf(analysis, analysis.analyzeNow(setting, configuration), configuration)?.matches,
      );
    return [...new Set([...found.filter(isAvailable), this.hostPlatform(configuration)])];
  }
}
