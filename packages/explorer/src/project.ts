import type { DirectoryEntry } from "@rulesim/model";
import type { EngineSettings, LocatedFlagUse } from "@rulesim/workspace";

export type Pairs<Value> = readonly (readonly [key: string, value: Value])[];

/** What a page is filled with. */
export interface PageContents {
  readonly workspace?: Project;
  readonly lessons: readonly Project[];
}

/** A workspace as the page holds it. It travels as JSON, and its paths are absolute. */
export interface Project {
  /** What the page's address calls it. */
  readonly id: string;
  readonly title: string;
  /** What its reader's work is saved under. All pages opened from a disk share one store. */
  readonly storageKey: string;
  readonly root: string;
  readonly workingDirectory: string;
  readonly files: Pairs<string>;
  /** What exists, and is here only by name. A folder's path ends in a slash. */
  readonly leftOut?: readonly string[];
  /** What the page starts with in its command box. */
  readonly command: string;
  readonly typeScript: "runs" | "refused" | "needs consent";
  /** The --bazel_version that the page was made with. */
  readonly bazelVersion?: string;
  /** For a copy of part of a disk. Without it, `files` and `leftOut` are all that there is. */
  readonly snapshot?: Snapshot;
  readonly lesson?: Lesson;
}

/** What a run on disk had, beside the files that it read. */
export interface Snapshot {
  readonly folders: Pairs<readonly DirectoryEntry[]>;
  /** Each path that goes through a link, with where it leads. */
  readonly realPaths: Pairs<string>;
  readonly settings: PackedSettings;
  /** The configuration, from the command line and .bazelrc. The flags in the command box come after these. */
  readonly flags: readonly LocatedFlagUse[];
  /** Flags that give a copy of the workspace the same settings and configuration. None names a folder. */
  readonly portableFlags: readonly string[];
  readonly repositories: readonly RepositoryOnDisk[];
}

/** Another repository that the run loaded from. */
export interface RepositoryOnDisk {
  /** A module's name, or else the repository's canonical name. */
  readonly name: string;
  readonly isModule: boolean;
  readonly root: string;
}

export interface Lesson {
  readonly sections: readonly LessonSection[];
  readonly exercise?: Exercise;
  /** Whether the timeline starts with the test framework's own steps unfolded. */
  readonly showsTestSteps: boolean;
}

export interface LessonSection {
  readonly role: "introduction" | "prediction" | "answer" | "exercise" | "other";
  readonly title: string;
  /** Rendered by `readLessonText`, which lets no markup of the author's through. */
  readonly html: string;
}

export interface Exercise {
  /** The command that fails until the exercise is done. */
  readonly check: string;
  /** The file to edit. */
  readonly file?: string;
  /** Empty where the page leaves solutions out. */
  readonly solution: Pairs<string>;
}

/** A reader's changes, by path. Null is a deleted file. */
export type Edits = ReadonlyMap<string, string | null>;

/** A project's files, as its reader has left them. */
export function editedFiles({ files }: Project, edits: Edits): Map<string, string> {
  const texts = new Map(files);
  for (const [path, text] of edits) {
    if (text === null) texts.delete(path);
    else texts.set(path, text);
  }
  return texts;
}

/** JSON has no Map and no Infinity. */
export type PackedSettings = Readonly<Record<string, unknown>>;

export function packSettings(settings: EngineSettings): PackedSettings {
  const pack = (value: unknown) => (value instanceof Map ? { pairs: [...value] } : value === Infinity ? null : value);
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, pack(value)]));
}

export function unpackSettings(packed: PackedSettings): EngineSettings {
  const unpack = (value: unknown) => {
    if (value === null) return Infinity;
    return typeof value === "object" && "pairs" in value ? new Map(value.pairs as Pairs<string>) : value;
  };
  return Object.fromEntries(Object.entries(packed).map(([name, value]) => [name, unpack(value)]));
}
