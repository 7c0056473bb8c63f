// The real library turns strings into labels in its own files, so they are relative to it and not to the test.
import { callerContext, type Label, PackageId, parseLabel, unknownRepoName } from "@rulesim/model";

const LIBRARY = "rules_testing+";
const SEEN_BY_LIBRARY = /^@(?:@|(?:bazel_skylib|bazel_tools|platforms|rules_license|rules_testing)(?:\/\/|$))/;

export const LIBRARY_LABEL_HINT = 'rules_testing reads a label string in its own repository: write Label("...")';

/** Whether the library and the test would take a label string to mean the same. */
export const isPortableLabel = (text: string): boolean => SEEN_BY_LIBRARY.test(text);

/** The label that the real library makes of a string. */
export function labelInLibrary(text: string): Label {
  const context = callerContext();
  const meant = parseLabel(text, { ...context, packageId: PackageId.of(LIBRARY, "lib/private") });
  if (isPortableLabel(text) || !text.startsWith("@")) return meant;
  return PackageId.of(unknownRepoName(text.slice(1).split("//")[0], LIBRARY), meant.package).label(meant.name);
}
