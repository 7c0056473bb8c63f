import {
  checkDepset,
  checkedEntries,
  checkItems,
  checkPrivateApi,
  Depset,
  type DictLike,
  type File,
  normalizePath,
  Parameters,
  Runfiles,
  type RunfilesOptions,
  SymlinkEntry,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "../targets/configured-target";
import type { Evaluation } from "./evaluation";

export const RUNFILES_PARAMETERS = new Parameters<RunfilesOptions & { skipConflictChecking?: boolean }>(
  "runfiles",
  "files?: sequence, transitive_files?: depset|NoneType, collect_data?: bool, collect_default?: bool, " +
    "symlinks?: dict|depset, root_symlinks?: dict|depset, *, skip_conflict_checking?: bool",
);

function symlinksOf(links: DictLike<File> | Depset<SymlinkEntry> | undefined, what: string): Depset<SymlinkEntry> {
  if (links instanceof Depset) return checkDepset(links, "SymlinkEntry", what);
  return Depset.of(
    checkedEntries(links, "File", what).map(([path, file]) => new SymlinkEntry(normalizePath(path), file)),
  );
}

/** What a target in `data` brings: its files and its data runfiles (Runfiles.Builder.addDataDeps). */
export function runfilesAsData({ actual, defaultInfo }: ConfiguredTarget, configuration: Configuration): Runfiles {
  const { dataRunfiles, files } = defaultInfo;
  const hasFiles = actual.declared.kind !== "rule" || configuration.option("incompatible_always_include_files_in_data");
  return hasFiles ? Runfiles.EMPTY.withFiles(files).merge(dataRunfiles) : dataRunfiles;
}

/** The runfiles of `srcs` and `deps`, and all that `data` brings. */
function collected({ result, ruleEdges, configuration }: Evaluation, kind: "defaultRunfiles" | "dataRunfiles") {
  const targetsOf = (name: string) =>
    (ruleEdges ?? result.edges)
      .filter((edge) => edge.kind === "attribute" && edge.attribute === name)
      .map((edge) => edge.target);
  return [
    ...targetsOf("data").map((target) => runfilesAsData(target, configuration)),
    ...[...targetsOf("srcs"), ...targetsOf("deps")].map(({ defaultInfo }) => defaultInfo[kind]),
  ];
}

/** `ctx.runfiles()`. */
export function collectRunfiles(evaluation: Evaluation, given: RunfilesOptions | undefined): Runfiles {
  const {
    files = [],
    transitiveFiles,
    collectData,
    collectDefault,
    symlinks,
    rootSymlinks,
    skipConflictChecking,
  } = RUNFILES_PARAMETERS.check(given);
  if (skipConflictChecking) checkPrivateApi();
  const order = transitiveFiles?.order;
  if (!transitiveFiles?.isEmpty && (order === "preorder" || order === "topological")) {
    throw new RulesimError(`order '${order}' is invalid for transitive_files`);
  }
  const transitive = transitiveFiles ? [checkDepset(transitiveFiles, "File", "transitive_files")] : [];
  const own = new Runfiles(
    Depset.of([...checkItems(files, "File", "files")], transitive, "postorder"),
    symlinksOf(symlinks, "symlinks"),
    symlinksOf(rootSymlinks, "root_symlinks"),
  );
  if (!collectData && !collectDefault) return own;
  return Runfiles.EMPTY.mergeAll([
    ...(collectData ? collected(evaluation, "dataRunfiles") : []),
    ...(collectDefault ? collected(evaluation, "defaultRunfiles") : []),
    own,
  ]);
}
