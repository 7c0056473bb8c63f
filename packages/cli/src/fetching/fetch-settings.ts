import { DEFAULT_SETTINGS, type FetchSettings, formatSize } from "@rulesim/fetch";
import { resolvePath } from "@rulesim/model";
import { outputUserRoots } from "@rulesim/node";
import { RulesimError } from "@rulesim/starlark";
import { cacheFolder, usageError } from "@rulesim/workspace";
import type { Command } from "../command";

export function requireCacheFolder({ io }: Command): string {
  const folder = cacheFolder(io.env);
  if (folder !== undefined) return folder;
  throw usageError("there is no place for the cache", undefined, "Set XDG_CACHE_HOME or HOME to an absolute path.");
}

/** What a command's flags and environment say of fetching. */
export function fetchSettings(command: Command): FetchSettings {
  const { options, io, root, reporter } = command;
  const fromRoot = (path: string) =>
    resolvePath(
      root,
      path.replace(/^%workspace%/, ".").replace(/^~(?=\/)/, () => io.env.HOME ?? "~"),
    );
  const number = (name: string, least: number) => {
    const flag = options.last(name);
    if (!flag || Number(flag.value) >= least) return flag && Number(flag.value);
    throw usageError(
      `While parsing option --${name}=${flag.value}: expected a number of ${least} or more`,
      flag.origin,
    );
  };
  for (const { name, origin } of ["credential_helper", "downloader_config"].flatMap(
    (flag) => options.last(flag) ?? [],
  )) {
    reporter.warning(new RulesimError(`rulesim fetches without regard to --${name}`, { location: origin }));
  }
  const named = options.string("repository_cache");
  const userRoot = options.string("output_user_root");
  const usual = (userRoot ? [fromRoot(userRoot)] : outputUserRoots(io.env)).map((path) => `${path}/cache/repos/v1`);
  return {
    ...DEFAULT_SETTINGS,
    cacheDir: requireCacheFolder(command),
    env: io.env,
    root,
    registries: options.list("registry"),
    repositoryCaches: named === undefined ? usual : named === "" ? [] : [fromRoot(named)],
    distdirs: options.list("distdir").map(fromRoot),
    isDownloadDisabled: options.bool("repository_disable_download") ?? false,
    parallelism: Math.min(number("http_max_parallel_downloads", 1) ?? DEFAULT_SETTINGS.parallelism, 256),
    retries: number("experimental_repository_downloader_retries", 0) ?? DEFAULT_SETTINGS.retries,
    timeoutMs: Math.min(DEFAULT_SETTINGS.timeoutMs * (number("http_timeout_scaling", 0.001) ?? 1), 2 ** 30),
    maxSize: number("max_fetch_size", 1) ?? DEFAULT_SETTINGS.maxSize,
    onProgress: ({ done, total, bytes, oldest = "" }) =>
      reporter.progress(`Fetching: ${done} of ${total}, ${formatSize(bytes)}  ${oldest.slice(-45)}`),
  };
}
