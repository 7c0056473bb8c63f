import { join } from "node:path";
import { run } from "@rulesim/cli";
import { type Outcome, TempFolder } from "../../cli/test-support/temp-workspace";

export const FIXTURES = join(__dirname, "../fixtures");

/** Exports the workspace at `root` to a new folder. */
export async function exported(root: string, ...flags: string[]): Promise<Outcome & { output: TempFolder }> {
  const output = new TempFolder();
  const text = { stdout: "", stderr: "" };
  const code = await run(["--nosystem_rc", "export", `--output=${output.root}`, ...flags], {
    cwd: root,
    env: {},
    stdout: (part) => (text.stdout += part),
    stderr: (part) => (text.stderr += part),
  });
  return { code, ...text, output };
}

/** What a run said, other than that all went well. */
export const complaints = ({ stderr }: Outcome): string => stderr.replace(/^INFO.*\n/gm, "");
