import type { Loader } from "@rulesim/loading";
import { asRulesimError, type Label, PackageId, parseLabel } from "@rulesim/model";
import { findSetting } from "./build-settings";
import type { Configuration } from "./configuration";
import { storedLabel } from "./setting-values";

/** Bazel gives these to rules_python, unless that declares aliases of its own (SkyframeExecutor.getFlagAliases). */
const PYTHON_ALIASES = [
  "build_python_zip",
  "experimental_python_import_all_repositories",
  "incompatible_default_to_explicit_init_py",
  "python_path",
];

/** Without rules_python on disk nothing can read its settings, so the option may as well stay native. */
function pythonSetting(loader: Loader, name: string): Label | undefined {
  try {
    return findSetting(loader, storedLabel(`@@rules_python+//python/config_settings:${name}`)).label;
  } catch (error) {
    asRulesimError(error);
    return undefined;
  }
}

/** The build setting that a module's `flag_alias()` puts in the place of an option. */
export function moduleAlias(loader: Loader, name: string): Label | undefined {
  if (!loader.environment.bazel.configuration.followsFlagAliases) return undefined;
  const declared = loader.repositories.flagAliases?.().get(name);
  return declared ?? (PYTHON_ALIASES.includes(name) ? pythonSetting(loader, name) : undefined);
}

/** The build setting that an option's name stands for in a transition or a `config_setting`. */
export function aliasedSetting(loader: Loader, configuration: Configuration, name: string): Label | undefined {
  const { bazel, mainMapping } = loader.environment;
  const written = bazel.configuration.followsFlagAliases
    ? configuration.assignments("flag_alias").get(name)
    : undefined;
  if (written === undefined) return moduleAlias(loader, name);
  return parseLabel(written, { packageId: PackageId.of("", ""), mapping: mainMapping() });
}
