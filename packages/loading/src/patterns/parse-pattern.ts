import {
  amend,
  asRulesimError,
  baseName,
  joinPath,
  type Label,
  labelIn,
  PackageId,
  packageNameProblem,
  type RepoMapping,
  resolveRepoPrefix,
  targetNameProblem,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

export type TargetPattern =
  | { readonly kind: "target"; readonly label: Label }
  /** A relative path with no colon: a package's main target, or a target of the package that holds the path. */
  | { readonly kind: "path"; readonly path: string }
  /** `shadow` is the target that the pattern means instead, if the package has one of that name. */
  | { readonly kind: "package"; readonly id: PackageId; readonly rulesOnly: boolean; readonly shadow?: string }
  | { readonly kind: "tree"; readonly id: PackageId; readonly rulesOnly: boolean };

const WILDCARDS = ["all", "*", "all-targets"];

export function parsePattern(text: string, workingDirectory: string, mapping: RepoMapping): TargetPattern {
  try {
    return parse(text, workingDirectory, mapping);
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: `invalid target pattern '${text}': ` });
  }
}

function parse(text: string, workingDirectory: string, mapping: RepoMapping): TargetPattern {
  if (text === "") throw new RulesimError("the empty string is not a valid target");
  if (/^\/(?!\/)|^\/\/\//.test(text)) {
    throw new RulesimError(
      "not a valid absolute pattern (absolute target patterns must start with exactly two slashes, and package names may not start with '/')",
    );
  }
  const context = { packageId: PackageId.of(mapping.owner, ""), mapping };
  const slashes = text.startsWith("@") || text.startsWith("//") ? text.indexOf("//") : -1;
  if (text.startsWith("@") && slashes < 0) {
    const id = PackageId.of(resolveRepoPrefix(text, context), "");
    return { kind: "target", label: labelIn(id, text.replace(/^@@?/, "")) };
  }
  const isAbsolute = slashes >= 0;
  const repo = slashes > 0 ? resolveRepoPrefix(text.slice(0, slashes), context) : mapping.owner;
  const body = isAbsolute ? text.slice(slashes + 2) : text;
  const colon = body.indexOf(":");
  const written = colon < 0 ? body : body.slice(0, colon);
  const name = colon < 0 ? undefined : body.slice(colon + 1);
  const isTree = baseName(written) === "...";

  if (!isAbsolute && !isTree && name === undefined) {
    const problem = targetNameProblem(written);
    if (problem) throw new RulesimError(problem);
    return { kind: "path", path: joinPath(workingDirectory, written) };
  }
  const folder = isTree ? written.slice(0, -"/...".length) : written;
  const problem = packageNameProblem(folder);
  if (problem) throw new RulesimError(`invalid package name '${folder}': ${problem}`);
  const id = PackageId.of(repo, isAbsolute ? folder : joinPath(workingDirectory, folder));
  const isWildcard = name !== undefined && WILDCARDS.includes(name);
  if (isTree) {
    if (name !== undefined && !isWildcard) throw new RulesimError("'...' can only be used with wildcard targets");
    return { kind: "tree", id, rulesOnly: name === undefined || name === "all" };
  }
  if (isWildcard) return { kind: "package", id, rulesOnly: name === "all", shadow: isAbsolute ? name : undefined };
  return { kind: "target", label: labelIn(id, name ?? baseName(id.path)) };
}
