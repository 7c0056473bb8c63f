import { structuredPatch } from "diff";
import type { Pairs } from "../project";
import { type Documents, withPlainEndings } from "./documents";
import { byId, html, onClick } from "./dom";

const CONTEXT_LINES = 2;

/** How a lesson's solution differs from the files as they now are. To look at it changes nothing. */
export class SolutionPanel {
  private readonly panel = byId("solution");

  constructor(links: { apply(): void; hide(): void }) {
    onClick("solution-apply", links.apply);
    onClick("solution-hide", links.hide);
  }

  get isShown(): boolean {
    return !this.panel.hidden;
  }

  hide(): void {
    this.panel.hidden = true;
  }

  show(documents: Documents, solution: Pairs<string>): void {
    const parts = solution.flatMap(([path, text]) => difference(documents.nameOf(path), documents.text(path), text));
    byId("solution-apply").hidden = parts.length === 0;
    byId("difference").replaceChildren(
      ...(parts.length > 0 ? parts : [html("p", {}, "Your files are the same as the solution.")]),
    );
    this.panel.hidden = false;
  }
}

function difference(name: string, own: string | null, solved: string): HTMLElement[] {
  const [before, after] = [own ?? "", solved].map(withPlainEndings);
  const { hunks } = structuredPatch(name, name, before, after, "", "", { context: CONTEXT_LINES });
  if (own === null && hunks.length === 0) return [html("h3", {}, `${name}, a new and empty file`)];
  return hunks.flatMap(({ oldStart, lines }) => [
    html("h3", {}, own === null ? `${name}, a new file` : `${name}, from line ${oldStart}`),
    // A backslash starts the library's note on a missing last line break.
    html("pre", {}, ...lines.filter((line) => !line.startsWith("\\")).map(diffLine)),
  ]);
}

function diffLine(line: string): HTMLElement {
  const tag = line.startsWith("+") ? "ins" : line.startsWith("-") ? "del" : "span";
  return html(tag, {}, `${line[0]} ${line.slice(1)}\n`);
}
