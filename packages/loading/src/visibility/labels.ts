import { type Label, PackageId } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

const VISIBILITY_PACKAGE = PackageId.of("", "visibility");
export const PUBLIC = VISIBILITY_PACKAGE.label("public");
export const PRIVATE = VISIBILITY_PACKAGE.label("private");
export const PUBLIC_VISIBILITY: readonly Label[] = Object.freeze([PUBLIC]);
export const PRIVATE_VISIBILITY: readonly Label[] = Object.freeze([PRIVATE]);

/** Whether an entry of a visibility list names a `package_group`. */
export function namesPackageGroup(label: Label): boolean {
  return label !== PUBLIC && label !== PRIVATE && label.name !== "__pkg__" && label.name !== "__subpackages__";
}

/** Checks a visibility list. `public` swallows the other entries, and `private` adds nothing to them. */
export function simplifyVisibility(labels: readonly Label[]): readonly Label[] {
  if (labels.length === 1 && labels[0] === PUBLIC) return PUBLIC_VISIBILITY;
  let hasKeyword = false;
  for (const label of labels) {
    if (label.packageId !== VISIBILITY_PACKAGE) continue;
    if (namesPackageGroup(label)) {
      throw new RulesimError(
        `Invalid visibility label '${label.toString()}'; did you mean //visibility:public or //visibility:private?`,
      );
    }
    hasKeyword = true;
  }
  if (!hasKeyword && labels.length > 0) return labels;
  if (labels.includes(PUBLIC)) return PUBLIC_VISIBILITY;
  const others = labels.filter((label) => label !== PRIVATE);
  return others.length > 0 ? Object.freeze(others) : PRIVATE_VISIBILITY;
}

/** A simplified visibility that also admits one package. */
export function widenVisibility(labels: readonly Label[], id: PackageId): readonly Label[] {
  const entry = id.label("__pkg__");
  if (labels === PUBLIC_VISIBILITY || labels.includes(entry)) return labels;
  return Object.freeze(labels === PRIVATE_VISIBILITY ? [entry] : [...labels, entry]);
}
