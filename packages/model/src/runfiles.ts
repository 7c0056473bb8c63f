import { defineType, repr, RulesimError, typeName } from "@rulesim/starlark";
import { Depset } from "./depset";
import type { File } from "./file";
import { checkItems } from "./runtime/parameters";
import { currentScope } from "./runtime/scope";

/** A file that appears in the runfiles under another path. */
export class SymlinkEntry {
  /** @internal */
  constructor(path: string, targetFile: File) {
    this.path = path;
    this.targetFile = targetFile;
  }

  readonly path: string;
  readonly targetFile: File;
}

/** Says which empty files to add, given the paths of the others. */
type EmptyFilesSupplier = (paths: ReadonlySet<string>) => readonly string[];

/** The files that a program needs when it runs. */
export class Runfiles {
  /** @internal */
  static readonly EMPTY = new Runfiles(Depset.of([], [], "postorder"));
  readonly files: Depset<File>;
  readonly symlinks: Depset<SymlinkEntry>;
  readonly rootSymlinks: Depset<SymlinkEntry>;

  /** @internal */
  constructor(
    files: Depset<File>,
    symlinks = Depset.of<SymlinkEntry>([]),
    rootSymlinks = Depset.of<SymlinkEntry>([]),
    /** @internal */
    readonly emptyFiles?: EmptyFilesSupplier,
  ) {
    this.files = files;
    this.symlinks = symlinks;
    this.rootSymlinks = rootSymlinks;
  }

  /** Only Bazel's Python rules add empty files. */
  get emptyFilenames(): Depset<string> {
    if (!this.emptyFiles) return Depset.of([]);
    const paths = [
      ...this.symlinks.toList().map(({ path }) => path),
      ...this.files.toList().map((file) => file.shortPath),
    ];
    return Depset.of(this.emptyFiles(new Set(paths)));
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.files.isEmpty && this.symlinks.isEmpty && this.rootSymlinks.isEmpty;
  }

  /** @internal With those that the symlinks point to. */
  get allFiles(): Depset<File> {
    const links = [...this.symlinks.toList(), ...this.rootSymlinks.toList()];
    return Depset.of(
      links.map((link) => link.targetFile),
      [this.files],
    );
  }

  merge(other: Runfiles): Runfiles {
    if (other instanceof Runfiles) return this.mergeAll([other]);
    throw new RulesimError(
      `in call to merge(), parameter 'other' got value of type '${typeName(other)}', want 'runfiles'`,
    );
  }

  mergeAll(others: readonly Runfiles[]): Runfiles {
    const all = [this, ...checkItems(others, "runfiles", "param")].filter((runfiles) => !runfiles.isEmpty);
    if (all.length < 2) return all[0] ?? this;
    const unite = <T>(part: (runfiles: Runfiles) => Depset<T>) => Depset.of([], all.map(part), part(all[0]).order);
    return new Runfiles(
      checkDepth(unite((runfiles) => runfiles.files)),
      unite((runfiles) => runfiles.symlinks),
      unite((runfiles) => runfiles.rootSymlinks),
      all.find((runfiles) => runfiles.emptyFiles)?.emptyFiles,
    );
  }

  /** @internal */
  withFiles(files: Depset<File>): Runfiles {
    return new Runfiles(
      Depset.of([], [this.files, files], "postorder"),
      this.symlinks,
      this.rootSymlinks,
      this.emptyFiles,
    );
  }
}

function checkDepth(files: Depset<File>): Depset<File> {
  const limit = currentScope()?.environment.maxDepsetDepth ?? Infinity;
  if (files.depth <= limit) return files;
  throw new RulesimError(`artifacts depset depth ${files.depth} exceeds limit (${limit})`, {
    hint: "Collect the runfiles in a list, and call merge_all() once.",
  });
}

defineType(SymlinkEntry, {
  name: "SymlinkEntry",
  repr: (entry) => `SymlinkEntry(path = ${repr(entry.path)}, target_file = ${repr(entry.targetFile)})`,
  fields: { path: (entry) => entry.path, target_file: (entry) => entry.targetFile },
});

defineType(Runfiles, {
  name: "runfiles",
  repr: (runfiles, nested) =>
    `Runfiles(empty_files = ${nested(runfiles.emptyFilenames)}, files = ${nested(runfiles.files)}, ` +
    `root_symlinks = ${nested(runfiles.rootSymlinks)}, symlinks = ${nested(runfiles.symlinks)})`,
  fields: {
    empty_filenames: (runfiles) => runfiles.emptyFilenames,
    files: (runfiles) => runfiles.files,
    root_symlinks: (runfiles) => runfiles.rootSymlinks,
    symlinks: (runfiles) => runfiles.symlinks,
  },
  methods: {
    merge: ["other: runfiles, /", (runfiles, other: Runfiles) => runfiles.merge(other)],
    merge_all: ["other: sequence, /", (runfiles, others: Runfiles[]) => runfiles.mergeAll(others)],
  },
});
