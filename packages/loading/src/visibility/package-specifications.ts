import { type LabelContext, PackageId, packageNameProblem, pathWithin, resolveRepoPrefix } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

interface Specification {
  readonly isNegative: boolean;
  readonly scope: "public" | "private" | "package" | "tree";
  readonly id: PackageId;
}

export function isBeneath(id: PackageId, root: PackageId): boolean {
  return id.repo === root.repo && pathWithin(root.path, id.path) !== undefined;
}

function parseSpecification(text: string, context: LabelContext): Specification {
  const isNegative = text.startsWith("-");
  const body = isNegative ? text.slice(1) : text;
  if (body === "public" || body === "private") {
    if (isNegative) throw new RulesimError(`Cannot negate "${body}" package specification`);
    return { isNegative, scope: body, id: context.packageId };
  }
  const match = /^(@[^/]*)?\/\/(.*)$/s.exec(body);
  if (!match) {
    throw new RulesimError(`invalid package name '${body}': must start with '//', '@', or be 'public' or 'private'`);
  }
  const path = match[2].replace(/(?:^|\/)\.\.\.$/, "");
  const problem = packageNameProblem(path);
  if (problem) throw new RulesimError(`invalid package name '${body}': ${problem}`);
  const repo = match[1] ? resolveRepoPrefix(match[1], context) : context.packageId.repo;
  return { isNegative, scope: path === match[2] ? "package" : "tree", id: PackageId.of(repo, path) };
}

function matches({ scope, id }: Specification, candidate: PackageId): boolean {
  return scope === "public" || (scope === "package" ? candidate === id : scope === "tree" && isBeneath(candidate, id));
}

/** A set of packages, as `package_group` and a .bzl file's `visibility()` write it. */
export class PackageSpecifications {
  private readonly specifications: readonly Specification[];

  constructor(texts: readonly string[], context: LabelContext) {
    this.specifications = texts.map((text) => parseSpecification(text, context));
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
