import type { ByMajor } from "./major";

/** What the repositories that come with Bazel hold. */
export interface RepositoryTraits {
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<Record<never, boolean>>;
}

export const REPOSITORIES: ByMajor<RepositoryTraits> = {
  8: { flags: {} },
  9: { flags: {} },
};
