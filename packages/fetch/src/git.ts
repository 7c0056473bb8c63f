import { type Checkout, withoutCredentials } from "@rulesim/modules";
import { execFile } from "node:child_process";
import { lstatSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkLink } from "./archives/links";
import { codeOf, FetchFailure } from "./failure";
import type { FetchSettings } from "./settings";
import { Allowance } from "./size";

const TIME_LIMIT_MS = 600_000;
/** These would turn git to the repository of whoever runs rulesim, as from a hook. */
const LOCAL_VARIABLES =
  /^GIT_(?:DIR|WORK_TREE|IMPLICIT_WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|GRAFT_FILE|SHALLOW_FILE|(?:ALTERNATE_)?OBJECT_DIRECTOR.*)$/;

/** Makes `folder`, with the files of one revision and no history. */
export async function checkOut(need: Checkout, folder: string, settings: FetchSettings): Promise<void> {
  const { remote, revision, submodules, sparsePatterns } = need;
  if (settings.isDownloadDisabled) throw new FetchFailure("download is disabled");
  if (remote.startsWith("-") || !/^\w[\w./+@-]*$/.test(revision))
    throw new FetchFailure("not a valid remote and revision");
  mkdirSync(folder);
  const git = (...words: string[]) => runGit(words, folder, settings);
  await git("init", "--template=", ".");
  await git("remote", "add", "origin", remote);
  if (sparsePatterns.length > 0) await git("sparse-checkout", "set", "--no-cone", "--", ...sparsePatterns);
  let fetched = "FETCH_HEAD";
  try {
    await git("fetch", "--depth=1", "origin", revision);
  } catch {
    // A server need not serve a part of its history, nor a commit by its name.
    await git(
      "fetch",
      "origin",
      "+refs/heads/*:refs/remotes/origin/*",
      "+refs/tags/*:refs/tags/*",
      "+HEAD:refs/remotes/origin/HEAD",
    );
    fetched = revision.replace(/^refs\/heads\/|^(?=HEAD$)/, "refs/remotes/origin/");
  }
  await git("checkout", "--detach", `${fetched}^{commit}`, "--");
  if (submodules !== "none") {
    // Only a repository on this machine may have submodules that are on it.
    const protocol = `protocol.file.allow=${/^(?:\/|file:)/.test(remote) ? "always" : "never"}`;
    await git("-c", protocol, "submodule", "update", "--init", ...(submodules === "recursive" ? ["--recursive"] : []));
  }
  inspect(folder, settings);
}

function runGit(words: readonly string[], cwd: string, settings: FetchSettings): Promise<void> {
  const env = {
    ...Object.fromEntries(Object.entries(settings.env).filter(([name]) => !LOCAL_VARIABLES.test(name))),
    GIT_TERMINAL_PROMPT: "0",
    GIT_HTTP_LOW_SPEED_LIMIT: "1",
    GIT_HTTP_LOW_SPEED_TIME: String(Math.ceil((4 * settings.timeoutMs) / 1000)),
  };
  const config = [
    "protocol.ext.allow=never",
    "core.hooksPath=/dev/null",
    "core.fsmonitor=false",
    "core.autocrlf=false",
  ];
  const all = [...config.flatMap((setting) => ["-c", setting]), ...words];
  return new Promise((resolve, reject) => {
    execFile("git", all, { cwd, env, timeout: TIME_LIMIT_MS }, (error, _, stderr) => {
      if (!error) return resolve();
      const said = error.killed ? "timed out" : withoutCredentials(stderr.trim());
      reject(new FetchFailure(codeOf(error) === "ENOENT" ? "the git program is not on PATH" : `git failed: ${said}`));
    });
  });
}

/** Removes git's own files, and holds the rest to what an archive is held to. */
function inspect(root: string, { maxSize }: FetchSettings): void {
  const allowance = new Allowance(maxSize, "its files are");
  const folders = [""];
  for (const folder of folders) {
    rmSync(join(root, folder, ".git"), { recursive: true, force: true });
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const name = folder + entry.name;
      if (entry.isDirectory()) folders.push(`${name}/`);
      else if (entry.isSymbolicLink()) checkLink(root, name);
      else allowance.take(lstatSync(join(root, name)).size);
    }
  }
}
