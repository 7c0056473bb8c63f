import type { Label, PackageId } from "./label";

/** The repositories that one repository can see, by the apparent names it uses for them. */
export interface RepoMapping {
  /** The canonical name of the repository that this mapping belongs to. */
  readonly owner: string;
  canonicalName(apparent: string): string | undefined;
  apparentName(canonical: string): string | undefined;
}

/** What a label string is relative to. The owner of a Starlark module is one. */
export interface LabelContext {
  readonly packageId: PackageId;
  readonly mapping: RepoMapping;
}

/** The mapping outside any workspace: it sees only the main repository. */
export const MAIN_ONLY_MAPPING: RepoMapping = {
  owner: "",
  canonicalName: (apparent) => (apparent === "" ? "" : undefined),
  apparentName: (canonical) => (canonical === "" ? "" : undefined),
};

/** As in Bazel, a label in a repository that is not visible parses, and fails only when something needs it. */
export function unknownRepoName(apparent: string, owner: string): string {
  return `[unknown repo '${apparent}' requested from @@${owner}]`;
}

export function parseUnknownRepoName(repo: string): { apparent: string; owner: string } | undefined {
  const match = /^\[unknown repo '(.*)' requested from @@(.*)\]$/.exec(repo);
  return match ? { apparent: match[1], owner: match[2] } : undefined;
}

/** A label as the owner of `mapping` would write it. */
export function displayLabel(label: Label, mapping: RepoMapping): string {
  if (label.repoName === "") return label.toString();
  const apparent = mapping.apparentName(label.repoName);
  return apparent === undefined ? label.toString() : `@${apparent}//${label.package}:${label.name}`;
}
