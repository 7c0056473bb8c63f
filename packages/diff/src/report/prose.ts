// The reports that people read. Both have the same content, and differ in how they mark it up.
import type { BuildDiff, DifferenceLine } from "../change";
import { countOf, outlineOf, type Story } from "./stories";

interface Markup {
  /** A name from the workspace, which must stay text whatever it holds. */
  name(text: string): string;
  heading(text: string): string;
  /** A sentence under a heading. */
  line(text: string): string;
  item(text: string): string;
  difference(lines: readonly string[]): string[];
  /** Goes between two sentences under one heading. */
  readonly gap: readonly string[];
}

const MAX_STORIES = 30;
const MAX_DIFFERENCES = 12;
const MAX_LINES = 20;

/** A control character would break a line, or drive the terminal. */
const visible = (text: string) =>
  // eslint-disable-next-line no-control-regex
  text.replace(/[\0-\x08\n-\x1f\x7f-\x9f]/g, (character) =>
    JSON.stringify(character)
      .slice(1, -1)
      .replace(/^[\x7f-\x9f]$/, "?"),
  );

const TEXT: Markup = {
  name: visible,
  heading: (text) => text,
  line: (text) => `  ${text}`,
  item: (text) => `  ${text}`,
  difference: (lines) => lines.map((line) => `    ${line}`),
  gap: [],
};

/** More backticks than `text` has in a row, and at least `least`. */
const fenceFor = (text: string, least: number) =>
  "`".repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));

const MARKDOWN: Markup = {
  name(text) {
    const padding = /^[` ]|[` ]$/.test(text) ? " " : "";
    return [fenceFor(text, 1), visible(text), fenceFor(text, 1)].join(padding);
  },
  heading: (text) => `#### ${text}\n`,
  line: (text) => text,
  item: (text) => `- ${text}`,
  difference(lines) {
    const fence = fenceFor(lines.join("\n"), 3);
    return lines.length === 0 ? [] : ["", `${fence}diff`, ...lines, fence];
  },
  gap: [""],
};

export const textReport = (diff: BuildDiff, isFull: boolean): string => report(diff, TEXT, isFull);
export const markdownReport = (diff: BuildDiff, isFull: boolean): string => report(diff, MARKDOWN, isFull);

function report(diff: BuildDiff, markup: Markup, isFull: boolean): string {
  const { headline, stories, lists } = outlineOf(diff);
  const cut = <Item, Shown>(
    items: readonly Item[],
    limit: number,
    show: (item: Item) => Shown,
    rest: (text: string) => Shown,
  ) => {
    if (isFull || items.length <= limit + 1) return items.map(show);
    return [...items.slice(0, limit).map(show), rest(`and ${items.length - limit} more; --full shows all`)];
  };
  const difference = (lines: readonly DifferenceLine[]) =>
    markup.difference(
      cut(
        lines,
        MAX_LINES,
        ([mark, text]) => `${mark} ${visible(text)}`,
        (text) => `  (${text})`,
      ),
    );

  const tell = ({ change, differences, reach }: Story): string[] => {
    const edited = change.editedFiles();
    const reached = reach();
    const paragraphs = [
      ...(edited.length > 0 ? [[markup.line(`Edited: ${edited.map(markup.name).join(", ")}`)]] : []),
      ...(change.via.length > 0
        ? [[markup.line(`Depends on: ${cut(change.via, 3, markup.name, String).join(", ")}`)]]
        : []),
      ...cut(
        differences,
        MAX_DIFFERENCES,
        ({ title, lines, repeats }) => [
          markup.line(
            `${markup.name(title)}${lines.length === 0 ? " differs" : ""}${repeats > 0 ? ` (likewise in ${countOf(repeats, "more target")})` : ""}`,
          ),
          ...difference(lines),
        ],
        (text) => [markup.line(text)],
      ),
      ...(reached > 0 ? [[markup.line(`This reaches ${countOf(reached, "more target")}.`)]] : []),
    ];
    return [
      markup.heading(`${markup.name(change.label)} (${change.kind})`),
      ...paragraphs.flatMap((lines, at) => (at > 0 ? [...markup.gap, ...lines] : lines)),
    ];
  };

  const sections = [
    ...(diff.options.length > 0 ? [[markup.heading("Options"), ...difference(diff.options)]] : []),
    ...cut(stories, MAX_STORIES, tell, (text) => [`(${text})`]),
    ...lists.map(([heading, labels]) => [
      markup.heading(`${heading}: ${labels.length}`),
      ...cut(labels, MAX_LINES, (label) => markup.item(markup.name(label)), markup.item),
    ]),
    [headline],
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
