import { isAbsolutePath, joinPath, resolvePath } from "@rulesim/model";
import { cacheLayout, type ModuleSettings, type Strictness, withoutCredentials } from "@rulesim/modules";
import type { FlagGroup } from "./flag";
import { usageError } from "./flag-parser";
import type { Options } from "./options";

type Variables = Readonly<Record<string, string | undefined>>;

const STRICTNESS = ["off", "warning", "error"];
const YANKED_VARIABLE = "BZLMOD_ALLOW_YANKED_VERSIONS";

export const MODULE_FLAGS: FlagGroup = {
  title: "Modules",
  flags: [
    {
      name: "registry",
      type: "list",
      placeholder: "URL",
      help: "Look for modules here (default: the central registry).",
    },
    {
      name: "allow_yanked_versions",
      type: "list",
      placeholder: "NAME@VERSION,...|all",
      help: "Let these be selected.",
    },
    {
      name: "lockfile_mode",
      type: "string",
      values: ["update", "refresh", "error", "off"],
      help: "How far to go by MODULE.bazel.lock, which is never written.",
    },
    { name: "check_direct_dependencies", type: "string", values: STRICTNESS, help: "If a higher version is selected." },
    { name: "check_bazel_compatibility", type: "string", values: STRICTNESS, help: "If a module excludes this Bazel." },
    { name: "module_mirrors", type: "list", placeholder: "URL,...", help: "Try these first for a module's archive." },
    { name: "inject_repository", type: "list", placeholder: "NAME=DIR", help: "Show a folder to the root as @NAME." },
  ],
};

/** Where what is fetched is kept. As the XDG rules say, a path that is not absolute does not count. */
export function cacheFolder(env: Variables): string | undefined {
  const home = env.HOME || env.USERPROFILE;
  const folders = [env.XDG_CACHE_HOME, home && joinPath(home, ".cache")].map(
    (path) => path?.replaceAll("\\", "/") ?? "",
  );
  const folder = folders.find(isAbsolutePath);
  return folder && resolvePath(folder, cacheLayout.CACHE_FOLDER);
}

/** What the flags of `MODULE_FLAGS` and the environment say, but for `--inject_repository`. */
export function selectionSettings(options: Options, env: Variables): ModuleSettings {
  const registries = options.list("registry").map(withoutCredentials);
  const cacheDir = cacheFolder(env);
  const mode = (name: string) => options.string(name)?.toLowerCase();
  return {
    ...(cacheDir && { cacheDir }),
    registries: registries.length > 0 ? registries : undefined,
    moduleMirrors: options.list("module_mirrors").map(withoutCredentials),
    allowedYankedVersions: allowedYankedVersions(options, env),
    lockfileMode: mode("lockfile_mode") as ModuleSettings["lockfileMode"],
    checkDirectDependencies: mode("check_direct_dependencies") as Strictness | undefined,
    checkBazelCompatibility: mode("check_bazel_compatibility") as Strictness | undefined,
  };
}

function allowedYankedVersions(options: Options, env: Variables): string[] {
  const lists = [...options.list("allow_yanked_versions"), env[YANKED_VARIABLE] ?? ""];
  const allowed = lists.flatMap((list) => list.split(",")).filter(Boolean);
  const wrong = allowed.find((item) => !/^(?:all|[a-z][a-z\d._-]*@[\w.+-]+)$/.test(item));
  if (wrong === undefined) return allowed;
  throw usageError(
    `'${wrong}' in --allow_yanked_versions or ${YANKED_VARIABLE}: module versions must be of the form '<module name>@<version>'`,
  );
}
