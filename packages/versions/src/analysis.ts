import type { ByMajor } from "./major";

/** How rules and aspects are analysed, and the actions that Bazel adds. */
export interface AnalysisTraits {
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<Record<never, boolean>>;
}

export const ANALYSIS: ByMajor<AnalysisTraits> = {
  8: { flags: {} },
  9: { flags: {} },
};
