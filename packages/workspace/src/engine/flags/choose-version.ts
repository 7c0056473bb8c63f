import { joinPath, type SourceTree } from "@rulesim/model";
import { type Location, RulesimError } from "@rulesim/starlark";
import { type Major, readVersion } from "@rulesim/versions";
import { usageError } from "./flag-parser";

/** A version as someone wrote it. */
export interface WrittenVersion {
  readonly value: string | boolean;
  readonly origin?: Location;
}

/** The version that `flag` chooses, or else the workspace's .bazelversion. Throws an error of kind "usage". */
export function chooseVersion(
  flag: WrittenVersion | undefined,
  files: SourceTree,
  root: string,
  warn: (warning: RulesimError) => void,
): Major | undefined {
  const written = flag?.value ? flag : readVersionFile(files, joinPath(root, ".bazelversion"));
  if (!written) return undefined;
  const reading = readVersion(String(written.value));
  if (!reading) {
    const hint = "Write 8 or 9, or a version as Bazelisk reads it, such as 8.7.0, 9.x or latest.";
    throw usageError(`'${written.value}' is not a version of Bazel`, written.origin, hint);
  }
  if (reading.warning) warn(new RulesimError(reading.warning, { location: written.origin }));
  return reading.major;
}

/** As for Bazelisk, only the first line counts, and an empty one chooses nothing. */
function readVersionFile(files: SourceTree, file: string): WrittenVersion | undefined {
  const value = files
    .readText(file)
    ?.split(/[\r\n]/)[0]
    .trim();
  return value ? { value, origin: { file, line: 1, column: 1 } } : undefined;
}
