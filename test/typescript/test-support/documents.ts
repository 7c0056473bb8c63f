import { readFileSync } from "node:fs";
import { join } from "node:path";

export const PROJECT = join(__dirname, "../../..");

export const readProjectFile = (path: string) => readFileSync(join(PROJECT, path), "utf8");

export function codeBlocks(document: string): string[] {
  return [...readProjectFile(document).matchAll(/^```\w+\n(.*?)^```$/gms)].map((match) => match[1]);
}

/** The workspace that the TypeScript pages build up: a block that starts with a path in a comment is that file. */
export function documentedWorkspace(): Record<string, string> {
  const blocks = ["docs/typescript.md", "docs/typescript-reference.md"].flatMap(codeBlocks);
  const files = blocks
    .filter((code) => /^(?:\/\/|#) \S+\n/.test(code))
    .map((code) => [code.split("\n", 1)[0].replace(/^\S+ /, ""), code]);
  return { "MODULE.bazel": "", "text/a.txt": "", ...(Object.fromEntries(files) as Record<string, string>) };
}

/** What a script says, in comments, that it prints. */
export function promisedOutput(script: string): string {
  return [...script.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map((match) => `${match[1]}\n`).join("");
}
