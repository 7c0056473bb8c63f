import type { RepoMapping } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

/** Modules whose canonical name has no `+`. */
const WELL_KNOWN_MODULES = new Set(["bazel_tools", "local_config_platform", "platforms", "rulesim"]);

/** Modules that every repository can see without a `bazel_dep`, since rulesim has a copy of each. */
export const BUILTIN_MODULES: readonly string[] = [...WELL_KNOWN_MODULES, "rules_testing"];

/** Built-in modules that a real copy replaces. */
export const REPLACEABLE_MODULES: readonly string[] = ["platforms", "rules_testing"];

/** What @bazel_tools depends on in Bazel, and so what every workspace has without asking. */
export const IMPLICIT_MODULES: readonly string[] = [
  "rules_license",
  "protobuf",
  "rules_java",
  "rules_cc",
  "rules_python",
  "rules_shell",
];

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
