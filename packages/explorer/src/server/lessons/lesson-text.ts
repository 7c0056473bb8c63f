import { didYouMean, type Location } from "@rulesim/starlark";
import { usageError } from "@rulesim/workspace";
import { Marked, type Token } from "marked";
import type { LessonSection } from "../../project";

/** A lesson's README. */
export interface LessonText {
  readonly title: string | undefined;
  readonly settings: Readonly<Partial<Record<(typeof SETTINGS)[number], { value: string; location: Location }>>>;
  readonly sections: readonly LessonSection[];
  /** What the exercise has in backquotes, in order. */
  readonly exerciseCode: readonly string[];
}

const SETTINGS = ["command", "check", "test_steps"] as const;
const FRONT_MATTER = /^---\n([^]*?)^---(?:\n|$)/m;
const ROLES: readonly [RegExp, LessonSection["role"]][] = [
  [/^predict/i, "prediction"],
  [/^answer/i, "answer"],
  [/^exercise/i, "exercise"],
];

const escaped = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** `imageAt` gives an image of the lesson's folder as a data address. Throws an error of kind "usage". */
export function readLessonText(
  file: string,
  written: string,
  imageAt: (path: string) => string | undefined,
): LessonText {
  const text = written.replace(/\r\n?/g, "\n");
  const [frontMatter = "", lines = ""] = (text.startsWith("---\n") && FRONT_MATTER.exec(text)) || [];
  const markdown = renderer(imageAt);
  const parts = [{ title: "", tokens: [] as Token[] }];
  let title: string | undefined;
  for (const token of markdown.lexer(text.slice(frontMatter.length))) {
    const depth = token.type === "heading" ? token.depth : Infinity;
    const heading = "text" in token ? token.text.replaceAll("`", "") : "";
    if (depth === 1 && title === undefined) title = heading;
    else if (depth <= 2) parts.push({ title: heading, tokens: [] });
    else parts[parts.length - 1].tokens.push(token);
  }

  const exerciseCode: string[] = [];
  const sections = parts.map(({ title, tokens }, index): LessonSection => {
    const role = index === 0 ? "introduction" : (ROLES.find(([pattern]) => pattern.test(title))?.[1] ?? "other");
    if (role === "exercise")
      void markdown.walkTokens(tokens, (token) => void (token.type === "codespan" && exerciseCode.push(token.text)));
    return { role, title, html: markdown.parser(tokens) };
  });
  return { title, settings: readSettings(file, lines), sections, exerciseCode };
}

function readSettings(file: string, frontMatter: string): LessonText["settings"] {
  const entries = frontMatter.split("\n").flatMap((line, index) => {
    if (/^\s*(?:#|$)/.test(line)) return [];
    const location = { file, line: index + 2, column: 1 };
    const [, name, value] = /^(\w+):\s*(\S.*?)\s*$/.exec(line) ?? [];
    if (!name) throw usageError("expected NAME: VALUE", location, "For example: command: build //:book");
    if (!SETTINGS.some((known) => known === name)) {
      const message = `a lesson has no setting '${name}'${didYouMean(name, [...SETTINGS])}`;
      throw usageError(message, location, `Its settings are ${SETTINGS.join(", ")}.`);
    }
    return [[name, { value: value.replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2"), location }]];
  });
  return Object.fromEntries(entries);
}

/** Markdown in which HTML is text, a link cannot run code, and an image needs no request. */
function renderer(imageAt: (path: string) => string | undefined): Marked {
  return new Marked({
    renderer: {
      html: ({ text }) => escaped(text.replace(/<!--[^]*?-->/g, "")),
      // After a tag such as <code>, the library would let the text through as it is.
      text: (token) => ("escaped" in token && token.escaped ? escaped(token.text) : false),
      heading({ tokens, depth }) {
        // The page has the first two levels, and a section's title the third.
        const tag = `h${Math.min(depth + 1, 6)}`;
        return `<${tag}>${this.parser.parseInline(tokens)}</${tag}>`;
      },
      link({ href, tokens }) {
        const words = this.parser.parseInline(tokens);
        const lesson = /^(?:#|\.\.\/)([^/#]+)\/?(?:README\.md)?$/.exec(href)?.[1];
        if (lesson) return `<a href="#${escaped(lesson)}">${words}</a>`;
        if (!/^(?:https?|mailto):/i.test(href)) return words;
        return `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${words}</a>`;
      },
      image({ href, text }) {
        const data = imageAt(href);
        return data ? `<img src="${data}" alt="${escaped(text)}">` : escaped(text);
      },
      checkbox: ({ checked }) => (checked ? "☑ " : "☐ "),
    },
  });
}
