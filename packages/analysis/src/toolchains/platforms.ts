import {
  type ConstraintValue,
  constraintValueInfo,
  type Label,
  Memo,
  type Platform,
  platformInfo,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { storedLabel } from "../configuration/setting-values";
import { conditionOf } from "../targets/selects";
import { expandRegistrations } from "./registrations";

/** The platforms of each configuration. */
export class Platforms {
  private readonly targetPlatforms: Memo<Configuration, Platform>;
  private readonly candidates: Memo<Configuration, readonly Platform[]>;

  constructor(private readonly analysis: Analysis) {
    const { tracker } = analysis.environment;
    this.targetPlatforms = new Memo(tracker, (configuration) =>
      this.platform(storedLabel(configuration.listOption("platforms")[0]), configuration),
    );
    this.candidates = new Memo(tracker, (configuration) => this.findExecutionPlatforms(configuration));
  }

  targetPlatform(configuration: Configuration): Platform {
    return this.targetPlatforms.get(configuration);
  }

  /** In order of preference, ending with the host. */
  executionPlatforms(configuration: Configuration): readonly Platform[] {
    return this.candidates.get(configuration);
  }

  hostPlatform(configuration: Configuration): Platform {
    return this.platform(storedLabel(configuration.option("host_platform") as string), configuration);
  }

  platform(label: Label, configuration: Configuration): Platform {
    const platform = this.analysis
      .analyzeNow(label, this.analysis.configurations.none(configuration))
      .find(platformInfo.provider);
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
