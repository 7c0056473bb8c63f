import { type Preferences, readPreferences, readSavedWork, type SavedWork, writeRecord } from "../formats/saved-work";
import type { Project } from "../project";
import type { Notices } from "./notices";

const PREFIX = "rulesim:";
const PREFERENCES = `${PREFIX}preferences`;

/** The browser's storage, which may be full, turned off, or shared with another tab. */
export class Store {
  private readonly unsaved = new Set<string>();

  constructor(private readonly notices: Notices) {
    addEventListener("beforeunload", (event) => this.unsaved.size > 0 && event.preventDefault());
  }

  get preferences(): Preferences {
    return readPreferences(this.read(PREFERENCES) ?? "");
  }

  prefer(changes: Preferences): void {
    this.write(PREFERENCES, writeRecord({ ...this.preferences, ...changes }));
  }

  load({ storageKey, title }: Project): SavedWork | undefined {
    const key = PREFIX + storageKey;
    const json = this.read(key);
    const work = json === null ? undefined : readSavedWork(json);
    if (json === null || work) return work;
    // The next save would write over it.
    const spare = `${key}:unread`;
    if (this.write(spare, json)) localStorage.removeItem(key);
    const text = `What was saved of “${title}” is damaged, or from another version of rulesim. It is kept in this browser's storage, as ${spare}.`;
    this.notices.show(spare, text, { isLasting: true });
    return undefined;
  }

  save({ storageKey }: Project, work: SavedWork): void {
    const isSaved = this.write(PREFIX + storageKey, writeRecord(work));
    if (isSaved || work.edits.length === 0) this.unsaved.delete(storageKey);
    else this.unsaved.add(storageKey);
    if (this.unsaved.size === 0) return this.notices.hide("unsaved");
    const text =
      "This browser's storage is full or turned off, so your edits will be gone after a reload. Share keeps a copy.";
    this.notices.show("unsaved", text, { isLasting: true });
  }

  /** Calls `listener` with a project's key when another tab saves work on it. */
  watch(listener: (storageKey: string) => void): void {
    addEventListener(
      "storage",
      ({ key, newValue }) => newValue && key?.startsWith(PREFIX) && listener(key.slice(PREFIX.length)),
    );
  }

  private read(key: string): string | null {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  }

  private write(key: string, json: string): boolean {
    try {
      localStorage.setItem(key, json);
      return true;
    } catch {
      return false;
    }
  }
}
