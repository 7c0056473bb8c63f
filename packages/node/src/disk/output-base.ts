import md5 from "blueimp-md5";
import { existsSync, readlinkSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { lazily } from "../lazy";
import { portablePath } from "./file-system";

type Variables = Readonly<Record<string, string | undefined>>;

/** The `external` folders that Bazel has already filled for this workspace, found without running Bazel. */
export function externalDirectories(root: string, env: Variables = process.env): string[] {
  const bases = [...linkedOutputBases(root), ...defaultOutputBases(root, env)];
  return [...new Set(bases.map((base) => portablePath(join(base, "external"))))].filter((path) => existsSync(path));
}

/** Bazel's convenience links lead into `<output base>/execroot`, wherever a flag has put that. */
function linkedOutputBases(root: string): string[] {
  return ["bazel-out", "bazel-bin", `bazel-${basename(root)}`].flatMap((name) => {
    const link = join(root, name);
    try {
      const target = existsSync(link) ? portablePath(resolve(root, readlinkSync(link))) : "";
      return /^(.+)\/execroot\//.exec(target)?.[1] ?? [];
    } catch {
      // It is an ordinary file or folder.
      return [];
    }
  });
}

/** By default, an output base is named by the MD5 digest of the workspace's path. Node's crypto is too slow to load for that. */
function defaultOutputBases(root: string, env: Variables): string[] {
  return outputUserRoots(env).map((path) => join(path, md5(root)));
}

/** Where Bazel keeps this user's output bases and its repository cache, unless a flag says otherwise. */
export function outputUserRoots(env: Variables): string[] {
  const home = env.HOME ?? env.USERPROFILE;
  const outputRoots = [
    env.XDG_CACHE_HOME && join(env.XDG_CACHE_HOME, "bazel"),
    home && join(home, ".cache/bazel"),
    home && join(home, "Library/Caches/bazel"),
    process.platform === "darwin" && "/private/var/tmp",
  ].filter((path): path is string => typeof path === "string" && existsSync(path));
  return outputRoots.map((path) => join(path, `_bazel_${env.USER ?? env.USERNAME ?? accountName()}`));
}

function accountName(): string {
  try {
    return lazily.os().userInfo().username;
  } catch {
    // A container may run as a user that has no account.
    return "";
  }
}
