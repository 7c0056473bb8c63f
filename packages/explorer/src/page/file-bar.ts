import type { Documents } from "./documents";
import { button, byId, html, onClick } from "./dom";

const MAX_TABS = 8;

export interface FileActions {
  open(path: string): void;
  add(path: string): void;
  rename(path: string): void;
  remove(): void;
  revert(): void;
}

/** The list of files over the editor, and the buttons that change it. */
export class FileBar {
  private readonly dialog = byId<HTMLDialogElement>("naming");
  private readonly name = byId<HTMLInputElement>("naming-path");
  private documents: Documents | undefined;
  private path = "";
  private purpose: "add" | "rename" = "add";

  constructor(private readonly actions: FileActions) {
    onClick("file-add", () => this.ask("add"));
    onClick("file-rename", () => this.ask("rename"));
    onClick("file-remove", actions.remove);
    onClick("revert", actions.revert);
    onClick("naming-cancel", () => this.dialog.close());
    onClick("naming-accept", () => this.accept());
    this.name.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      // Or the key would go on to the editor, which gets the focus.
      event.preventDefault();
      this.accept();
    });
  }

  list(documents: Documents): void {
    this.documents = documents;
    const { paths } = documents;
    if (paths.length <= MAX_TABS) {
      const tabs = paths.map((path) =>
        button(documents.nameOf(path), () => this.actions.open(path), { "data-path": path }),
      );
      return byId("files").replaceChildren(
        html("div", { class: "tabs", role: "group", "aria-label": "File" }, ...tabs),
      );
    }
    const list = html("select", { "aria-label": "File" });
    for (const path of paths) list.append(html("option", { value: path }, documents.nameOf(path)));
    list.addEventListener("change", () => this.actions.open(list.value));
    byId("files").replaceChildren(list);
  }

  /** Shows which file is open, and which are edited. */
  mark(open: string): void {
    const { documents } = this;
    this.path = open;
    for (const tab of byId("files").querySelectorAll("button")) {
      tab.setAttribute("aria-pressed", String(tab.dataset.path === open));
      tab.classList.toggle("edited", documents?.isEdited(tab.dataset.path ?? ""));
    }
    const list = byId("files").querySelector("select");
    if (list) list.value = open;
    byId("revert").hidden = !documents?.isEdited(open) || documents.original(open) === null;
    byId("file-rename").hidden = byId("file-remove").hidden = !documents || documents.nameOf(open) === open;
  }

  private ask(purpose: "add" | "rename"): void {
    const current = this.documents?.nameOf(this.path) ?? "";
    this.purpose = purpose;
    byId("naming-title").textContent = purpose === "add" ? "New file" : `Rename ${current}`;
    byId("naming-accept").textContent = purpose === "add" ? "Add" : "Rename";
    byId("naming-problem").textContent = "";
    this.name.value = purpose === "add" ? "" : current;
    this.dialog.showModal();
    this.name.select();
  }

  private accept(): void {
    const { documents, purpose } = this;
    if (!documents) return;
    const name = this.name.value.trim();
    if (purpose === "rename" && documents.pathOf(name) === this.path) return this.dialog.close();
    const problem = documents.nameProblem(name);
    byId("naming-problem").textContent = problem ?? "";
    if (problem) return;
    this.dialog.close();
    this.actions[purpose](documents.pathOf(name));
  }
}
