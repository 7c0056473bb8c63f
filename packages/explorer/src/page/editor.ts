import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { Location } from "@rulesim/starlark";
import type { Problem } from "../protocol";
import type { Documents } from "./documents";
import { button, byId, html, onClick } from "./dom";
import { extensionsFor, litLine, Note, notes } from "./editor-setup";

const MAX_TABS = 7;
const MAX_NOTES = 50;

/** The source panel: one editor, with a state and an undo history for each file. */
export class Editor {
  private readonly view = new EditorView({ parent: byId("editor") });
  private readonly states = new Map<string, EditorState>();
  private documents: Documents | undefined;
  private path = "";
  private problems: readonly Problem[] = [];

  constructor(private readonly onEdit: () => void) {
    onClick("revert", () => this.replace(this.path, this.documents?.original(this.path) ?? ""));
  }

  show(documents: Documents): void {
    this.keepState();
    this.documents = documents;
    this.problems = [];
    this.path = "";
    const { paths } = documents;
    if (paths.length <= MAX_TABS) {
      const tabs = paths.map((path) => button(documents.nameOf(path), () => this.open(path), { "data-path": path }));
      byId("files").replaceChildren(html("div", { class: "tabs", role: "group", "aria-label": "File" }, ...tabs));
    } else {
      const list = html("select", { "aria-label": "File" });
      for (const path of paths) list.append(html("option", { value: path }, documents.nameOf(path)));
      list.addEventListener("change", () => this.open(list.value));
      byId("files").replaceChildren(list);
    }
    this.open(paths[0] ?? "");
  }

  open(path: string): void {
    const { documents } = this;
    if (!documents?.has(path) || path === this.path) return;
    this.keepState();
    this.path = path;
    this.view.setState(this.states.get(this.key) ?? this.createState(documents, path));
    this.showProblems(this.problems);
    this.light(undefined);
    this.markFiles();
  }

  /** An edit like any other, so it can be undone. */
  replace(path: string, text: string): void {
    this.open(path);
    const old = this.view.state.doc.toString();
    let from = 0;
    while (from < old.length && old[from] === text[from]) from++;
    this.view.dispatch({ changes: { from, to: old.length, insert: text.slice(from) } });
    this.view.dispatch({
      effects: EditorView.scrollIntoView(Math.min(from, this.view.state.doc.length), { y: "center" }),
    });
  }

  /** Lights up one line or all of a file, in whichever file it is. */
  light(location: Location | undefined, extent: "line" | "file" = "line"): void {
    byId("editor").classList.remove("lit-file");
    if (!location || !this.documents?.has(location.file))
      return this.view.dispatch({ effects: litLine.replace.of(Decoration.none) });
    this.open(location.file);
    const { from } = this.lineAt(location);
    byId("editor").classList.toggle("lit-file", extent === "file");
    const mark = Decoration.set(extent === "line" ? Decoration.line({ class: "lit" }).range(from) : []);
    this.view.dispatch({ effects: [litLine.replace.of(mark), EditorView.scrollIntoView(from, { yMargin: 90 })] });
  }

  showProblems(problems: readonly Problem[]): void {
    this.problems = problems;
    const here = problems
      .flatMap((problem) => (problem.location?.file === this.path ? { problem, location: problem.location } : []))
      .slice(0, MAX_NOTES);
    const diagnostics = here.map(({ problem: { severity, message }, location }): Diagnostic => {
      const { from, to } = this.lineAt(location);
      const start = Math.min(from + location.column - 1, to);
      return { from: start, to, severity: severity === "warning" ? "warning" : "error", message };
    });
    const widgets = here.map(({ problem, location }) =>
      Decoration.widget({ widget: new Note(problem), block: true, side: 1 }).range(this.lineAt(location).to),
    );
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics), {
      effects: notes.replace.of(Decoration.set(widgets, true)),
    });
  }

  private get key(): string {
    return `${this.documents?.project.id} ${this.path}`;
  }

  private keepState(): void {
    if (this.path !== "") this.states.set(this.key, this.view.state);
  }

  private lineAt({ line }: Location) {
    const { doc } = this.view.state;
    return doc.line(Math.min(Math.max(line, 1), doc.lines));
  }

  private createState(documents: Documents, path: string): EditorState {
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged) return;
      documents.write(path, state.doc.toString());
      this.markFiles();
      this.onEdit();
    });
    const extensions = [extensionsFor(path, documents.nameOf(path)), listener];
    return EditorState.create({ doc: documents.original(path), extensions });
  }

  private markFiles(): void {
    const isEdited = (path = "") => this.documents?.edits.has(path) ?? false;
    for (const tab of byId("files").querySelectorAll("button")) {
      tab.setAttribute("aria-pressed", String(tab.dataset.path === this.path));
      tab.classList.toggle("edited", isEdited(tab.dataset.path));
    }
    const list = byId("files").querySelector("select");
    if (list) list.value = this.path;
    byId("revert").hidden = !isEdited(this.path);
  }
}
