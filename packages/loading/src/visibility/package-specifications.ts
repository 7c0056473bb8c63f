import {
  checkFeature,
  type LabelContext,
  PackageId,
  packageNameProblem,
  pathWithin,
  resolveRepoPrefix,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

interface Specification {
  readonly isNegative: boolean;
  readonly scope: "public" | "private" | "package" | "tree";
  readonly id: PackageId;
}

export function isBeneath(id: PackageId, root: PackageId): boolean {
  return id.repo === root.repo && pathWithin(root.path, id.path) !== undefined;
}

/** How `package_group` reads its entries. A .bzl file's `visibility()` always has both. */
export interface SpecificationSyntax {
  readonly incompatible_package_group_has_public_syntax: boolean;
  /** Without it, `//...` means every repository. */
  readonly incompatible_fix_package_group_reporoot_syntax: boolean;
}

const CURRENT_SYNTAX: SpecificationSyntax = {
  incompatible_package_group_has_public_syntax: true,
  incompatible_fix_package_group_reporoot_syntax: true,
};

/** PackageSpecification.fromString. */
function parseSpecification(text: string, context: LabelContext, syntax: SpecificationSyntax): Specification {
  const hasKeywords = syntax.incompatible_package_group_has_public_syntax;
  const rootMeansRepository = syntax.incompatible_fix_package_group_reporoot_syntax;
  if (rootMeansRepository && !hasKeywords) {
    throw new RulesimError(
      'Cannot use new "//..." meaning without allowing new "public" syntax. Try enabling ' +
        "--incompatible_package_group_has_public_syntax or disabling --incompatible_fix_package_group_reporoot_syntax.",
    );
  }
  const isNegative = text.startsWith("-");
  const body = isNegative ? text.slice(1) : text;
  if (body === "public" || body === "private") {
    if (isNegative) throw new RulesimError(`Cannot negate "${body}" package specification`);
    if (hasKeywords) return { isNegative, scope: body, id: context.packageId };
    throw new RulesimError(
      `Use of "${body}" package specification requires enabling --incompatible_package_group_has_public_syntax`,
    );
  }
  if (body === "//..." && !rootMeansRepository) return { isNegative, scope: "public", id: context.packageId };
  const invalid = (why: string) => new RulesimError(`invalid package name '${body}': ${why}`);
  const match = /^(@[^/]*)?\/\/(.*?)(:__pkg__)?$/s.exec(body);
  if (!match) throw invalid("must start with '//', '@', or be 'public' or 'private'");
  if (match[1])
    checkFeature("repositories in package specifications", invalid("must start with '//' or be 'public' or 'private'"));
  if (match[3]) checkFeature("__pkg__ in package specifications", invalid("contains ':'"));
  const path = match[2].replace(/^\.\.\.$|(?<=.)\/\.\.\.$/, "");
  const problem = packageNameProblem(path);
  if (problem) throw invalid(problem);
  const repo = match[1] ? resolveRepoPrefix(match[1], context) : context.packageId.repo;
  return { isNegative, scope: path === match[2] ? "package" : "tree", id: PackageId.of(repo, path) };
}

function matches({ scope, id }: Specification, candidate: PackageId): boolean {
  return scope === "public" || (scope === "package" ? candidate === id : scope === "tree" && isBeneath(candidate, id));
}

/** A set of packages, as `package_group` and a .bzl file's `visibility()` write it. */
export class PackageSpecifications {
  private readonly specifications: readonly Specification[];

  constructor(texts: readonly string[], context: LabelContext, syntax = CURRENT_SYNTAX) {
    this.specifications = texts.map((text) => parseSpecification(text, context, syntax));
  }

  /** A negative entry wins wherever it stands. */
  contains(id: PackageId): boolean {
    const matching = this.specifications.filter((specification) => matches(specification, id));
    return matching.length > 0 && !matching.some(({ isNegative }) => isNegative);
  }

  /** The entries, with canonical repository names. */
  toStrings(): string[] {
    return this.specifications.map(({ isNegative, scope, id }) => {
      if (scope === "public" || scope === "private") return scope;
      const suffix = scope === "package" ? "" : id.path === "" ? "..." : "/...";
      return `${isNegative ? "-" : ""}${id.repo === "" ? "" : `@@${id.repo}`}//${id.path}${suffix}`;
    });
  }
}
