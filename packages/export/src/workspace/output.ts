// The output folder. A record in it says which files an export wrote, and those alone may be replaced.
import { joinPath, parentPath, pathWithin } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import type { Plan } from "./plan";

export const RECORD = ".rulesim-export.json";

/** A file, or a link and what it points to. */
type Entry = { readonly content: Buffer; readonly isExecutable: boolean } | { readonly link: string };

function readEntry(path: string): Entry | "other" | undefined {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) return { link: fs.readlinkSync(path) };
  return stats?.isFile()
    ? { content: fs.readFileSync(path), isExecutable: (stats.mode & 0o100) !== 0 }
    : stats && "other";
}

function digest(entry: Entry): string {
  if ("link" in entry) return `link to ${entry.link}`;
  return createHash("sha256").update(entry.content).digest("hex") + (entry.isExecutable ? " executable" : "");
}

function entriesOf(plan: Plan, root: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const path of plan.copied.filter((name) => name !== RECORD)) {
    const entry = readEntry(joinPath(root, path));
    if (!entry || entry === "other") continue;
    // A link that leaves the workspace would point elsewhere from the copy.
    const target = "link" in entry ? resolve(root, dirname(path), entry.link) : undefined;
    entries.set(path, target !== undefined && pathWithin(root, target) === undefined ? { link: target } : entry);
  }
  for (const [path, text] of plan.written) entries.set(path, { content: Buffer.from(text), isExecutable: false });
  return new Map([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The digest of each file that the last export wrote. */
function readRecord(folder: string): Map<string, string> {
  const entry = readEntry(joinPath(folder, RECORD));
  if (!entry) return new Map();
  try {
    const { version, files } = JSON.parse(entry !== "other" && "content" in entry ? entry.content.toString() : "") as {
      version: unknown;
      files: Record<string, string>;
    };
    const isInside = (path: string) => !path.split(/[\\/]/).some((part) => part === ".." || part === "");
    if (version === 1 && Object.keys(files).every(isInside)) return new Map(Object.entries(files));
  } catch {
    // It is reported below, as one of another version is.
  }
  throw new RulesimError(`${joinPath(folder, RECORD)} is not a record that this rulesim can read`, {
    hint: "Export to an empty folder.",
  });
}

/** What it would take to bring a folder up to date with a plan. */
export class Update {
  /** Files to write. */
  readonly outdated: string[] = [];
  /** Files that an earlier export wrote, and this one does not. */
  readonly stale: string[] = [];
  /** What is in the way, and why it is not the export's to replace. */
  readonly obstacles = new Map<string, string>();
  private readonly entries: Map<string, Entry>;
  private readonly record: Map<string, string>;

  constructor(
    plan: Plan,
    root: string,
    private readonly folder: string,
  ) {
    this.entries = entriesOf(plan, root);
    this.record = readRecord(folder);
    for (const path of new Set([...this.entries.keys(), ...this.record.keys()])) this.consider(path);
  }

  get fileCount(): number {
    return this.entries.size;
  }

  apply(): void {
    fs.mkdirSync(this.folder, { recursive: true });
    for (const path of this.stale) this.remove(path);
    try {
      for (const path of this.outdated) this.write(path);
    } finally {
      // After a failure too, so that what was written is known as the export's own.
      const files = Object.fromEntries([...this.record].sort(([a], [b]) => (a < b ? -1 : 1)));
      fs.writeFileSync(joinPath(this.folder, RECORD), `${JSON.stringify({ version: 1, files }, null, 2)}\n`);
    }
  }

  private consider(path: string): void {
    const wanted = this.entries.get(path);
    const blocker = this.nonFolderAbove(path);
    const present = blocker === undefined ? readEntry(joinPath(this.folder, path)) : undefined;
    const actual = present && (present === "other" ? present : digest(present));
    if (blocker !== undefined && wanted && !this.record.has(blocker)) this.obstacles.set(blocker, "is not a folder");
    if (wanted && actual === digest(wanted)) return;
    if (actual !== undefined && actual !== this.record.get(path)) {
      this.obstacles.set(
        path,
        this.record.has(path) ? "has been changed since it was exported" : "was not written by an export",
      );
    }
    if (wanted) this.outdated.push(path);
    else if (actual === undefined) this.record.delete(path);
    else this.stale.push(path);
  }

  /** Writing through a link could reach any file. */
  private nonFolderAbove(path: string): string | undefined {
    const parent = parentPath(path);
    if (parent === "") return undefined;
    const isInTheWay = () =>
      fs.lstatSync(joinPath(this.folder, parent), { throwIfNoEntry: false })?.isDirectory() === false;
    return this.nonFolderAbove(parent) ?? (isInTheWay() ? parent : undefined);
  }

  private remove(path: string): void {
    fs.rmSync(joinPath(this.folder, path));
    this.record.delete(path);
    for (
      let folder = parentPath(path);
      folder !== "" && fs.readdirSync(joinPath(this.folder, folder)).length === 0;
      folder = parentPath(folder)
    ) {
      fs.rmdirSync(joinPath(this.folder, folder));
    }
  }

  private write(path: string): void {
    const entry = this.entries.get(path) as Entry;
    const target = joinPath(this.folder, path);
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.rmSync(target, { force: true });
    if ("link" in entry) fs.symlinkSync(entry.link, target);
    else fs.writeFileSync(target, entry.content, { mode: entry.isExecutable ? 0o777 : 0o666 });
    this.record.set(path, digest(entry));
  }
}
