import type { ByMajor } from "./major";

/** The module graph, extensions and repository rules. */
export interface ModuleTraits {
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<Record<never, boolean>>;
}

export const MODULES: ByMajor<ModuleTraits> = {
  8: { flags: {} },
  9: { flags: {} },
};
