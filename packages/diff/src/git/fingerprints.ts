import type { SourceFileTarget } from "@rulesim/loading";
import { asRulesimError, joinPath, pathWithin, type SourceTree } from "@rulesim/model";
import { statSync } from "node:fs";
import type { Git } from "./git";
import type { RevisionFileSystem } from "./revision-file-system";

/** For each source file, a text that changes whenever its content does. Undefined where that cannot be told. */
export type Fingerprinter = (files: readonly SourceFileTarget[]) => (string | undefined)[];

const OWNER_MAY_EXECUTE = 0o100;

const blobPrint = (id: string, isExecutable: boolean) => `${id}${isExecutable ? " executable" : ""}`;

/**
 * `revision` is undefined for the working tree, and `git` too where both sides see the same disk.
 * A file that is outside git is the same for both sides, and so is known by its real path.
 */
export function fingerprinter(disk: SourceTree, git?: Git, revision?: RevisionFileSystem): Fingerprinter {
  return (targets) => {
    const toHash = new Set<string>();
    const hashed = new Map<string, string>();

    const describe = (files: SourceTree, path: string): (() => string) => {
      const blob = files === disk ? revision?.blobAt(path) : undefined;
      if (blob) return () => blobPrint(blob.id, blob.isExecutable);
      if (files.isDirectory(path)) {
        // A link to a folder may form a loop, so it counts by where it leads.
        const parts = [...(files.list(path)?.values() ?? [])].map(({ name, kind, isSymlink }) => {
          const inner = joinPath(path, name);
          return [
            name,
            isSymlink && kind !== "file" ? () => String(files.realPath(inner)) : describe(files, inner),
          ] as const;
        });
        return () => JSON.stringify(parts.map(([name, print]) => [name, print()]).sort());
      }
      if (!files.isFile(path)) return () => "missing";
      const real = files.realPath(path) ?? path;
      if (files !== disk) {
        const text = files.readText(path);
        return () => `text ${text}`;
      }
      if (!git || pathWithin(git.folder, real) === undefined) return () => real;
      toHash.add(real);
      return () => blobPrint(hashed.get(real) ?? "", (statSync(real).mode & OWNER_MAY_EXECUTE) !== 0);
    };

    const prints = targets.map(({ package: { repository }, path }) => {
      try {
        return describe(repository.files, path);
      } catch (thrown) {
        asRulesimError(thrown);
        return undefined;
      }
    });
    const ids = toHash.size > 0 ? git?.hashFiles([...toHash]) : undefined;
    [...toHash].forEach((path, index) => hashed.set(path, ids?.[index] ?? ""));
    return prints.map((print) => print?.());
  };
}
