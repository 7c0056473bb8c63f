import type { ByMajor } from "./major";

/** Options, output folders, transitions and toolchains. */
export interface ConfigurationTraits {
  /** An option that no transition may change cannot be read by one either, nor by a `config_setting`. */
  readonly hidesFixedOptions: boolean;
  /** A build setting's `scope` says whether its value reaches the exec configuration. */
  readonly readsSettingScopes: boolean;
  /** Flags that this Bazel takes and does nothing with, though it does not say so. */
  readonly idleFlags: readonly string[];
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<Record<never, boolean>>;
}

export const CONFIGURATION: ByMajor<ConfigurationTraits> = {
  8: { hidesFixedOptions: false, readsSettingScopes: false, idleFlags: [], flags: {} },
  9: { hidesFixedOptions: true, readsSettingScopes: true, idleFlags: ["enable_bzlmod", "enable_workspace"], flags: {} },
};
