import { formatLocation, type SourceView } from "@rulesim/model";
import type { Story, StoryLine, StorySection } from "@rulesim/explain";
import type { Colors } from "../colors";

const INDENT = "  ";
const MAX_REPEATED_LINES = 4;

/** A story as indented text. Unless `isFull`, a section that another configuration has already shown is not repeated. */
export function formatStory(story: Story, view: SourceView, colors: Colors, isFull: boolean): string {
  const paints = { good: colors.green, bad: colors.red, quiet: colors.dim };

  function lines({ text, tone, location, children = [] }: StoryLine, indent: string): string[] {
    const place = location && formatLocation(location, view);
    const own = text.split(/\r?\n/).map((line) => indent + (tone ? paints[tone](printable(line)) : printable(line)));
    // A diagnostic starts with its place.
    if (place && !text.startsWith(place)) own[0] += colors.dim(`  (${place})`);
    return [...own, ...children.flatMap((child) => lines(child, indent + INDENT))];
  }

  const firstShownIn = new Map<string, string | undefined>();
  function section({ title, lines: content }: StorySection, configuration: string | undefined): string[] {
    const body = content.flatMap((line) => lines(line, INDENT));
    const key = [title, ...body].join("\n");
    const earlier = firstShownIn.get(key);
    if (!earlier) firstShownIn.set(key, configuration);
    const isRepeat = earlier && !isFull && body.length > MAX_REPEATED_LINES;
    return [
      colors.bold(printable(title)),
      ...(isRepeat ? [INDENT + colors.dim(`As in configuration ${earlier}.`)] : body),
    ];
  }

  const chapters = story.chapters.flatMap(({ title, sections, configuration }) => [
    "",
    colors.bold(colors.magenta(`== ${title} ==`)),
    ...sections.flatMap((each) => section(each, configuration)),
  ]);
  return [`${colors.bold(story.label)} (${story.kind})`, story.summary, ...chapters, ""].join("\n");
}

/** Values come from the workspace, and must not be able to drive the terminal. */
const printable = (text: string) =>
  text.replace(/[^\P{Cc}\t]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
