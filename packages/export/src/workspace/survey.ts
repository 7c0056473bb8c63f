import { baseName, joinPath, parentPath } from "@rulesim/model";
import type { Engine } from "@rulesim/workspace";

const ROOT_MARKERS = ["MODULE.bazel", "REPO.bazel", "WORKSPACE.bazel", "WORKSPACE"];
const BUILD_FILES = ["BUILD.bazel", "BUILD", "BUILD.ts"];

/** The folders that are no part of an export, wherever they are. */
export const isLeftOut = (name: string): boolean => name === "node_modules" || name === ".git";

/** A workspace's files, by their paths from its root. */
export class Survey {
  /** Files and links. */
  readonly all: string[] = [];
  /** Those that belong to the main repository: not in an ignored folder, nor in another repository. */
  readonly own = new Set<string>();

  constructor(private readonly engine: Engine) {
    this.walk("", true);
  }

  absolute(path: string): string {
    return joinPath(this.engine.root, path);
  }

  read(path: string): string {
    return this.engine.files.readText(this.absolute(path)) ?? "";
  }

  /** The file that makes a folder a package. */
  buildFileOf(folder: string): string | undefined {
    return BUILD_FILES.map((name) => joinPath(folder, name)).find((path) => this.own.has(path));
  }

  /** The folder of the package that holds a file. */
  packageOf(path: string): string | undefined {
    const folder = parentPath(path);
    return this.buildFileOf(folder) ? folder : folder === "" ? undefined : this.packageOf(folder);
  }

  starlarkFiles(): string[] {
    return [...this.own].filter((path) => /^BUILD(?:\.bazel)?$|\.bzl$/.test(baseName(path)));
  }

  private walk(folder: string, isOwn: boolean): void {
    const { files, loader } = this.engine;
    const entries = files.list(this.absolute(folder));
    const isMain = isOwn && (folder === "" || !ROOT_MARKERS.some((name) => entries?.get(name)?.kind === "file"));
    for (const { name, kind, isSymlink } of [...(entries?.values() ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = joinPath(folder, name);
      if (isSymlink && folder === "" && name.startsWith("bazel-")) continue;
      if (kind === "directory" && !isSymlink) {
        this.walk(path, isMain && !loader.locator.isIgnored("", path));
        continue;
      }
      this.all.push(path);
      if (isMain && kind === "file") this.own.add(path);
    }
  }
}
