import { pathWithin, type SourceView } from "@rulesim/model";

interface Texts {
  knownText(path: string): string | undefined;
}

interface OtherFiles extends Texts {
  displayPath(path: string): string | undefined;
}

/** Shows the workspace's files by their paths from its root, and quotes only text that has already been read. */
export function sourceView(root: string, files: Texts, others?: () => OtherFiles): SourceView {
  // Diagnostics come in runs from one file, so remembering the last split is enough.
  let last = { text: "", lines: [""] };
  return {
    displayPath: (file) => others?.().displayPath(file) ?? pathWithin(root, file) ?? file,
    sourceLine({ file, line }) {
      const text = files.knownText(file) ?? others?.().knownText(file);
      if (text === undefined) return undefined;
      if (text !== last.text) last = { text, lines: text.split(/\r?\n/) };
      return last.lines[line - 1];
    },
  };
}
