import { amend, asRulesimError, type Label, PackageId } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { macroNamingProblem } from "../declaring/target-table";
import type { MacroInstance } from "../targets/macro-instance";
import type { DeclaredTarget, PackageGroupTarget, RuleTarget } from "../targets/targets";
import { namesPackageGroup, PRIVATE_VISIBILITY, PUBLIC_VISIBILITY } from "./labels";
import { isBeneath } from "./package-specifications";

export type TargetFinder = (label: Label) => DeclaredTarget;

function findGroup(find: TargetFinder, label: Label, user: DeclaredTarget): PackageGroupTarget {
  let group: DeclaredTarget;
  try {
    group = find(label);
  } catch (error) {
    const { location } = user;
    const note = { message: `referenced by '${user.label.toString()}'`, location };
    throw amend(asRulesimError(error), { location, note });
  }
  const misnamed = macroNamingProblem(group);
  if (misnamed) throw misnamed;
  if (group.kind === "package group") return group;
  const attribute = user.kind === "package group" ? "includes" : "visibility";
  throw new RulesimError(
    `in ${attribute} attribute of ${user.label.toString()}: Label '${label.toString()}' does not refer to a package group`,
    { location: user.location },
  );
}

/** A list of visibility labels, sorted by what they grant. */
interface Grants {
  readonly packages: ReadonlySet<PackageId>;
  readonly trees: readonly PackageId[];
  readonly groups: readonly Label[];
}

/** A package's default visibility may be long, and all of its targets share that one list. */
const grantsByList = new WeakMap<readonly Label[], Grants>();

function grantsOf({ visibility }: DeclaredTarget): Grants {
  let grants = grantsByList.get(visibility);
  if (grants) return grants;
  const named = (name: string) => visibility.filter((label) => label.name === name).map(({ packageId }) => packageId);
  grants = {
    packages: new Set(named("__pkg__")),
    trees: named("__subpackages__"),
    groups: visibility.filter(namesPackageGroup),
  };
  grantsByList.set(visibility, grants);
  return grants;
}

/** The package groups that a target's visibility, or a group's `includes`, names. Anything else there is an error. */
export function groupsNamedBy(find: TargetFinder, target: DeclaredTarget): PackageGroupTarget[] {
  const { kind, visibility } = target;
  if (kind !== "package group" && (visibility === PUBLIC_VISIBILITY || visibility === PRIVATE_VISIBILITY)) return [];
  const labels = target.kind === "package group" ? target.includes : grantsOf(target).groups;
  return labels.map((label) => findGroup(find, label, target));
}

/** Checks those groups, and all that they include. */
export function checkGroupsNamedBy(find: TargetFinder, target: DeclaredTarget): void {
  const named = groupsNamedBy(find, target);
  if (named.every(({ includes }) => includes.length === 0)) return;
  const finished = new Set<DeclaredTarget>();
  const path = [{ target, pending: named }];
  while (path.length > 0) {
    const step = path[path.length - 1];
    const group = step.pending.pop();
    if (!group) {
      finished.add(step.target);
      path.pop();
    } else if (path.some((earlier) => earlier.target === group)) {
      const labels = [...path.map((earlier) => earlier.target), group].map(({ label }) => label.toString());
      throw new RulesimError(`cycle in dependency graph: ${labels.join(" -> ")}`, { location: group.location });
    } else if (!finished.has(group)) path.push({ target: group, pending: groupsNamedBy(find, group) });
  }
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
  const { packages, trees, groups } = grantsOf(target);
  return (
    packages.has(id) ||
    trees.some((tree) => isBeneath(id, tree)) ||
    groups.some((label) => groupContains(find, findGroup(find, label, target), id))
  );
}

/** The macro that has to see a rule's dependency. One may use what its caller handed to it, if the caller may. */
export function dependentMacro(target: DeclaredTarget, from: RuleTarget): MacroInstance | undefined {
  let { macro } = from;
  while (macro?.givenLabels.has(target.label)) macro = macro.parent;
  return macro;
}

export function isVisible(find: TargetFinder, target: DeclaredTarget, from: RuleTarget | PackageId): boolean {
  if (target.visibility === PUBLIC_VISIBILITY) return true;
  if (from instanceof PackageId) return isVisibleAt(find, target, from);
  const macro = dependentMacro(target, from);
  if (macro && isVisibleAt(find, target, macro.home)) return true;
  // A finalizer also sees what the BUILD file sees.
  return (!macro || macro.definition.isFinalizer) && isVisibleAt(find, target, from.package.id);
}
