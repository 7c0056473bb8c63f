import { type ConfiguredTarget, requestedOutputGroups, shardCountOf, VALIDATION } from "@rulesim/analysis";
import { type File, OutputGroupInfo, type Runfiles } from "@rulesim/model";

/** The flags that decide what Bazel builds for a test. */
export interface BuildRequest {
  /** Bazel's `--output_groups`. */
  outputGroups?: readonly string[];
  /** False leaves the `_validation` output group unbuilt. */
  runValidations?: boolean;
}

/** The text of a file that the test itself writes from no inputs, which cannot fail. */
export function writtenText(test: ConfiguredTarget, file: File): string | undefined {
  const action = test.ownActions.find(({ outputFiles }) => outputFiles.includes(file));
  return action?.inputs.isEmpty ? (action.content ?? undefined) : undefined;
}

/** Bazel builds a test's files and runfiles first. For a test such as `build_test`, that is the whole check. */
export function whyBuildDecides(test: ConfiguredTarget, request: BuildRequest): string | undefined {
  const { defaultRunfiles, filesToRun } = test.defaultInfo;
  const isBuilt = (file: File) =>
    file === filesToRun.executable || file === test.runfilesTree || writtenText(test, file) !== undefined;
  const unbuilt = [...groupFiles(test, request), ...defaultRunfiles.allFiles.toList()].find((file) => !isBuilt(file));
  if (unbuilt) return `it passes only if ${unbuilt.shortPath} builds`;
  if (hasClashingLinks(defaultRunfiles))
    return "its runfiles have two files at one path, which Bazel may refuse to lay out";
  if (shardCountOf(test) > 1) return "Bazel checks that it supports sharding";
  return undefined;
}

/** OutputGroupInfo.determineOutputGroups. */
function groupFiles(test: ConfiguredTarget, { outputGroups = [], runValidations = true }: BuildRequest): File[] {
  const names = requestedOutputGroups(outputGroups).add("default");
  if (runValidations) names.add(VALIDATION);
  const groups = test.get(OutputGroupInfo);
  return [...test.files.toList(), ...[...names].flatMap((name) => groups[name]?.toList() ?? [])];
}

function hasClashingLinks({ files, symlinks, rootSymlinks }: Runfiles): boolean {
  if (symlinks.isEmpty && rootSymlinks.isEmpty) return false;
  const entries = [
    ...files.toList().map((file) => [`_main/${file.shortPath}`, file] as const),
    ...symlinks.toList().map(({ path, targetFile }) => [`_main/${path}`, targetFile] as const),
    ...rootSymlinks.toList().map(({ path, targetFile }) => [path, targetFile] as const),
  ];
  const byPath = new Map(entries);
  return entries.some(([path, file]) => byPath.get(path) !== file);
}
