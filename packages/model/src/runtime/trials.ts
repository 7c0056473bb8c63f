// A trial is one test's run of a module extension or a repository rule, on a host that the test describes.
import type { Value } from "@rulesim/starlark";
import type { LabelContext } from "../labels/repo-mapping";

/** The text of each file, by its path. */
export type FileTexts = ReadonlyMap<string, string>;

export interface ProgramAnswer {
  readonly returnCode: number;
  readonly stdout: string;
  readonly stderr: string;
  /** What the program writes, from its working directory. */
  readonly files: FileTexts;
}

/** All that a trial can learn of the world outside the workspace. Null is the answer that there is no such thing. */
export interface TrialHost {
  readonly os: string;
  readonly arch: string;
  readonly environ: ReadonlyMap<string, string>;
  readonly downloads: ReadonlyMap<string, string | FileTexts | null>;
  readonly programs: ReadonlyMap<string, ProgramAnswer>;
  readonly which: ReadonlyMap<string, string | null>;
  readonly hostFiles: ReadonlyMap<string, string | null>;
  /** Called for a request that none of these answers. `parameter` is where the answer belongs. */
  unanswered(request: string, parameter: "downloads" | "programs" | "which"): never;
}

export interface TrialTag {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, Value>;
  readonly isDev: boolean;
}

export interface TrialModule {
  readonly name: string;
  readonly version: string;
  readonly isRoot: boolean;
  readonly tags: readonly TrialTag[];
}

/** A download by its URL, or a run of a program by its command line. */
export interface Request {
  readonly key: string;
  readonly details: ReadonlyMap<string, Value>;
}

export interface Requests {
  readonly downloads: readonly Request[];
  readonly commands: readonly Request[];
}

export interface MadeRepository extends Requests {
  paths(): string[];
  read(path: string): string | undefined;
}

export interface DeclaredRepository {
  readonly kind: string;
  readonly attributes: ReadonlyMap<string, Value>;
  /** Runs its rule, once. */
  fetch(): MadeRepository;
}

export interface ExtensionOutcome extends Requests {
  readonly repositories: ReadonlyMap<string, DeclaredRepository>;
}

/** Nothing that it makes enters the workspace. `labels` is the test's package. */
export interface Trial {
  runExtension(extension: Value, modules: readonly TrialModule[], labels: LabelContext): ExtensionOutcome;
  runRule(rule: Value, name: string, attributes: ReadonlyMap<string, Value>, labels: LabelContext): MadeRepository;
}
