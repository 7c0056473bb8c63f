import type { ByMajor } from "./major";

/** What the repositories that come with Bazel hold. */
export interface RepositoryTraits {
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<Record<never, boolean>>;
  /** The folder of packages/repositories/starlark whose files are added to those of `bazel_tools`. */
  readonly toolsOverlay: string;
}

export const REPOSITORIES: ByMajor<RepositoryTraits> = {
  8: { flags: {}, toolsOverlay: "bazel_tools-8" },
  9: { flags: {}, toolsOverlay: "bazel_tools-9" },
};
