import type { ByMajor } from "./major";

export * from "./names";

/** What Starlark code sees, and how packages load. */
export interface DialectTraits {
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<Record<never, boolean>>;
}

export const DIALECT: ByMajor<DialectTraits> = {
  8: { flags: {} },
  9: { flags: {} },
};
