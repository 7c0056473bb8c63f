import type { ByMajor } from "./major";

/** The native code under the language rules. */
export interface LanguageTraits {
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<Record<never, boolean>>;
}

export const LANGUAGES: ByMajor<LanguageTraits> = {
  8: { flags: {} },
  9: { flags: {} },
};
