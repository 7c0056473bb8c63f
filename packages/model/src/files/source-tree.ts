import { RulesimError } from "@rulesim/starlark";
import { Cell, type Tracker } from "../runtime/incremental";
import { decodeText } from "./decode";
import type { DirectoryEntry, FileSystem, ModuleExports } from "./file-system";
import { baseName, parentPath, pathWithin } from "./paths";

type Listing = ReadonlyMap<string, DirectoryEntry>;

/** Listings come first, as entries are read from them. */
const KINDS = ["listing", "entry", "text", "real path"] as const;

/** One thing that can be asked of a file system. */
export interface Question {
  readonly kind: (typeof KINDS)[number];
  readonly path: string;
}

/** An answer from the file system, kept so that `refresh` can tell whether it has changed. */
class Observation<T> extends Cell {
  constructor(
    readonly path: string,
    readonly value: T | RulesimError,
  ) {
    super();
  }
}

class Observations<T> {
  readonly byPath = new Map<string, Observation<T>>();

  constructor(
    private readonly tracker: Tracker,
    private readonly observe: (path: string) => T,
    /** Gives equal texts for equal answers only. */
    private readonly show: (value: T) => string,
  ) {}

  /** The answer, without recording that the current result depends on it. */
  peek(path: string): T {
    const { value } = this.find(path);
    if (value instanceof RulesimError) throw value;
    return value;
  }

  get(path: string): T {
    this.tracker.read(this.find(path));
    return this.peek(path);
  }

  ask(path: string): void {
    this.tracker.read(this.find(path));
  }

  /** Undefined for an error. */
  answerAsText(path: string): string | undefined {
    const { value } = this.find(path);
    return value instanceof RulesimError ? undefined : this.show(value);
  }

  refresh(path: string): boolean {
    const old = this.byPath.get(path);
    if (!old) return false;
    const value = this.attempt(path);
    if (
      !(value instanceof RulesimError || old.value instanceof RulesimError) &&
      this.show(value) === this.show(old.value)
    )
      return false;
    this.byPath.set(path, new Observation(path, value));
    const wasRead = old.readers !== undefined && old.readers.size > 0;
    this.tracker.invalidate(old);
    return wasRead;
  }

  private find(path: string): Observation<T> {
    let observation = this.byPath.get(path);
    if (!observation) this.byPath.set(path, (observation = new Observation(path, this.attempt(path))));
    return observation;
  }

  private attempt(path: string): T | RulesimError {
    try {
      return this.observe(path);
    } catch (error) {
      if (error instanceof RulesimError) return error;
      throw error;
    }
  }
}

type AnyObservations =
  Observations<Listing | undefined> | Observations<DirectoryEntry | undefined> | Observations<string | undefined>;

const ABSENT = "";

const showText = (text: string | undefined) => (text === undefined ? ABSENT : `=${text}`);
const showEntry = (entry: DirectoryEntry | undefined) =>
  entry ? `${entry.kind}${entry.isSymlink ? " link" : ""}` : ABSENT;
const showListing = (listing: Listing | undefined) =>
  showText(listing && Array.from(listing, ([name, entry]) => `${name}/${showEntry(entry)}`).join("/"));

/** A file system whose answers are remembered, and recorded against the result that asked. */
export class SourceTree {
  private readonly listings: Observations<Listing | undefined>;
  private readonly entries: Observations<DirectoryEntry | undefined>;
  private readonly texts: Observations<string | undefined>;
  private readonly realPaths: Observations<string | undefined>;
  private readonly byKind: Record<Question["kind"], AnyObservations>;

  constructor(
    private readonly fileSystem: FileSystem,
    tracker: Tracker,
    private readonly warn: (warning: RulesimError) => void,
  ) {
    this.listings = new Observations(tracker, (path) => this.readListing(path), showListing);
    this.entries = new Observations(tracker, (path) => this.readEntry(path), showEntry);
    this.texts = new Observations(tracker, (path) => this.decode(path), showText);
    this.realPaths = new Observations(tracker, (path) => fileSystem.realPath(path), showText);
    this.byKind = { listing: this.listings, entry: this.entries, text: this.texts, "real path": this.realPaths };
  }

  /** Looked up in its folder's listing, so that names match by exact case on every file system. */
  entry(path: string): DirectoryEntry | undefined {
    return this.entries.get(path);
  }

  isFile(path: string): boolean {
    return this.entry(path)?.kind === "file";
  }

  isDirectory(path: string): boolean {
    return this.entry(path)?.kind === "directory";
  }

  /** A folder's entries, sorted by name. */
  list(path: string): Listing | undefined {
    return this.listings.get(path);
  }

  readText(path: string): string | undefined {
    return this.texts.get(path);
  }

  /** The exports of a file that is given as values, or undefined if it is text. */
  readModule(path: string): ModuleExports | undefined {
    return this.fileSystem.readModule?.(path);
  }

  realPath(path: string): string | undefined {
    return this.realPaths.get(path);
  }

  /** Records that the current result rests on the answer to a question. */
  ask({ kind, path }: Question): void {
    this.byKind[kind].ask(path);
  }

  /** A text that changes whenever the answer does. Undefined if the answer is an error. */
  answerTo({ kind, path }: Question): string | undefined {
    return this.byKind[kind].answerAsText(path);
  }

  /** The question that a cell is this tree's answer to, if it is one. */
  questionOf(cell: Cell): Question | undefined {
    if (!(cell instanceof Observation)) return undefined;
    const { path } = cell;
    const kind = KINDS.find((each) => this.byKind[each].byPath.get(path) === cell);
    return kind && { kind, path };
  }

  /** The text of a file that has been read, for an excerpt. */
  knownText(path: string): string | undefined {
    const value = this.texts.byPath.get(path)?.value;
    return typeof value === "string" ? value : undefined;
  }

  /** The folders whose listings or files have been read: the ones to watch. */
  knownDirectories(): Set<string> {
    return new Set([...this.listings.byPath.keys(), ...[...this.texts.byPath.keys()].map(parentPath)]);
  }

  /** The files that have been read through a link of their own, each with where it leads. */
  knownLinks(): [link: string, target: string][] {
    return [...this.texts.byPath.keys()].flatMap<[string, string]>((path) => {
      const listing = this.listings.byPath.get(parentPath(path))?.value;
      const isPlain = listing instanceof Map && !listing.get(baseName(path))?.isSymlink;
      const target = isPlain ? undefined : this.fileSystem.realPath(path);
      return target === undefined || target === path ? [] : [[path, target]];
    });
  }

  /**
   * Looks again at `changed` (files or folders; by default everything), and outdates the results
   * that read something that now differs. Returns whether there were any.
   */
  refresh(changed?: readonly string[]): boolean {
    const touches = (path: string) =>
      !changed ||
      changed.some((other) => pathWithin(other, path) !== undefined || pathWithin(path, other) !== undefined);
    let outdated = false;
    for (const observations of KINDS.map((kind) => this.byKind[kind])) {
      for (const path of [...observations.byPath.keys()]) {
        if (touches(path) && observations.refresh(path)) outdated = true;
      }
    }
    return outdated;
  }

  private readListing(path: string): Listing | undefined {
    const entries = this.fileSystem.readDirectory(path)?.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return entries && new Map(entries.map((entry) => [entry.name, entry]));
  }

  private readEntry(path: string): DirectoryEntry | undefined {
    if (path === "/") return { name: "", kind: "directory", isSymlink: false };
    return this.listings.peek(parentPath(path))?.get(baseName(path));
  }

  private decode(path: string): string | undefined {
    const content = this.fileSystem.readFile(path);
    if (content === undefined) return undefined;
    const { text, mark } = decodeText(content);
    if (mark && !/\.[cm]?[jt]s$/.test(path) && text !== this.knownText(path)) {
      this.warn(
        new RulesimError(`this file is ${mark} with a byte-order mark, and Bazel refuses such a file`, {
          location: { file: path, line: 1, column: 1 },
          hint: "Save it as UTF-8 without a byte-order mark.",
        }),
      );
    }
    return text;
  }
}
