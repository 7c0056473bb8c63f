import { checkItems, joinPath, MAIN_ONLY_MAPPING, PackageId, parseLabel, userLocation } from "@rulesim/model";
import { type Dict, freeze, RulesimError } from "@rulesim/starlark";
import { checkModuleName } from "../names";
import { checkVersion, normalVersion } from "../version";
import type { Directives } from "./extension-directives";
import type { ModuleFile, Override } from "./module-file";

/** The path from the root of a file that an override names. No other repository exists yet. */
export function pathInRoot(label: string, module: ModuleFile, attribute: string): string {
  const repo = /^@@?([^/]*)/.exec(label)?.[1];
  if (repo && repo !== module.repoName) {
    throw new RulesimError(
      `invalid label in '${attribute}': only ${attribute} in the main repository can be applied, not from '@${repo}'`,
    );
  }
  const context = { packageId: PackageId.of("", ""), mapping: MAIN_ONLY_MAPPING };
  const parsed = parseLabel(label.replace(/^@[^/]*(?=\/\/)/, ""), context);
  return joinPath(parsed.package, parsed.name);
}

/** The directives of MODULE.bazel that override a module. They count only where dev dependencies do. */
export function overrideDirectives(module: ModuleFile, counts: boolean): Directives {
  function add(name: string, override: Override): void {
    checkModuleName(name);
    if (!counts) return;
    if (module.overrides.has(name)) throw new RulesimError(`multiple overrides for dep ${name} found`);
    if (name === module.name) throw new RulesimError(`invalid override for the root module found: ${name}`);
    module.overrides.set(name, override);
  }

  const download = (kind: "archive" | "git"): Directives[string] => [
    "*, module_name: string, **kwargs",
    (name: string, attributes: Dict<string>) =>
      add(name, { kind, attributes: freeze(attributes), location: userLocation() }),
  ];

  return {
    archive_override: download("archive"),
    git_override: download("git"),
    local_path_override: [
      "*, module_name: string, path: string",
      (name: string, path: string) => add(name, { kind: "local", path, location: userLocation() }),
    ],
    single_version_override: [
      "*, module_name: string, version?: string, registry?: string, patches?: sequence, patch_cmds?: sequence, patch_strip?: int",
      (name: string, version = "", registry = "", patches: string[] = [], commands: string[] = [], patchStrip = 0) => {
        checkVersion(version, "single_version_override()");
        add(name, {
          kind: "single version",
          version: normalVersion(version),
          registry,
          patches: checkItems(patches, "string", "patches").map((label) => pathInRoot(label, module, "patches")),
          patchStrip,
          hasPatchCommands: checkItems(commands, "string", "patch_cmds").length > 0,
          location: userLocation(),
        });
      },
    ],
    multiple_version_override: [
      "*, module_name: string, versions: sequence, registry?: string",
      (name: string, versions: string[]) => {
        for (const version of checkItems(versions, "string", "versions")) {
          checkVersion(version, "multiple_version_override()");
        }
        if (versions.length < 2) throw new RulesimError("multiple_version_override() must specify at least 2 versions");
        add(name, { kind: "multiple versions", versions: [...versions], location: userLocation() });
      },
    ],
  };
}
