import type { DeclaredTarget } from "@rulesim/loading";
import { formatDiagnostic, type Label, PackageId } from "@rulesim/model";
import type { Location, RulesimError } from "@rulesim/starlark";
import type { Engine } from "@rulesim/workspace";
import { formatValue } from "./format-value";
import type { StoryLine, StorySection } from "./story";

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

export const times = (amount: number): string => ["once", "twice"][amount - 1] ?? `${amount} times`;

/** A section, or nothing if it has no lines. */
export const section = (title: string, lines: readonly StoryLine[]): StorySection[] =>
  lines.length > 0 ? [{ title, lines }] : [];

export const aside = (text: string): StoryLine => ({ text, tone: "quiet" });

/** The wording that every part of a story shares. */
export class Narrator {
  constructor(
    readonly engine: Engine,
    /** The most items that any list shows. */
    readonly limit: number,
  ) {}

  get isFull(): boolean {
    return this.limit === Infinity;
  }

  /** The engine's words, with each label as the workspace would write it. */
  readable(text: string): string {
    return text.replace(
      /@@([\w.+~-]+)(?=\/\/)/g,
      (_, repo: string) => this.name(PackageId.of(repo, "").label("x")).split("//")[0],
    );
  }

  name(label: Label): string {
    return this.engine.display(label);
  }

  /** `name = value`, as a BUILD file would have it. */
  assignment(name: string, value: unknown): StoryLine {
    return this.value(`${name} = `, value);
  }

  value(prefix: string, value: unknown): StoryLine {
    return { text: formatValue(prefix, value, (label) => this.name(label), this.limit), isCode: true };
  }

  /** A line that leads to another target. */
  about({ label, location }: DeclaredTarget, text: string): StoryLine {
    return { text, label: this.name(label), location };
  }

  /** The source line at a place, if its text is known. */
  quote(location: Location): StoryLine[] {
    const text = this.engine.view.sourceLine(location)?.trim().slice(0, 160);
    return text ? [{ text, isCode: true, tone: "quiet" }] : [];
  }

  error(error: RulesimError): StoryLine {
    return { text: formatDiagnostic(error, this.engine.view), isCode: true, tone: "bad", location: error.location };
  }

  list<Item>(items: readonly Item[], describe: (item: Item) => StoryLine, limit = this.limit): StoryLine[] {
    const lines = items.slice(0, limit).map((item) => describe(item));
    return items.length > limit ? [...lines, aside(`... and ${items.length - limit} more`)] : lines;
  }
}
