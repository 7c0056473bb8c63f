import type { Label, SourceTree } from "@rulesim/model";
import type { Checksum } from "./checksum";
import type { ArchiveFormat } from "./formats";

/** How to authenticate at one URL. */
export type Authorization =
  | { readonly header: string }
  /** Left to whoever downloads, so that no secret enters the engine. By default the file is the user's own. */
  | { readonly netrc: string | undefined; readonly pattern: string | undefined };

/** One file, from the first of `urls` that has it. */
export interface Download {
  readonly kind: "download";
  readonly urls: readonly string[];
  readonly checksum?: Checksum;
  /** It is an archive, and what is wanted is the folder that it unpacks to. */
  readonly unpack?: Archive;
  readonly headers?: Readonly<Record<string, readonly string[]>>;
  /** By URL. */
  readonly authorizations?: Readonly<Record<string, Authorization>>;
  /** It is a registry's file: small, and fetched even where the downloads of repositories are disabled. */
  readonly isMetadata?: boolean;
  /** The work goes on without it. */
  readonly isOptional?: boolean;
}

export interface Archive {
  readonly format: ArchiveFormat;
  /** For a format that compresses one file, that file's name. */
  readonly fileName?: string;
}

/** The folder that a file which is already here unpacks to. */
export interface Unpacking extends Archive {
  readonly kind: "unpack";
  readonly path: string;
  /** Stands for the file's content. */
  readonly identity: string;
}

/** The files of one revision of a git repository. */
export interface Checkout {
  readonly kind: "checkout";
  readonly remote: string;
  /** A commit, `refs/tags/NAME`, `refs/heads/NAME` or `HEAD`. */
  readonly revision: string;
  readonly submodules: "none" | "direct" | "recursive";
  readonly sparsePatterns: readonly string[];
}

/** Something that the engine cannot get for itself. */
export type Need = Download | Unpacking | Checkout;

/** A file or a folder that meets a need. */
export interface Supplied {
  readonly files: SourceTree;
  readonly path: string;
  /** Of the file that was downloaded, in hexadecimal. */
  readonly sha256?: string;
}

/** Why a need cannot be met. */
export interface Refusal {
  readonly reason: string;
  /** Every server said that it has no such file. */
  readonly isAbsent: boolean;
}

export interface Execution {
  readonly arguments: readonly string[];
  /** Null removes a variable. */
  readonly environment: ReadonlyMap<string, string | null>;
  readonly workingDirectory: string;
  /** The caller's files. Relative paths start at its own folder. */
  readonly files: { read(path: string): string; write(path: string, text: string): void };
}

export interface ExecutionResult {
  readonly returnCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** The repository rule or module extension that asks. */
export interface Caller {
  /** The canonical name of the repository being made. Undefined for an extension. */
  readonly repository: string | undefined;
  /** The rule's or the extension's name, and the file that defines it. */
  readonly name: string;
  readonly definedIn: Label | undefined;
}

/**
 * All that repository rules and module extensions can have of the network and of the host's programs.
 * Undefined is no answer: the next one is asked, and with none left the request is UNSUPPORTED.
 */
export interface Outside {
  /** There is no caller for the files of a registry and the sources of a module. */
  supply?(need: Need, caller: Caller | undefined): Supplied | Refusal | undefined;
  /** The program's path, or null if the host has none. */
  which?(program: string, caller: Caller): string | null | undefined;
  execute?(execution: Execution, caller: Caller): ExecutionResult | undefined;
}

/** Asks each in turn. */
export function firstAnswering(all: readonly Outside[]): Required<Outside> {
  function first<T>(ask: (outside: Outside) => T | undefined): T | undefined {
    for (const outside of all) {
      const answer = ask(outside);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }
  return {
    supply: (need, caller) => first((outside) => outside.supply?.(need, caller)),
    which: (program, caller) => first((outside) => outside.which?.(program, caller)),
    execute: (execution, caller) => first((outside) => outside.execute?.(execution, caller)),
  };
}

export const isRefusal = (answer: Supplied | Refusal): answer is Refusal => "reason" in answer;
