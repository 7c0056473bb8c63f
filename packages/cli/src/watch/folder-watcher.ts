import { joinPath, parentPath, type SourceTree } from "@rulesim/model";
import type { FSWatcher } from "chokidar";
import { existsSync } from "node:fs";

/** An editor's save is several events in quick succession. */
const SETTLE_MS = 8;

/** Watches the folders that a run read, each without what is below it, so that unread trees cost nothing. */
export class FolderWatcher {
  private watcher: FSWatcher | undefined;
  private folders = new Set<string>();
  private links: [link: string, target: string][] = [];
  /** A watch follows a folder and not its name, so one that was made, moved or deleted needs a new watch. */
  private isOutdated = false;
  /** Undefined when anything may have changed. */
  private changed: Set<string> | undefined = new Set();
  private wake: (() => void) | undefined;

  constructor(
    private readonly signal: AbortSignal | undefined,
    private readonly warn: (message: string) => void,
  ) {
    signal?.addEventListener("abort", () => this.wake?.(), { once: true });
  }

  /** Resolves once all that these trees have read is watched. */
  async cover(trees: readonly SourceTree[]): Promise<void> {
    this.links = trees.flatMap((tree) => tree.knownLinks());
    const wanted = new Set(trees.flatMap((tree) => [...tree.knownDirectories()]));
    for (const [, target] of this.links) wanted.add(parentPath(target));
    if (!this.isOutdated && [...wanted].every((folder) => this.folders.has(folder))) return;
    await this.close();
    this.isOutdated = false;
    this.folders = new Set([...wanted].flatMap(withMissingParents));
    const isRead = (path: string) => trees.some((tree) => tree.knownText(path) !== undefined);
    const { watch } = await import("chokidar");
    const watcher = watch([...this.folders].filter(existsSync), {
      depth: 0,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (path) => !this.folders.has(path) && !isRead(path),
    });
    this.watcher = watcher;
    // Raw events are not throttled, and they tell of new files, which `ignored` hides from the others.
    watcher.on("raw", (_, name, details) => this.noteRawEvent(name, details));
    watcher.on("all", (_, path) => this.note(path));
    watcher.on("error", (error) => this.warn(`some changes may go unseen: ${String(error)}`));
    await new Promise<void>((resolve) => watcher.once("ready", resolve));
    // No one was watching between the run's reads and now.
    this.changed = undefined;
  }

  /** Waits for a change. Gives the paths that changed, or undefined if they are not known. */
  async nextChanges(): Promise<string[] | undefined> {
    if (this.changed?.size === 0 && !this.signal?.aborted) await new Promise<void>((resolve) => (this.wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    const { changed } = this;
    this.changed = new Set();
    return changed && [...changed];
  }

  async close(): Promise<void> {
    await this.watcher?.close();
  }

  private noteRawEvent(name: string | null, details: unknown): void {
    const { watchedPath } = details as { watchedPath?: string };
    if (watchedPath === undefined) return;
    this.note(name && this.folders.has(watchedPath) ? joinPath(watchedPath, name) : watchedPath);
  }

  private note(path: string): void {
    if (this.folders.has(path)) this.isOutdated = true;
    this.changed?.add(path);
    for (const [link, target] of this.links) if (target === path) this.changed?.add(link);
    this.wake?.();
  }
}

/** A folder that does not exist yet is noticed from the nearest one above it that does. */
function withMissingParents(folder: string): string[] {
  const chain = [folder];
  while (chain[0] !== "" && !existsSync(chain[0])) chain.unshift(parentPath(chain[0]));
  return chain;
}
