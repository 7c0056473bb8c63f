import { joinPath, type SourceTree } from "@rulesim/model";
import { type Location, RulesimError } from "@rulesim/starlark";
import { type Major, readVersion, RELEASES } from "@rulesim/versions";
import { usageError } from "./flag-parser";

/** A version as someone wrote it. */
export interface WrittenVersion {
  readonly value: string | boolean;
  readonly origin?: Location;
}

export interface VersionChoice {
  /** Undefined where nothing chose one. */
  readonly major: Major | undefined;
  /** It is the very release that rulesim knows, so a flag that this lacks is a mistake. */
  readonly isExact: boolean;
  readonly warning?: RulesimError;
}

/** The version that `flag` chooses, or else the workspace's .bazelversion. Throws an error of kind "usage". */
export function chooseVersion(
  flag: WrittenVersion | undefined,
  workspace?: { files: SourceTree; root: string },
): VersionChoice {
  const written = flag?.value
    ? flag
    : workspace && readVersionFile(workspace.files, joinPath(workspace.root, ".bazelversion"));
  if (!written) return { major: undefined, isExact: false };
  const text = String(written.value);
  const reading = readVersion(text);
  if (!reading) {
    const hint = "Write 8 or 9, or a version as Bazelisk reads it, such as 8.7.0, 9.x or latest.";
    throw usageError(`'${text}' is not a version of Bazel`, written.origin, hint);
  }
  const { major, warning } = reading;
  return {
    major,
    isExact: text === String(major) || text === RELEASES[major],
    warning: warning === undefined ? undefined : new RulesimError(warning, { location: written.origin }),
  };
}

/** As for Bazelisk, only the first line counts, and an empty one chooses nothing. */
function readVersionFile(files: SourceTree, file: string): WrittenVersion | undefined {
  const value = files
    .readText(file)
    ?.split(/[\r\n]/)[0]
    .trim();
  return value ? { value, origin: { file, line: 1, column: 1 } } : undefined;
}
