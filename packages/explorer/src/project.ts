import type { DirectoryEntry } from "@rulesim/model";
import type { EngineSettings, LocatedFlagUse } from "@rulesim/workspace";

export type Pairs<Value> = readonly (readonly [key: string, value: Value])[];

/** A workspace as the page holds it. It travels as JSON, and its paths are absolute. */
export interface Project {
  readonly id: string;
  readonly title: string;
  readonly root: string;
  readonly workingDirectory: string;
  readonly files: Pairs<string>;
  /** For a copy of part of a disk. Without it, `files` are all that there is. */
  readonly disk?: DiskShape;
  readonly settings: PackedSettings;
  readonly allowsTypeScript: boolean;
  /** From the command line and .bazelrc. The flags in `command` come after them. */
  readonly flags: readonly LocatedFlagUse[];
  /** The patterns and flags that the page starts with, and lets its reader change. */
  readonly command: string;
  readonly lesson?: Lesson;
}

export interface DiskShape {
  readonly folders: Pairs<readonly DirectoryEntry[]>;
  /** Each path that goes through a link, with where it leads. */
  readonly realPaths: Pairs<string>;
}

/** The parts of a lesson's README, as HTML. */
export interface Lesson {
  readonly introduction: string;
  readonly prediction: string;
  readonly answer: string;
  readonly exercise: string;
  readonly solution: Pairs<string>;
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
