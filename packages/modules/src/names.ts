import type { RepoMapping } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { BazelProfile } from "@rulesim/versions";

/** Modules whose canonical name has no `+`. */
const WELL_KNOWN_MODULES = new Set(["bazel_tools", "local_config_platform", "platforms", "rulesim"]);

/** Modules that rulesim has a copy of, and that a real copy replaces. */
export const REPLACEABLE_MODULES: readonly string[] = ["platforms", "rules_testing"];

/** Modules that every repository can see without a `bazel_dep`, since rulesim has a copy of each. */
export function builtinModules(bazel: BazelProfile): string[] {
  return [...bazel.modules.builtinModules, "platforms", "rulesim", "rules_testing"];
}

/** A module at one version, as Bazel writes it. An override has no version. */
export const moduleKey = (name: string, version: string): string => `${name}@${version || "_"}`;

export const ROOT_KEY = "<root>";

export function moduleRepoName(name: string, version = ""): string {
  return WELL_KNOWN_MODULES.has(name) ? name : `${name}+${version}`;
}

export function checkModuleName(name: string): void {
  if (/^[a-z](?:[a-z0-9._-]*[a-z0-9])?$/.test(name)) return;
  throw new RulesimError(
    `invalid module name '${name}': valid names must 1) only contain lowercase letters (a-z), digits (0-9), ` +
      "dots (.), hyphens (-), and underscores (_); 2) begin with a lowercase letter; 3) end with a lowercase letter or digit.",
  );
}

export function checkUserRepoName(name: string): void {
  if (/^[A-Za-z0-9][\w.-]*$/.test(name)) return;
  throw new RulesimError(
    `invalid user-provided repo name '${name}': valid names may contain only A-Z, a-z, 0-9, '-', '_', '.', ` +
      "and must start with a letter or a number",
  );
}

/** A mapping made of a table. `fallback` answers for the names that the table lacks. */
export function tableMapping(
  owner: string,
  table: ReadonlyMap<string, string>,
  fallback: (apparent: string) => string | undefined = () => undefined,
): RepoMapping {
  const inverse = new Map([...table].reverse().map(([apparent, canonical]) => [canonical, apparent]));
  return {
    owner,
    canonicalName: (apparent) => table.get(apparent) ?? fallback(apparent),
    apparentName: (canonical) => inverse.get(canonical),
  };
}
