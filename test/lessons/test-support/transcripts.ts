import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { TempFolder } from "../../cli/test-support/temp-workspace";
import { PROJECT } from "../../typescript/test-support/documents";

export const LESSONS = join(PROJECT, "examples/lessons");

export const LESSON_IDS = readdirSync(LESSONS).filter((name) => /^\d\d-/.test(name));

export function filesUnder(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]));
}

export const copyOf = (lesson: string) => new TempFolder(filesUnder(join(LESSONS, lesson)));

/** Each `$ rulesim ...` in a text's console blocks, with the output that follows it. */
export function transcripts(markdown: string): { command: string; output: string }[] {
  return [...markdown.matchAll(/^```console\n(.*?)^```$/gms)]
    .flatMap(([, block]) => block.split(/^\$ rulesim /m).slice(1))
    .map((text) => ({ command: text.slice(0, text.indexOf("\n")), output: text.slice(text.indexOf("\n") + 1) }));
}

/** A command's words. Throws if a shell would take an unquoted character of it for its own. */
export function shellWords(command: string): string[] {
  if (/[()<>|;&]/.test(command.replace(/'[^']*'/g, ""))) throw new Error(`a shell needs quotes in: ${command}`);
  return [...command.matchAll(/(?:'[^']*'|\S)+/g)].map(([word]) => word.replaceAll("'", ""));
}

/** Matches exactly this output, in which a line of `...` stands for any lines. */
export function partsOf(output: string): RegExp {
  const parts = output.split(/^\.\.\.\n/m).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join("(?:.*\\n)*")}$`);
}

/** Both streams together must give the output. */
export async function expectTranscript(folder: TempFolder, { command, output }: { command: string; output: string }) {
  let actual = "";
  const write = (text: string) => void (actual += text);
  await folder.run(shellWords(command), { stdout: write, stderr: write });
  expect(actual).toMatch(partsOf(output));
}
