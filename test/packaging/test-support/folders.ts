import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { PROJECT } from "../../typescript/test-support/documents";

const top = realpathSync(mkdtempSync(join(tmpdir(), "rulesim-install-")));
afterAll(() => rmSync(top, { recursive: true, force: true }));

/** As in a user's shell: without the tools and settings that npm and Jest gave this process. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:npm_(?!config_)|NODE_ENV|JEST_|FORCE_COLOR|npm_config_local_prefix)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((path) => !path.includes("node_modules"))
    .join(delimiter),
  npm_config_audit: "false",
  npm_config_fund: "false",
  // Where CI is set, Jest colours its output even in a pipe.
  NO_COLOR: "1",
};

export class Folder {
  readonly root: string;

  constructor(name: string) {
    this.root = join(top, name);
    mkdirSync(this.root);
  }

  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, name)), { recursive: true });
      writeFileSync(join(this.root, name), text);
    }
  }

  /** Runs a shell command, and gives its stdout. A failure throws, with all that the command printed. */
  run(command: string): string {
    const { status, stdout, stderr } = spawnSync(command, { cwd: this.root, env, shell: true, encoding: "utf8" });
    if (status !== 0) throw new Error(`\`${command}\` exited with ${status}\n${stdout}${stderr}`);
    return stdout;
  }
}

/** A repository whose one commit is the working tree, uncommitted changes included, with nothing installed or built. */
export function freshRepository(name: string): Folder {
  const folder = new Folder(name);
  const listed = spawnSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: PROJECT,
    encoding: "utf8",
  });
  for (const path of listed.stdout.split("\0").filter((path) => path && existsSync(join(PROJECT, path)))) {
    cpSync(join(PROJECT, path), join(folder.root, path), { verbatimSymlinks: true });
  }
  folder.run(
    "git init -q && git add -A && git -c user.name=test -c user.email= -c commit.gpgsign=false commit -qm tree",
  );
  return folder;
}
