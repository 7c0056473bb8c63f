import { usageError } from "@rulesim/workspace";
import { spawnSync } from "node:child_process";

type Variables = Readonly<Record<string, string | undefined>>;

/** The git program, in one folder. Only commands that write nothing are run. */
export class Git {
  constructor(
    readonly folder: string,
    private readonly env: Variables,
  ) {}

  /** The repository that holds `folder`, at its top. Throws an error of kind "usage" if there is none. */
  static around(folder: string, env: Variables): Git {
    const { output, problem } = new Git(folder, env).attempt(["rev-parse", "--show-toplevel"]);
    if (output) return new Git(output.toString().replace(/\n$/, ""), env);
    const hint = "To compare two sets of flags instead, pass --flags_before or --flags_after.";
    throw usageError(`cannot compare revisions in ${folder}: ${problem}`, undefined, hint);
  }

  at(folder: string): Git {
    return new Git(folder, this.env);
  }

  /** The id of the tree that a revision names, if it names one. */
  treeOf(revision: string): string | undefined {
    // The suffix would change the meaning of a name such as `:/text`, so it goes on the name's id.
    const id = this.attempt(["rev-parse", "--verify", "--quiet", "--end-of-options", revision])
      .output?.toString()
      .trim();
    return (
      id &&
      this.attempt(["rev-parse", "--verify", "--quiet", `${id}^{tree}`])
        .output?.toString()
        .trim()
    );
  }

  /** The records of a command that ends each with a zero byte. */
  records(args: readonly string[]): string[] {
    return this.run(args).toString().split("\0").slice(0, -1);
  }

  /** The content of each blob, in order. */
  readBlobs(ids: readonly string[]): Buffer[] {
    const output = this.run(["cat-file", "--batch"], ids.map((id) => `${id}\n`).join(""));
    let at = 0;
    return ids.map((id) => {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start).split(" ")[2]);
      if (Number.isNaN(size)) throw usageError(`git lacks the object ${id}`, undefined, "Fetch the revision in full.");
      at = start + size + 1;
      return output.subarray(start, start + size);
    });
  }

  /** The id that each file would get if it were committed, so after any conversion of its line ends. */
  hashFiles(paths: readonly string[]): string[] {
    const quoted = paths.map((path) => `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`);
    return this.run(["hash-object", "--stdin-paths"], quoted.join("")).toString().split("\n");
  }

  private run(args: readonly string[], input?: string): Buffer {
    const { output, problem } = this.attempt(args, input);
    if (!output) throw usageError(`git ${args[0]} failed: ${problem}`);
    return output;
  }

  private attempt(args: readonly string[], input?: string): { output?: Buffer; problem?: string } {
    // A partial clone would otherwise go to the network for an object that it lacks.
    const env = {
      PATH: process.env.PATH,
      ...this.env,
      GIT_OPTIONAL_LOCKS: "0",
      GIT_NO_LAZY_FETCH: "1",
      GIT_ALLOW_PROTOCOL: "",
    };
    const { error, status, stdout, stderr } = spawnSync("git", args, {
      cwd: this.folder,
      env,
      input,
      maxBuffer: Infinity,
    });
    if (error && status === null) return { problem: `git could not be run (${error.message})` };
    return status === 0
      ? { output: stdout }
      : {
          problem: stderr
            .toString()
            .trim()
            .replace(/^fatal: /, ""),
        };
  }
}
