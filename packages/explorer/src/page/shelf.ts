import { decodeLink, LINK_PREFIX, LinkError } from "../formats/link";
import type { PageContents, Project } from "../project";
import { Documents } from "./documents";
import { byId, html } from "./dom";
import type { Notices } from "./notices";
import type { Store } from "./store";

/** The page's projects, and the list that chooses one. The address names it, so that it can be handed out. */
export class Shelf {
  private readonly list = byId<HTMLSelectElement>("projects");
  private readonly entries: { documents: Documents; option: HTMLOptionElement }[] = [];
  private current: Documents | undefined;

  constructor(
    private readonly contents: PageContents,
    private readonly store: Store,
    private readonly notices: Notices,
    private readonly onOpen: (documents: Documents) => void,
  ) {
    if (contents.workspace) this.add(contents.workspace, "Workspace");
    for (const lesson of contents.lessons) this.add(lesson, "Lessons");
    const { list } = this;
    list.addEventListener("change", () => (location.hash = list.value));
    // After a choice with the mouse, the arrow keys should step and not go to another lesson.
    let isPointing = false;
    list.addEventListener("pointerdown", () => (isPointing = true));
    list.addEventListener("blur", () => (isPointing = false));
    list.addEventListener("change", () => isPointing && byId("track").focus({ preventScroll: true }));
    addEventListener("hashchange", () => void this.followAddress());
    store.watch((key) => this.takeFromOtherTab(key));
  }

  async followAddress(): Promise<void> {
    const { hash } = location;
    const id = hash.slice(1);
    let refusal: string | undefined;
    if (id.startsWith(LINK_PREFIX) && !this.find(id)) {
      document.body.ariaBusy = "true";
      refusal = await this.addLink(id);
      if (hash !== location.hash) return;
    }
    const last = this.contents.workspace ? undefined : this.find(this.store.preferences.lesson);
    this.open(this.find(id) ?? this.current ?? last ?? this.entries[0].documents);
    if (refusal) this.notices.show("link", `That link was not opened. ${refusal}`);
  }

  /** The lesson after this one. */
  after(project: Project): Project | undefined {
    const { lessons } = this.contents;
    return lessons[lessons.indexOf(project) + 1];
  }

  save(documents: Documents): void {
    this.store.save(documents.project, documents.work);
    this.mark();
  }

  private find(id: string | undefined): Documents | undefined {
    const isIt = ({ id: own }: Project) => own === id || encodeURI(own) === id;
    return this.entries.find(({ documents }) => isIt(documents.project))?.documents;
  }

  private open(documents: Documents): void {
    const { id, title, lesson } = documents.project;
    this.current = documents;
    this.list.value = id;
    document.title = `${title} · rulesim`;
    if (lesson) this.store.prefer({ lesson: id });
    this.notices.hideAllButLasting();
    this.onOpen(documents);
  }

  /** Gives the reason, if it is refused. */
  private async addLink(link: string): Promise<string | undefined> {
    try {
      const project = await decodeLink(link);
      if (!this.find(link)) this.add(project, "From a link");
      return undefined;
    } catch (error) {
      if (error instanceof LinkError) return error.message;
      throw error;
    }
  }

  private add(project: Project, label: string): void {
    const documents = new Documents(project);
    documents.restore(this.store.load(project) ?? { edits: [] });
    const option = html("option", { value: project.id });
    const group = [...this.list.querySelectorAll("optgroup")].find((each) => each.label === label);
    (group ?? this.list.appendChild(html("optgroup", { label }))).append(option);
    this.entries.push({ documents, option });
    this.mark();
  }

  private mark(): void {
    for (const { documents, option } of this.entries) {
      const { title, typeScript } = documents.project;
      const text = `${typeScript === "needs consent" ? "Link: " : ""}${title}${documents.isSolved ? " ✓" : ""}`;
      if (option.textContent !== text) option.textContent = text;
    }
  }

  /** Otherwise this tab's next save would undo that one's edits. */
  private takeFromOtherTab(storageKey: string): void {
    const documents = this.entries.find((each) => each.documents.project.storageKey === storageKey)?.documents;
    const work = documents && this.store.load(documents.project);
    if (!documents || !work || JSON.stringify(work.edits) === JSON.stringify(documents.work.edits)) return;
    documents.restore(work);
    this.mark();
    if (documents === this.current) this.onOpen(documents);
  }
}
