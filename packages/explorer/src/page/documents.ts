import type { Project } from "../project";

/** One project's files and command, as its reader has edited them. */
export class Documents {
  readonly edits = new Map<string, string>();
  /** BUILD files first in each folder, and the workspace's own before those of other repositories. */
  readonly paths: readonly string[];
  command: string;
  private readonly originals: ReadonlyMap<string, string>;

  constructor(readonly project: Project) {
    this.originals = new Map(project.files);
    this.command = project.command;
    const rank = (path: string) => {
      const name = this.nameOf(path);
      const folder = name.slice(0, name.lastIndexOf("/") + 1);
      const group = name === path ? 2 : Number(/^(?:MODULE|REPO|WORKSPACE|\.)/.test(name));
      return `${group}${folder}\0${Number(!name.startsWith("BUILD", folder.length))}${name}`;
    };
    const ranked = [...this.originals.keys()].map((path) => [rank(path), path]);
    this.paths = ranked.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, path]) => path);
  }

  has(path: string): boolean {
    return this.originals.has(path);
  }

  nameOf(path: string): string {
    const prefix = `${this.project.root}/`;
    return path.startsWith(prefix) ? path.slice(prefix.length) : path;
  }

  original(path: string): string {
    return this.originals.get(path) ?? "";
  }

  write(path: string, text: string): void {
    // The editor gives every line the same ending.
    if (text === this.original(path).replace(/\r\n?/g, "\n")) this.edits.delete(path);
    else this.edits.set(path, text);
  }
}
