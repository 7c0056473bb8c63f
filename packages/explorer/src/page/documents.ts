import { clashOf, pathProblem, relativeTo } from "../formats/file-names";
import { fingerprint } from "../formats/fingerprint";
import type { SavedEdit, SavedWork } from "../formats/saved-work";
import { editedFiles, type Edits, type Project } from "../project";

/** The editor gives every line the same ending. */
export const withPlainEndings = (text: string): string => text.replace(/\r\n?/g, "\n");

/** One project, and its reader's work on it. */
export class Documents {
  command: string;
  /** The timeline's step, once the reader has moved it. */
  position: number | undefined;
  isSolved = false;
  /** Whether a link's TypeScript may run. It is asked again after a reload. */
  hasConsent = false;
  private readonly changes = new Map<string, SavedEdit>();
  private readonly originals: ReadonlyMap<string, string>;

  constructor(readonly project: Project) {
    this.originals = new Map(project.files);
    this.command = project.command;
  }

  get edits(): Edits {
    return new Map([...this.changes].map(([path, { text }]) => [path, text]));
  }

  /** BUILD files first in each folder, and the workspace's own before those of other repositories. */
  get paths(): string[] {
    const rank = (path: string) => {
      const name = this.nameOf(path);
      const folder = name.slice(0, name.lastIndexOf("/") + 1);
      const group = name === path ? 2 : Number(/^(?:MODULE|REPO|WORKSPACE|\.)/.test(name));
      return `${group}${folder}\0${Number(!name.startsWith("BUILD", folder.length))}${name}`;
    };
    const ranked = [...editedFiles(this.project, this.edits).keys()].map((path) => [rank(path), path]);
    return ranked.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, path]) => path);
  }

  /** The files whose edits hide a change that was since made on disk, or by the lesson's author. */
  get outdated(): string[] {
    return [...this.changes.values()].filter(({ path, base }) => base !== this.baseOf(path)).map(({ path }) => path);
  }

  /** Paths are kept from the root, as the same workspace may have another root in the next page. */
  get work(): SavedWork {
    const { command, position, isSolved } = this;
    const edits = [...this.changes.values()].map((edit) => ({ ...edit, path: this.nameOf(edit.path) }));
    return { edits, command: command === this.project.command ? undefined : command, position, isSolved };
  }

  restore({ edits, command = this.project.command, position, isSolved = false }: SavedWork): void {
    Object.assign(this, { command, position, isSolved });
    this.changes.clear();
    for (const edit of edits) {
      const path = edit.path.startsWith("/") ? edit.path : this.pathOf(edit.path);
      if (!this.isOriginal(path, edit.text)) this.changes.set(path, { ...edit, path });
    }
  }

  has(path: string): boolean {
    return this.text(path) !== null;
  }

  isEdited(path: string): boolean {
    return this.changes.has(path);
  }

  nameOf(path: string): string {
    return relativeTo(this.project.root, path) ?? path;
  }

  pathOf(name: string): string {
    return `${this.project.root}/${name}`;
  }

  original(path: string): string | null {
    return this.originals.get(path) ?? null;
  }

  text(path: string): string | null {
    const edit = this.changes.get(path);
    return edit ? edit.text : this.original(path);
  }

  /** Null deletes the file. */
  write(path: string, text: string | null): void {
    if (this.isOriginal(path, text)) this.changes.delete(path);
    else this.changes.set(path, { path, text, base: this.changes.get(path)?.base ?? this.baseOf(path) });
  }

  /** Why a new file cannot have this name, or undefined if it can. */
  nameProblem(name: string): string | undefined {
    return (
      pathProblem(name) ??
      clashOf(
        name,
        this.paths.map((path) => this.nameOf(path)),
      )
    );
  }

  private isOriginal(path: string, text: string | null): boolean {
    const original = this.original(path);
    return text === null || original === null
      ? text === original
      : withPlainEndings(text) === withPlainEndings(original);
  }

  private baseOf(path: string): string | null {
    const original = this.original(path);
    return original === null ? null : fingerprint(original);
  }
}
