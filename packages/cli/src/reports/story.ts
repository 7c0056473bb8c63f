import { formatLocation, type SourceView } from "@rulesim/model";
import type { Story, StoryLine } from "@rulesim/workspace";
import type { Colors } from "../colors";

const INDENT = "  ";

/** A story as indented text. */
export function formatStory(story: Story, view: SourceView, colors: Colors): string {
  const paints = { good: colors.green, bad: colors.red, quiet: colors.dim };

  function lines({ text, tone, location, children = [] }: StoryLine, indent: string): string[] {
    const place = location && formatLocation(location, view);
    const own = text.split(/\r?\n/).map((line) => indent + (tone ? paints[tone](printable(line)) : printable(line)));
    // A diagnostic starts with its place.
    if (place && !text.startsWith(place)) own[0] += colors.dim(`  (${place})`);
    return [...own, ...children.flatMap((child) => lines(child, indent + INDENT))];
  }

  const chapters = story.chapters.flatMap(({ title, sections }) => [
    "",
    colors.bold(colors.magenta(`== ${title} ==`)),
    ...sections.flatMap((section) => [
      colors.bold(section.title),
      ...section.lines.flatMap((line) => lines(line, INDENT)),
    ]),
  ]);
  return [`${colors.bold(story.label)} (${story.kind})`, story.summary, ...chapters, ""].join("\n");
}

/** Values come from the workspace, and must not be able to drive the terminal. */
const printable = (text: string) =>
  text.replace(/[^\P{Cc}\t]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
