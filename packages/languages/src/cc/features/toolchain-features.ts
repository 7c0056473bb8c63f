import { baseName, checkItems, checkPrivateApi, joinPath, normalizePath, parentPath } from "@rulesim/model";
import { defineType, firstRepeat, RulesimError } from "@rulesim/starlark";
import { ARTIFACT_CATEGORIES, type NamePattern } from "./artifact-categories";
import type { ActionConfig } from "./definitions";
import { FeatureConfiguration } from "./feature-configuration";
import { invalidToolchain } from "./invalid";
import type { ToolchainConfig } from "./read-config";
import { FeatureSelector } from "./selection";

/** All that a toolchain can do, before any feature is chosen: CcToolchainFeatures. */
export class ToolchainFeatures {
  readonly defaults: readonly string[];
  private readonly selector: FeatureSelector;
  private readonly actionConfigs: ReadonlyMap<string, ActionConfig>;
  /** Most targets ask for the same features. */
  private readonly configurations = new Map<string, FeatureConfiguration>();

  constructor(private readonly config: ToolchainConfig) {
    const { features, actionConfigs } = config;
    const repeated = firstRepeat(actionConfigs.map(({ name }) => name));
    if (repeated !== undefined) throw invalidToolchain(`multiple action configs for action '${repeated}'`);
    const selectables = [...features, ...actionConfigs];
    this.selector = new FeatureSelector(selectables);
    this.actionConfigs = new Map(actionConfigs.map((actionConfig) => [actionConfig.name, actionConfig]));
    this.defaults = Object.freeze(selectables.filter(({ isDefault }) => isDefault).map(({ name }) => name));
  }

  configure(names: readonly string[]): FeatureConfiguration {
    const key = JSON.stringify(names);
    let configuration = this.configurations.get(key);
    if (!configuration) {
      const requested = new Set(names);
      const enabled = this.selector.select(requested);
      configuration = new FeatureConfiguration(requested, enabled, this.config.features, this.actionConfigs);
      this.configurations.set(key, configuration);
    }
    return configuration;
  }

  namePattern(category: string): NamePattern {
    const pattern = this.config.namePatterns.get(category) ?? ARTIFACT_CATEGORIES.get(category);
    if (!pattern) throw new RulesimError(`Invalid output category: ${category}`);
    return pattern;
  }

  artifactName(category: string, outputName: string): string {
    const { prefix, extension } = this.namePattern(category);
    const path = normalizePath(outputName);
    return joinPath(parentPath(path), prefix + baseName(path) + extension);
  }
}

defineType(ToolchainFeatures, {
  name: "CcToolchainFeatures",
  methods: {
    configure_features: [
      "requested_features: list",
      (self, names: string[]) => {
        checkPrivateApi();
        return self.configure(checkItems(names, "string", "requested_features"));
      },
    ],
    default_features_and_action_configs: [
      "",
      (self) => {
        checkPrivateApi();
        return self.defaults;
      },
    ],
  },
});
