import {
  checkDepset,
  checkedEntries,
  checkItems,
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
import type { Edge } from "../targets/configured-target";

export const RUNFILES_PARAMETERS = new Parameters<RunfilesOptions>(
  "runfiles",
  "files?: sequence, transitive_files?: depset|NoneType, collect_data?: bool, collect_default?: bool, " +
    "symlinks?: dict|depset, root_symlinks?: dict|depset, skip_conflict_checking?: bool",
);

function symlinksOf(links: DictLike<File> | Depset<SymlinkEntry> | undefined, what: string): Depset<SymlinkEntry> {
  if (links instanceof Depset) return checkDepset(links, "SymlinkEntry", what);
  return Depset.of(
    checkedEntries(links, "File", what).map(([path, file]) => new SymlinkEntry(normalizePath(path), file)),
  );
}

/** The runfiles of `srcs` and `deps`, and all that `data` brings: its files and its runfiles. */
function collected(edges: readonly Edge[], kind: "defaultRunfiles" | "dataRunfiles"): Runfiles[] {
  const infosOf = (name: string) =>
    edges.filter((edge) => edge.kind === "attribute" && edge.attribute === name).map((edge) => edge.target.defaultInfo);
  return [
    ...infosOf("data").map((info) => info.dataRunfiles.withFiles(info.files)),
    ...[...infosOf("srcs"), ...infosOf("deps")].map((info) => info[kind]),
  ];
}

/** `ctx.runfiles()`. */
export function collectRunfiles(edges: readonly Edge[], given: RunfilesOptions | undefined): Runfiles {
  const {
    files = [],
    transitiveFiles,
    collectData,
    collectDefault,
    symlinks,
    rootSymlinks,
  } = RUNFILES_PARAMETERS.check(given);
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
    ...(collectData ? collected(edges, "dataRunfiles") : []),
    ...(collectDefault ? collected(edges, "defaultRunfiles") : []),
    own,
  ]);
}
