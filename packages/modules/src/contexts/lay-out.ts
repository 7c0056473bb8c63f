import { baseName, joinPath, normalizePath, pathWithin, resolvePath } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Supplied } from "../outside/outside";
import type { GeneratedTree } from "./generated-tree";

/** Where an archive's files go. */
export interface Layout {
  /** The folder to put them in, absolute or from the tree's root. */
  readonly output?: string;
  readonly stripPrefix?: string;
  readonly stripComponents?: number;
  /** By their paths in the archive, before anything is stripped. */
  readonly renames?: ReadonlyMap<string, string>;
}

/** Puts an unpacked archive into a tree. Nothing is copied: the tree links to the files where they are. */
export function layOut(tree: GeneratedTree, unpacked: Supplied, layout: Layout): void {
  const { output = "", stripPrefix = "", stripComponents = 0, renames = [] } = layout;
  if (stripComponents < 0) throw new RulesimError(`'strip_components' must be non-negative, but is ${stripComponents}`);
  if (stripComponents > 0 && stripPrefix !== "") {
    throw new RulesimError("Only one of 'strip_prefix' or 'strip_components' can be set");
  }
  const stage = tree.ownPath(".rulesim-stage");
  const staged = (relative: string) => {
    const path = resolvePath(stage, relative.replace(/^\/+/, ""));
    if (pathWithin(stage, path) === undefined) throw new RulesimError(`the path '${relative}' leaves the archive`);
    return path;
  };
  const foldersIn = (folder: string) =>
    (tree.readDirectory(folder) ?? []).flatMap(({ name, kind }) =>
      kind === "directory" ? joinPath(folder, name) : [],
    );

  tree.put(stage, unpacked);
  for (const [from, to] of renames) if (tree.kind(staged(from)) === "file") tree.moveOnto(staged(from), staged(to));
  let folders = [staged(normalizePath(stripPrefix))];
  if (tree.kind(folders[0]) !== "directory") {
    const possible = foldersIn(stage).map((path) => `"${baseName(path)}"`);
    throw new RulesimError(`Prefix "${stripPrefix}" was given, but not found in the archive`, {
      hint: possible.length > 0 ? `Its folders are ${possible.join(", ")}.` : "It has no folder.",
    });
  }
  for (let level = 0; level < stripComponents && folders.length > 0; level++) folders = folders.flatMap(foldersIn);
  for (const folder of folders) tree.moveOnto(folder, tree.ownPath(output));
  tree.remove(stage);
}
