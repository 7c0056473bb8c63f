import { type Io, run } from "@rulesim/cli";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export type Files = Record<string, string | Uint8Array>;

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

const made: string[] = [];

afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A folder on disk, deleted when the test file ends, and the command run in it within this process. */
export class TempFolder {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "rulesim-")));

  constructor(files: Files = {}) {
    made.push(this.root);
    this.write(files);
  }

  path(relative: string): string {
    return join(this.root, relative);
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  read(relative: string): string {
    return readFileSync(this.path(relative), "utf8");
  }

  remove(relative: string): void {
    rmSync(this.path(relative), { recursive: true, force: true });
  }

  /** A command given as one string is split at spaces. The machine's own .bazelrc files are never read. */
  async run(command: string | readonly string[], io: Partial<Io> = {}): Promise<Outcome> {
    const argv = typeof command === "string" ? command.split(" ").filter(Boolean) : command;
    const output = { stdout: "", stderr: "" };
    const code = await run(["--nosystem_rc", ...argv], {
      cwd: this.root,
      env: {},
      stdout: (text) => (output.stdout += text),
      stderr: (text) => (output.stderr += text),
      ...io,
    });
    return { code, ...output };
  }
}

export function tempWorkspace(files: Files): TempFolder {
  return new TempFolder({ "MODULE.bazel": "", ...files });
}

/** The status on each summary line, by label. */
export function verdicts({ stdout }: Pick<Outcome, "stdout">): Record<string, string> {
  return Object.fromEntries([...stdout.matchAll(/^(\S*\/\/\S+) +([A-Z ]+)$/gm)].map((match) => match.slice(1)));
}

export function occurrences(text: string, part: string): number {
  return text.split(part).length - 1;
}
