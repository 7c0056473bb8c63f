import { amend, asRulesimError, type Label, PackageId } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { DeclaredTarget, PackageGroupTarget, RuleTarget } from "../targets/targets";
import { namesPackageGroup, PRIVATE_VISIBILITY, PUBLIC_VISIBILITY } from "./labels";
import { isBeneath } from "./package-specifications";

type TargetFinder = (label: Label) => DeclaredTarget;

function findGroup(find: TargetFinder, label: Label, user: DeclaredTarget): PackageGroupTarget {
  let group: DeclaredTarget;
  try {
    group = find(label);
  } catch (error) {
    const { location } = user;
    const note = { message: `referenced by '${user.label.toString()}'`, location };
    throw amend(asRulesimError(error), { location, note });
  }
  if (group.kind === "package group") return group;
  const attribute = user.kind === "package group" ? "includes" : "visibility";
  throw new RulesimError(
    `in ${attribute} attribute of ${user.label.toString()}: Label '${label.toString()}' does not refer to a package group`,
    { location: user.location },
  );
}

/** The package groups that a target's visibility, or a group's `includes`, names. Anything else there is an error. */
export function groupsNamedBy(find: TargetFinder, target: DeclaredTarget): PackageGroupTarget[] {
  const { kind, visibility } = target;
  if (kind !== "package group" && (visibility === PUBLIC_VISIBILITY || visibility === PRIVATE_VISIBILITY)) return [];
  const labels = target.kind === "package group" ? target.includes : visibility.filter(namesPackageGroup);
  return labels.map((label) => findGroup(find, label, target));
}

/** Each included group is judged alone, so one's negative entries do not affect another. */
export function groupContains(find: TargetFinder, group: PackageGroupTarget, id: PackageId): boolean {
  const groups = new Set([group]);
  for (const member of groups) {
    if (member.packages.contains(id)) return true;
    for (const included of groupsNamedBy(find, member)) groups.add(included);
  }
  return false;
}

function isVisibleAt(find: TargetFinder, target: DeclaredTarget, id: PackageId): boolean {
  if (id === (target.macro?.home ?? target.package.id)) return true;
  return target.visibility.some((label) => {
    if (label.name === "__pkg__") return label.packageId === id;
    if (label.name === "__subpackages__") return isBeneath(id, label.packageId);
    return namesPackageGroup(label) && groupContains(find, findGroup(find, label, target), id);
  });
}

export function isVisible(find: TargetFinder, target: DeclaredTarget, from: RuleTarget | PackageId): boolean {
  if (target.visibility === PUBLIC_VISIBILITY) return true;
  if (from instanceof PackageId) return isVisibleAt(find, target, from);
  // A macro may use what its caller handed to it, if the caller may.
  let { macro } = from;
  while (macro?.givenLabels.has(target.label)) macro = macro.parent;
  if (macro && isVisibleAt(find, target, macro.home)) return true;
  // A finalizer also sees what the BUILD file sees.
  return (!macro || macro.definition.isFinalizer) && isVisibleAt(find, target, from.package.id);
}
