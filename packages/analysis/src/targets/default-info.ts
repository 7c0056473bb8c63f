import { completeDefaultInfo, Depset, type File, filesToRun, type Info, Runfiles } from "@rulesim/model";

interface DefaultParts {
  files: Depset<File>;
  executable?: File;
  defaultRunfiles?: Runfiles;
  dataRunfiles?: Runfiles;
  /** For a program: the files that stand for its runfiles. */
  support?: { tree: File; manifest: File | undefined; repoMapping: File };
}

/** A target's DefaultInfo, with every field filled in. */
export function defaultInfoOf({
  files,
  executable,
  defaultRunfiles = Runfiles.EMPTY,
  dataRunfiles = Runfiles.EMPTY,
  support,
}: DefaultParts): Info {
  const extra = support && executable ? [support.tree, executable] : executable ? [executable] : undefined;
  const toRun = filesToRun.instance({
    executable: executable ?? null,
    runfilesManifest: support?.manifest ?? null,
    repoMappingManifest: support?.repoMapping ?? null,
    inputs: extra ? Depset.of(extra, [files]) : files,
  });
  return Object.freeze(completeDefaultInfo({ files, defaultRunfiles, dataRunfiles, filesToRun: Object.freeze(toRun) }));
}

export const emptyDefaultInfo = (): Info => defaultInfoOf({ files: Depset.of([]) });

/** A file target provides itself, and can be run. */
export const fileDefaultInfo = (file: File): Info => defaultInfoOf({ files: Depset.of([file]), executable: file });
