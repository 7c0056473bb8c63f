import type { DeclaredTarget } from "@rulesim/loading";
import { type Label, type PackageId, pathWithin } from "@rulesim/model";
import type { LoadedTargets } from "./loaded-targets";

const isKeyword = (entry: Label) => entry.package === "visibility" && ["public", "private"].includes(entry.name);

/**
 * Visibility as `visible()` judges it, which is not quite as analysis does: an entry that is no package
 * group is passed over, and a package under `javatests` sees its twin under `java`.
 */
export function isVisibleToAll(targets: LoadedTargets, target: DeclaredTarget, viewers: readonly PackageId[]): boolean {
  const own = target.label.packageId;
  const grants = [
    (id: PackageId) => id === own || (id.path.replace(/^javatests\//, "java/") === own.path && id.repo === own.repo),
  ];
  // A Set visits what is added during the loop, so this takes in the groups that others include.
  const entries = new Set(target.visibility);
  for (const entry of entries) {
    if (isKeyword(entry)) {
      if (entry.name === "public") return true;
    } else if (entry.name === "__pkg__") {
      grants.push((id) => id === entry.packageId);
    } else if (entry.name === "__subpackages__") {
      grants.push((id) => id.repo === entry.repoName && pathWithin(entry.package, id.path) !== undefined);
    } else if (targets.resolve(target.label, entry, `Invalid visibility label '${entry.toString()}': `)) {
      const group = targets.declarationOf(entry);
      if (group?.kind !== "package group") continue;
      grants.push((id) => group.packages.contains(id));
      for (const included of group.includes) entries.add(included);
    }
  }
  return viewers.every((viewer) => grants.some((admits) => admits(viewer)));
}
