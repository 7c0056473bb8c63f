import type { SyntaxOptions } from "@rulesim/starlark";
import { type BazelProfile, describeOtherVersion } from "@rulesim/versions";
import type { FileKind } from "../globals/predeclared";

/** The grammar of a kind of file (BzlCompileFunction). */
export function syntaxOf(kind: FileKind, { dialect, major }: BazelProfile): SyntaxOptions {
  if (kind === "scl") return { asciiStringsOnly: true };
  if (kind.startsWith("build")) return {};
  const hasTypes = dialect.flags.experimental_starlark_type_syntax;
  if (hasTypes !== undefined) return { hasTypes };
  return { hintOnTypes: describeOtherVersion("type annotations", 9, major) };
}
