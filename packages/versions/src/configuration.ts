import type { ByMajor } from "./major";

/** Options, output folders, transitions and toolchains. */
export interface ConfigurationTraits {
  /** An option that no transition may change cannot be read by one either, nor by a `config_setting`. */
  readonly hidesFixedOptions: boolean;
  /** A `config_setting` on a test option does not match where the test options were trimmed, rather than fail. */
  readonly knowsTrimmedOptions: boolean;
  /** A `config_setting` may name an option by a name that it once had. */
  readonly selectsByFormerNames: boolean;
  /** A build setting's `scope` says whether its value reaches the exec configuration. */
  readonly readsSettingScopes: boolean;
  /** A transition or a `config_setting` that names a flag's alias as an option means the build setting. */
  readonly followsFlagAliases: boolean;
  /** A `platform` is analysed in the configuration that asks for it, where its `required_settings` are checked. */
  readonly configuresPlatforms: boolean;
  /** To `select()`, a constraint value and an alias of it are two requirements. */
  readonly comparesConstraintsAsWritten: boolean;
  /** The `test` exec group has the rule's toolchains and constraints, rather than the default test toolchain type. */
  readonly testGroupCopiesDefault: boolean;
  /** Flags that this Bazel takes and does nothing with, though it does not say so. */
  readonly idleFlags: readonly string[];
  /** The flags that this part acts on, each with its default. */
  readonly flags: {
    /** Options between commas that no transition may name. */
    readonly incompatible_disable_transitions_on?: string;
    readonly incompatible_repo_env_ignores_action_env: boolean;
  };
}

export const CONFIGURATION: ByMajor<ConfigurationTraits> = {
  8: {
    hidesFixedOptions: false,
    knowsTrimmedOptions: false,
    selectsByFormerNames: false,
    readsSettingScopes: false,
    followsFlagAliases: false,
    configuresPlatforms: false,
    comparesConstraintsAsWritten: true,
    testGroupCopiesDefault: true,
    idleFlags: [],
    flags: { incompatible_repo_env_ignores_action_env: false },
  },
  9: {
    hidesFixedOptions: true,
    knowsTrimmedOptions: true,
    selectsByFormerNames: true,
    readsSettingScopes: true,
    followsFlagAliases: true,
    configuresPlatforms: true,
    comparesConstraintsAsWritten: false,
    testGroupCopiesDefault: false,
    idleFlags: ["enable_bzlmod", "enable_workspace"],
    flags: { incompatible_disable_transitions_on: "", incompatible_repo_env_ignores_action_env: true },
  },
};
