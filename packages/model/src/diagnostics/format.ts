import type { Frame, Location, RulesimError } from "@rulesim/starlark";

/** How to show the files that a diagnostic points into. */
export interface SourceView {
  displayPath(file: string): string;
  sourceLine(location: Location): string | undefined;
}

const MAX_EXCERPT_WIDTH = 160;
const MAX_FRAMES = 40;

export function formatLocation(location: Location, view?: SourceView): string {
  return `${view ? view.displayPath(location.file) : location.file}:${location.line}:${location.column}`;
}

/** The source line with a caret under the column, cut to the part around it if it is long. */
export function formatExcerpt(location: Location, view: SourceView): string[] {
  const line = view.sourceLine(location);
  if (line === undefined) return [];
  const start = line.length > MAX_EXCERPT_WIDTH ? Math.max(0, location.column - MAX_EXCERPT_WIDTH / 2) : 0;
  const shown = line.slice(start, start + MAX_EXCERPT_WIDTH);
  const padding = shown.slice(0, Math.max(0, location.column - 1 - start)).replace(/[^\t]/g, " ");
  const gutter = String(location.line);
  return [`  ${gutter} | ${shown}`, `  ${" ".repeat(gutter.length)} | ${padding}^`];
}

/** Bazel's traceback, which is also the text that an expected failure is matched against. */
export function formatTraceback(error: RulesimError, view: SourceView): string {
  const heading = error.builtin ? `Error in ${error.builtin}` : "Error";
  return [...tracebackLines(error.traceback, view), `${heading}: ${error.message}`].join("\n");
}

function tracebackLines(frames: readonly Frame[], view: SourceView): string[] {
  const lines = frames.slice(-MAX_FRAMES).flatMap(({ name, location }) => {
    const source = view.sourceLine(location)?.trim().slice(0, MAX_EXCERPT_WIDTH);
    const place = `\tFile "${view.displayPath(location.file)}", line ${location.line}, column ${location.column}, in ${name}`;
    return source ? [place, `\t\t${source}`] : [place];
  });
  const omitted = frames.length > MAX_FRAMES ? [`\t(${frames.length - MAX_FRAMES} outer calls not shown)`] : [];
  return ["Traceback (most recent call last):", ...omitted, ...lines];
}

/** An error or a warning in full, without the word that says which it is. */
export function formatDiagnostic(error: RulesimError, view: SourceView): string {
  const { location, traceback } = error;
  const place = location ? `${formatLocation(location, view)}: ` : "";
  const lines = [`${place}${error.builtin ? `Error in ${error.builtin}: ` : ""}${error.message}`];
  if (location) lines.push(...formatExcerpt(location, view));
  if (traceback.length > 1) lines.push(...tracebackLines(traceback, view).map((line) => `  ${line}`));
  for (const note of error.notes) {
    lines.push(`  ${note.location ? `${formatLocation(note.location, view)}: ` : ""}${note.message}`);
  }
  if (error.phase) lines.push(`  phase: ${error.phase}`);
  if (error.hint) lines.push(`  hint: ${error.hint}`);
  return lines.join("\n");
}
