import type { Depset } from "../depset";
import type { File } from "../file";
import type { Label } from "../labels/label";
import type { LabelLike } from "../labels/label-type";
import type { FilesToRun } from "../providers/default-info";
import type { DictLike } from "../runtime/parameters";

/** A file that Bazel would write a long command line to. */
export interface ParamFile {
  /** What stands for the arguments on the command line. */
  readonly argument: string;
  readonly path: string;
  readonly content: string;
  /** False if Bazel would use it only for a command line that is too long. */
  readonly always: boolean;
}

/** A step that a build would take. It is only data: nothing is run. */
export interface Action {
  readonly mnemonic: string;
  readonly owner: Label;
  readonly inputs: Depset<File>;
  readonly outputs: Depset<File>;
  /** The command line, with param files expanded in place. Null if the action runs no program. */
  readonly argv: readonly string[] | null;
  readonly env: ReadonlyMap<string, string> | null;
  /** What a write or a template expansion would put in its file. */
  readonly content: string | null;
  readonly substitutions: ReadonlyMap<string, string> | null;
  readonly executionRequirements: ReadonlyMap<string, string>;
  readonly tools: Depset<File>;
  readonly paramFiles: readonly ParamFile[];
  readonly progressMessage: string | null;
  /** The command line in parts: each `Args` object, and each run of plain strings. */
  readonly args: readonly Args[] | null;
  readonly executionPlatform: Label | null;
  /** Whether a written file is executable. */
  readonly isExecutable: boolean;
}

export type MapEach<T> = (item: T) => string | readonly string[] | null | undefined;

interface VectorOptions<T> {
  mapEach?: MapEach<T>;
  formatEach?: string;
  omitIfEmpty?: boolean;
  uniquify?: boolean;
  expandDirectories?: boolean;
  allowClosure?: boolean;
}

export interface AddAllOptions<T> extends VectorOptions<T> {
  beforeEach?: string;
  terminateWith?: string;
}

export interface AddJoinedOptions<T> extends VectorOptions<T> {
  joinWith: string;
  formatJoined?: string;
}

export type ArgumentValue = string | number | boolean | File | Label;
export type Items<T> = readonly T[] | Depset<T>;

/** A command line that is flattened only when someone reads it. */
export interface Args {
  add(value: ArgumentValue, options?: { format?: string }): Args;
  add(name: string, value: ArgumentValue, options?: { format?: string }): Args;
  addAll<T>(values: Items<T>, options?: AddAllOptions<T>): Args;
  addAll<T>(name: string, values: Items<T>, options?: AddAllOptions<T>): Args;
  addJoined<T>(values: Items<T>, options: AddJoinedOptions<T>): Args;
  addJoined<T>(name: string, values: Items<T>, options: AddJoinedOptions<T>): Args;
  useParamFile(argument: string, options?: { useAlways?: boolean }): Args;
  setParamFileFormat(format: "shell" | "multiline" | "flag_per_line"): Args;
}

export interface TemplateJoinOptions<T> {
  joinWith: string;
  mapEach: MapEach<T>;
  uniquify?: boolean;
  formatJoined?: string;
  allowClosure?: boolean;
}

/** Substitutions that are computed only when someone reads them. */
export interface TemplateDict {
  add(key: string, value: string): TemplateDict;
  addJoined<T>(key: string, values: Depset<T>, options: TemplateJoinOptions<T>): TemplateDict;
}

export type Tool = File | FilesToRun | Depset<File>;

export interface SpawnOptions {
  outputs: readonly File[];
  inputs?: Items<File>;
  tools?: readonly Tool[] | Depset<File>;
  arguments?: readonly (string | Args)[];
  mnemonic?: string;
  progressMessage?: string;
  useDefaultShellEnv?: boolean;
  env?: DictLike<string>;
  executionRequirements?: DictLike<string>;
  execGroup?: string;
  toolchain?: LabelLike | null;
  /** An action whose inputs this one gets too. */
  shadowedAction?: Action;
}

export interface RunOptions extends SpawnOptions {
  executable: File | FilesToRun | string;
  unusedInputsList?: File;
}

export interface RunShellOptions extends SpawnOptions {
  command: string;
}

export interface WriteOptions {
  output: File;
  content: string | Args;
  isExecutable?: boolean;
  mnemonic?: string;
  executionRequirements?: DictLike<string>;
}

export interface ExpandTemplateOptions {
  template: File;
  output: File;
  substitutions?: DictLike<string>;
  isExecutable?: boolean;
  computedSubstitutions?: TemplateDict;
}

export interface SymlinkOptions {
  output: File;
  targetFile?: File;
  targetPath?: string;
  /** What `targetPath` points to, which matters only on Windows. */
  targetType?: "file" | "directory";
  isExecutable?: boolean;
  progressMessage?: string;
}

/** `ctx.actions`: declares files, and registers the actions that would make them. */
export interface Actions {
  declareFile(filename: string, options?: { sibling?: File }): File;
  declareDirectory(filename: string, options?: { sibling?: File }): File;
  declareSymlink(filename: string, options?: { sibling?: File }): File;
  args(): Args;
  templateDict(): TemplateDict;
  run(options: RunOptions): void;
  runShell(options: RunShellOptions): void;
  write(options: WriteOptions): void;
  write(output: File, content: string | Args, options?: Omit<WriteOptions, "output" | "content">): void;
  expandTemplate(options: ExpandTemplateOptions): void;
  symlink(options: SymlinkOptions): void;
  doNothing(options: { mnemonic: string; inputs?: Items<File> }): void;
}
