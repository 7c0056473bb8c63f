/**
 * - `bzl`: a .bzl file.
 * - `build`: a BUILD file.
 * - `module`: MODULE.bazel or REPO.bazel.
 * - `workspace`: a WORKSPACE file.
 * - `script`: what Bazel's own .star tests use.
 */
export type Dialect = "bzl" | "build" | "module" | "workspace" | "script";

export interface DialectRules {
  /** Set for files that may have no `def`, `lambda`, `if` statement, `for` statement or `*args`: their name in errors. */
  readonly declarative: string | undefined;
  readonly loads: "first" | "anywhere" | "never";
  readonly rebindsGlobals: boolean;
  /** Whether a declarative file may still write `f(**{...})`. */
  readonly literalKwargs: boolean;
}

export function rulesOf(dialect: Dialect, file: string): DialectRules {
  switch (dialect) {
    case "bzl":
    case "script":
      return { declarative: undefined, loads: "first", rebindsGlobals: false, literalKwargs: true };
    case "build":
      return { declarative: "BUILD files", loads: "anywhere", rebindsGlobals: true, literalKwargs: false };
    case "workspace":
      return { declarative: "WORKSPACE files", loads: "anywhere", rebindsGlobals: true, literalKwargs: false };
    case "module": {
      const declarative = file.endsWith("REPO.bazel") ? "REPO.bazel files" : "MODULE.bazel files";
      return { declarative, loads: "never", rebindsGlobals: false, literalKwargs: true };
    }
  }
}
