import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "./digest";
import { decode, encode, type Finding } from "./format";

export interface Bounds {
  /** Characters in one workspace's file. */
  readonly fileLength: number;
  readonly files: number;
}

const BOUNDS: Bounds = { fileLength: 2 << 20, files: 64 };

/**
 * One workspace's findings, in one file. It is read on first use and replaced whole, so of two runs that share it
 * the later wins. A file that cannot be read or written is as good as none.
 */
export class FindingsFile {
  private stored: Map<string, Finding> | undefined;
  /** These are the last to give way when the file is full. */
  private readonly used = new Map<string, Finding>();
  private hasNews = false;

  /** `owner` names the workspace and the build of rulesim. */
  constructor(
    private readonly folder: string,
    private readonly owner: string,
    private readonly bounds = BOUNDS,
  ) {}

  get(key: string): Finding | undefined {
    const finding = this.used.get(key) ?? this.read().get(key);
    if (finding) this.used.set(key, finding);
    return finding;
  }

  set(key: string, finding: Finding): void {
    this.used.set(key, finding);
    this.hasNews = true;
  }

  save(): void {
    if (!this.hasNews) return;
    const { folder, path, used } = this;
    const unused = [...this.read()].filter(([key]) => !used.has(key));
    const text = encode([...used, ...unused], this.bounds.fileLength);
    const draft = `${path}.${process.pid}.${Math.random().toString(36).slice(2)}`;
    ifPossible(() => {
      mkdirSync(folder, { recursive: true });
      try {
        writeFileSync(draft, text);
        renameSync(draft, path);
      } catch (error) {
        rmSync(draft, { force: true });
        throw error;
      }
      this.removeOldest();
    });
  }

  private get path(): string {
    return join(this.folder, digest(this.owner));
  }

  private read(): Map<string, Finding> {
    return (this.stored ??= decode(ifPossible(() => readFileSync(this.path, "utf8")) ?? ""));
  }

  /** The draft of a run that was killed goes the same way. */
  private removeOldest(): void {
    const paths = readdirSync(this.folder).map((name) => join(this.folder, name));
    if (paths.length <= this.bounds.files) return;
    const dated = paths.map((path) => ({ path, time: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }));
    for (const { path } of dated.sort((a, b) => b.time - a.time).slice(this.bounds.files))
      rmSync(path, { force: true, recursive: true });
  }
}

function ifPossible<T>(touchDisk: () => T): T | undefined {
  try {
    return touchDisk();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    return undefined;
  }
}
