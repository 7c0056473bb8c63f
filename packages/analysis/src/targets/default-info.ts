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
export function defaultInfoOf(parts: DefaultParts): Info {
  const { files, executable, defaultRunfiles = Runfiles.EMPTY, dataRunfiles = Runfiles.EMPTY } = parts;
  const isEmpty = files === NO_FILES && defaultRunfiles === Runfiles.EMPTY && dataRunfiles === Runfiles.EMPTY;
  return isEmpty && !executable ? EMPTY : complete(parts);
}

function complete({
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

const NO_FILES = Depset.of<File>([]);
/** Shared, as conditions and toolchains are analysed in every configuration. */
const EMPTY = complete({ files: NO_FILES });

export const emptyDefaultInfo = (): Info => EMPTY;

/** A file target provides itself, and can be run. */
export const fileDefaultInfo = (file: File): Info => defaultInfoOf({ files: Depset.of([file]), executable: file });
