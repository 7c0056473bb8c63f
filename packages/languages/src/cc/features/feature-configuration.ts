import { checkPrivateApi } from "@rulesim/model";
import { defineType, RulesimError } from "@rulesim/starlark";
import type { ActionConfig, ConditionalSet, Feature, FeatureCondition, Tool } from "./definitions";
import { expandGroup } from "./expansion";
import type { Variables } from "./variables";

/** A toolchain with one set of features enabled: CcToolchainFeatures.FeatureConfiguration. */
export class FeatureConfiguration {
  /** In the toolchain's order, which is the order of their flags. */
  private readonly features: readonly Feature[];
  readonly featureNames: ReadonlySet<string>;

  constructor(
    readonly requested: ReadonlySet<string>,
    /** The names of features and action configs alike. */
    private readonly enabled: ReadonlySet<string>,
    allFeatures: readonly Feature[],
    private readonly actionConfigs: ReadonlyMap<string, ActionConfig>,
  ) {
    this.features = allFeatures.filter(({ name }) => enabled.has(name));
    this.featureNames = new Set(this.features.map(({ name }) => name));
  }

  isEnabled(feature: string): boolean {
    return this.featureNames.has(feature);
  }

  isConfigured(action: string): boolean {
    return this.actionConfigs.has(action) && this.enabled.has(action);
  }

  /** As in Bazel, an action config that is not enabled still has its tool. */
  tool(action: string): Tool {
    const config = this.actionConfigs.get(action);
    if (!config) throw new RulesimError(`Action ${action} does not have an enabled configuration in the toolchain.`);
    const tool = config.tools.find(({ withFeatures }) => this.holds(withFeatures));
    if (!tool) throw new RulesimError(`Matching tool for action ${action} not found for given feature configuration`);
    return tool;
  }

  /** The flags of the action's config, and then of each enabled feature. */
  flagsByFeature(action: string, variables: Variables): [name: string, flags: string[]][] {
    const config = this.isConfigured(action) ? this.actionConfigs.get(action) : undefined;
    return (config ? [config, ...this.features] : this.features).map(({ name, flagSets }) => {
      const flags: string[] = [];
      for (const set of flagSets) {
        if (!this.applies(set, action)) continue;
        for (const group of set.groups) expandGroup(group, variables, flags);
      }
      return [name, flags];
    });
  }

  commandLine(action: string, variables: Variables): string[] {
    return this.flagsByFeature(action, variables).flatMap(([, flags]) => flags);
  }

  environment(action: string, variables: Variables): Map<string, string> {
    const environment = new Map<string, string>();
    const sets = this.features.flatMap(({ envSets }) => envSets).filter((set) => this.applies(set, action));
    for (const { key, value, ifAvailable } of sets.flatMap(({ entries }) => entries)) {
      if (ifAvailable !== null && !variables.has(ifAvailable)) continue;
      if (environment.has(key)) throw new RulesimError(`Multiple entries with same key: ${key}`);
      environment.set(key, variables.expand(value));
    }
    return environment;
  }

  private applies({ actions, withFeatures }: ConditionalSet, action: string): boolean {
    return actions.includes(action) && this.holds(withFeatures);
  }

  private holds(conditions: readonly FeatureCondition[]): boolean {
    const isEnabled = (name: string) => this.isEnabled(name);
    return (
      conditions.length === 0 ||
      conditions.some(({ features, notFeatures }) => features.every(isEnabled) && !notFeatures.some(isEnabled))
    );
  }
}

const listed = (names: ReadonlySet<string>) => [...names].join(", ");

defineType(FeatureConfiguration, {
  name: "FeatureConfiguration",
  str: (self) => `<FeatureConfiguration(ENABLED:${listed(self.featureNames)};REQUESTED:${listed(self.requested)})>`,
  debug: (self) => `<FeatureConfiguration(${listed(self.featureNames)})>`,
  methods: {
    is_enabled: [
      "feature: string, /",
      (self, feature: string) => {
        checkPrivateApi();
        return self.isEnabled(feature);
      },
    ],
    is_requested: [
      "feature: string, /",
      (self, feature: string) => {
        checkPrivateApi();
        return self.requested.has(feature);
      },
    ],
  },
});
