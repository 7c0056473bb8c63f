import { type Download, fileNameOf } from "@rulesim/modules";
import { statSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import type { FetchSettings, Variables } from "./settings";

/** Where Bazel keeps its downloads unless told otherwise. */
export function bazelRepositoryCaches(env: Variables, outputUserRoot?: string): string[] {
  const home = env.HOME ?? env.USERPROFILE;
  const outputRoots = [
    env.XDG_CACHE_HOME && join(env.XDG_CACHE_HOME, "bazel"),
    home && join(home, ".cache/bazel"),
    home && join(home, "Library/Caches/bazel"),
    process.platform === "darwin" && "/private/var/tmp",
  ].flatMap((path) => path || []);
  const user = env.USER ?? env.USERNAME ?? accountName();
  const userRoots = outputUserRoot ? [outputUserRoot] : outputRoots.map((path) => join(path, `_bazel_${user}`));
  return userRoots.map((path) => join(path, "cache/repos/v1"));
}

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run as a user that has no account.
    return "";
  }
}

export function isRegularFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Files on this machine that may be a download. Only its checksum can tell, so without one there are none. */
export function localCopies({ checksum, urls }: Download, { repositoryCaches, distdirs }: FetchSettings): string[] {
  if (!checksum) return [];
  const names = [...new Set(urls.map(fileNameOf))];
  return [
    ...repositoryCaches.map((cache) => join(cache, "content_addressable", checksum.algorithm, checksum.hex, "file")),
    ...distdirs.flatMap((folder) => names.map((name) => join(folder, name))),
  ].filter(isRegularFile);
}
