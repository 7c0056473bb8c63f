import { closeSync, copyFileSync, lstatSync, mkdirSync, openSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FetchFailure } from "../failure";
import type { FetchSettings } from "../settings";
import { Allowance } from "../size";
import { checkLink, isAbsolute } from "./links";

export type Limits = Pick<FetchSettings, "maxSize" | "maxEntries">;

/**
 * Writes an archive's entries into a folder, and never outside it. Links are made last, so nothing is written through
 * one. Modes are dropped, as nothing here is ever run.
 */
export class FolderWriter {
  private readonly allowance: Allowance;
  private readonly folders = new Set<string>();
  private readonly links = new Map<string, string>();
  private entries = 0;

  constructor(
    private readonly root: string,
    private readonly limits: Limits,
  ) {
    this.allowance = new Allowance(limits.maxSize, "it unpacks to");
    this.makeFolder(root);
  }

  folder(name: string): void {
    this.makeFolder(join(this.root, this.admit(name)));
  }

  /** `size` is what the archive claims, which need not be so. */
  async file(name: string, size: number, chunks: AsyncIterable<Uint8Array>): Promise<void> {
    this.allowance.check(size);
    const descriptor = openSync(this.placeFor(name), "w");
    try {
      for await (const chunk of this.allowance.counted(chunks)) writeFileSync(descriptor, chunk);
    } finally {
      closeSync(descriptor);
    }
  }

  /** `original` is an earlier entry. */
  hardLink(name: string, original: string): void {
    const relative = relativePath(original);
    const target = this.links.get(relative);
    if (target !== undefined) return this.symbolicLink(name, target);
    const stats = lstatSync(join(this.root, relative), { throwIfNoEntry: false });
    if (!stats?.isFile()) throw new FetchFailure(`'${name}' links to '${original}', which is no file of the archive`);
    this.allowance.take(stats.size);
    copyFileSync(join(this.root, relative), this.placeFor(name));
  }

  symbolicLink(name: string, target: string): void {
    const path = this.placeFor(name);
    if (lstatSync(path, { throwIfNoEntry: false })?.isFile()) rmSync(path);
    this.links.set(relativePath(name), target);
  }

  finish(): void {
    for (const [name, target] of this.links) {
      const path = join(this.root, name);
      if (lstatSync(path, { throwIfNoEntry: false })) {
        throw new FetchFailure(`the archive has entries behind its link '${name}' -> '${target}'`);
      }
      symlinkSync(target, path);
    }
    for (const name of this.links.keys()) checkLink(this.root, name);
  }

  private admit(name: string): string {
    if (++this.entries > this.limits.maxEntries) {
      throw new FetchFailure(`it has more than the limit of ${this.limits.maxEntries} entries`);
    }
    return relativePath(name);
  }

  private placeFor(name: string): string {
    const relative = this.admit(name);
    if (relative === "") throw new FetchFailure(`the entry '${name}' has no name`);
    const path = join(this.root, relative);
    this.links.delete(relative);
    this.makeFolder(dirname(path));
    return path;
  }

  private makeFolder(path: string): void {
    if (!this.folders.has(path)) mkdirSync(path, { recursive: true });
    this.folders.add(path);
  }
}

function relativePath(name: string): string {
  if (isAbsolute(name) || name.split(/[/\\]/).includes("..")) {
    throw new FetchFailure(`the path '${name}' leads outside of the folder`);
  }
  return name
    .split("/")
    .filter((part) => part !== "" && part !== ".")
    .join("/");
}
