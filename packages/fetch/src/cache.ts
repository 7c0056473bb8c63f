import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { dirname, join } from "node:path";
import { codeOf } from "./failure";

const DRAFTS = "drafts";
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

const MAX_REMOVALS = 100;

/** Writes that were under way may still add to a folder. Node's own retries do not list it again. */
function remove(path: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return rmSync(path, { recursive: true, force: true });
    } catch (error) {
      if (attempt === MAX_REMOVALS || !["ENOTEMPTY", "EBUSY"].includes(codeOf(error) ?? "")) throw error;
    }
  }
}

/**
 * Writes the cache. Everything is made in a draft folder and then renamed into place, so a reader sees an entry whole
 * or not at all, and two runs that make the same entry do no harm.
 */
export class Cache {
  private readonly drafts = new Set<string>();

  constructor(readonly folder: string) {}

  path(entry: string): string {
    return join(this.folder, entry);
  }

  has(entry: string): boolean {
    return existsSync(this.path(entry));
  }

  /** Gives `body` an empty folder, and removes whatever is left of it afterwards. */
  async withDraft<T>(body: (draft: string) => Promise<T>): Promise<T> {
    const draft = this.newDraft();
    try {
      return await body(draft);
    } finally {
      this.discard(draft);
    }
  }

  /** Moves a finished folder into place. An entry that is already there stays, unless it is to be replaced. */
  publish(finished: string, entry: string, { replaces = false } = {}): void {
    const path = this.path(entry);
    mkdirSync(dirname(path), { recursive: true });
    if (replaces && existsSync(path)) renameSync(path, `${finished}.old`);
    try {
      renameSync(finished, path);
    } catch (error) {
      if (!existsSync(path)) throw error;
    }
  }

  /** Writes or replaces an entry that is one small file. */
  record(entry: string, text: string): void {
    const draft = this.newDraft();
    try {
      writeFileSync(join(draft, "record"), text);
      mkdirSync(dirname(this.path(entry)), { recursive: true });
      renameSync(join(draft, "record"), this.path(entry));
    } finally {
      this.discard(draft);
    }
  }

  /** For a process that is about to end. */
  discardDrafts(): void {
    for (const draft of this.drafts) this.discard(draft);
  }

  /** Removes the drafts of runs that were killed. */
  sweep(): void {
    const folder = this.path(DRAFTS);
    for (const name of existsSync(folder) ? readdirSync(folder) : []) {
      const [machine, pid] = name.split("+");
      const age = Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
      if (age > ABANDONED_AFTER_MS || (machine === hostname() && !isRunning(Number(pid)))) remove(join(folder, name));
    }
  }

  private newDraft(): string {
    mkdirSync(this.path(DRAFTS), { recursive: true });
    const draft = mkdtempSync(join(this.folder, DRAFTS, `${hostname()}+${process.pid}+`));
    this.drafts.add(draft);
    return draft;
  }

  private discard(draft: string): void {
    this.drafts.delete(draft);
    remove(draft);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}

/** Removes the cache of every release of rulesim. Each is first moved aside, so no reader sees a part of an entry. */
export function emptyCache(cacheDir: string): void {
  const parent = dirname(cacheDir);
  for (const name of existsSync(parent) ? readdirSync(parent) : []) {
    if (!/^(?:v\d+|removed-.*)$/.test(name)) continue;
    const aside = mkdtempSync(join(parent, "removed-"));
    renameSync(join(parent, name), join(aside, name));
    remove(aside);
  }
}
