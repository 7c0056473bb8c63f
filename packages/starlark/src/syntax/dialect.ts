/**
 * - `bzl`: a .bzl file.
 * - `build`: a BUILD file.
 * - `module`: MODULE.bazel or REPO.bazel.
 * - `workspace`: a WORKSPACE file.
 * - `script`: what Bazel's own .star tests use.
 */
export type Dialect = "bzl" | "build" | "module" | "workspace" | "script";

/** The parts of the grammar that a host chooses. */
export interface SyntaxOptions {
  /** Type annotations, aliases and `cast()`. They are parsed and have no effect. */
  readonly hasTypes?: boolean;
  /** For the error that an annotation is otherwise. */
  readonly hintOnTypes?: string;
  readonly asciiStringsOnly?: boolean;
}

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
