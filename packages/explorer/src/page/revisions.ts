import type { SavedWork } from "../formats/saved-work";
import type { Documents } from "./documents";
import type { Notices } from "./notices";

/** Changes that throw a reader's work away, each with an offer to undo it. */
export class Revisions {
  constructor(
    private readonly notices: Notices,
    private readonly reopen: (documents: Documents) => void,
  ) {}

  undoably(documents: Documents, message: string, change: () => void): void {
    const { work } = documents;
    change();
    this.notices.show("undo", message, { action: ["Undo", () => this.restore(documents, work)] });
  }

  startAgain(documents: Documents): void {
    this.undoably(documents, "The lesson is as it was at first.", () => this.restore(documents, { edits: [] }));
  }

  /** Offers to drop the saved edits that hide a newer file. */
  warnOfOutdated(documents: Documents): void {
    const names = documents.outdated.map((path) => documents.nameOf(path));
    if (names.length === 0) return;
    const drop = () => {
      const { work } = documents;
      const edits = work.edits.filter(({ path }) => !names.includes(path));
      this.undoably(documents, "Those edits are dropped.", () => this.restore(documents, { ...work, edits }));
    };
    const text = `Your saved edits hide changes that were since made to ${names.join(", ")}.`;
    this.notices.show("outdated", text, { action: ["Drop those edits", drop] });
  }

  private restore(documents: Documents, work: SavedWork): void {
    documents.restore(work);
    this.reopen(documents);
  }
}
