import type { ByMajor } from "./major";

/** Options, output folders, transitions and toolchains. */
export interface ConfigurationTraits {
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<Record<never, boolean>>;
}

export const CONFIGURATION: ByMajor<ConfigurationTraits> = {
  8: { flags: {} },
  9: { flags: {} },
};
