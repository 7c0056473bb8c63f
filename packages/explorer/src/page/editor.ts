import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { Location } from "@rulesim/starlark";
import type { ApiHelp, Problem } from "../protocol";
import { type Documents, withPlainEndings } from "./documents";
import { byId } from "./dom";
import { editorHelp } from "./editor-help";
import { extensionsFor, litLine, Note, notes } from "./editor-setup";
import { FileBar } from "./file-bar";

const MAX_NOTES = 50;

export interface EditorLinks {
  onEdit(): void;
  /** A file was deleted, and `undo` brings it back. */
  onRemove(name: string, undo: () => void): void;
}

/** The source panel: one editor, with a state and an undo history for each file. */
export class Editor {
  help: ApiHelp | undefined;
  private readonly view = new EditorView({ parent: byId("editor") });
  private readonly states = new Map<string, EditorState>();
  private readonly bar = new FileBar({
    open: (path) => this.open(path),
    add: (path) => this.change([[path, ""]], path),
    rename: (path) =>
      this.change(
        [
          [path, this.text],
          [this.path, null],
        ],
        path,
      ),
    remove: () => this.remove(),
    revert: () => this.replace(this.path, this.documents?.original(this.path) ?? ""),
  });
  private documents: Documents | undefined;
  private path = "";
  private problems: readonly Problem[] = [];

  constructor(private readonly links: EditorLinks) {}

  /** Opens the file `wanted`, or else the first. */
  show(documents: Documents, wanted = ""): void {
    this.keepState();
    this.documents = documents;
    this.problems = [];
    this.path = "";
    this.bar.list(documents);
    const path = documents.has(wanted) ? wanted : documents.paths[0];
    if (path) return this.open(path);
    this.view.setState(EditorState.create({ extensions: EditorView.editable.of(false) }));
    this.bar.mark("");
  }

  open(path: string): void {
    const { documents } = this;
    if (!documents?.has(path) || path === this.path) return;
    this.keepState();
    this.path = path;
    const kept = this.states.get(this.key);
    const isCurrent = kept?.doc.toString() === withPlainEndings(this.text);
    this.view.setState(kept && isCurrent ? kept : this.createState(documents, path));
    this.showProblems(this.problems);
    this.light(undefined);
    this.bar.mark(path);
  }

  /** Opens a file to be typed in. */
  enter(path: string): void {
    this.open(path);
    byId("source").scrollIntoView({ block: "nearest" });
    this.view.focus();
  }

  /** An edit like any other, so it can be undone. */
  replace(path: string, written: string): void {
    if (!this.documents?.has(path)) return this.change([[path, written]], path);
    this.open(path);
    const [old, text] = [this.view.state.doc.toString(), withPlainEndings(written)];
    let from = 0;
    while (from < old.length && old[from] === text[from]) from++;
    this.view.dispatch({ changes: { from, to: old.length, insert: text.slice(from) } });
    this.view.dispatch({ effects: EditorView.scrollIntoView(from, { y: "center" }) });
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
    this.view.dispatch({ effects: [litLine.replace.of(mark), EditorView.scrollIntoView(from)] });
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
    return `${this.documents?.project.storageKey} ${this.path}`;
  }

  private get text(): string {
    return this.documents?.text(this.path) ?? "";
  }

  /** Adds or deletes files, and then opens one. */
  private change(texts: readonly (readonly [path: string, text: string | null])[], opened: string): void {
    const { documents } = this;
    if (!documents) return;
    for (const [path, text] of texts) documents.write(path, text);
    this.show(documents, opened);
    this.view.focus();
    this.links.onEdit();
  }

  private remove(): void {
    const { path, text } = this;
    this.change([[path, null]], "");
    this.links.onRemove(this.documents?.nameOf(path) ?? path, () => this.replace(path, text));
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
      this.bar.mark(path);
      this.links.onEdit();
    });
    const extensions = [editorHelp(path, () => this.help), extensionsFor(path, documents.nameOf(path)), listener];
    return EditorState.create({ doc: this.text, extensions });
  }
}
