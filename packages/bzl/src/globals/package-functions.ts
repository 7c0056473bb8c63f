import {
  existingRule,
  existingRules,
  ExistingRulesView,
  ExistingRuleView,
  exportsFiles,
  glob,
  licenses,
  moduleName,
  moduleVersion,
  PACKAGE_GROUP_PARAMETERS,
  packageDefaultVisibility,
  packageGroup,
  packageName,
  packageRelativeLabel,
  repoName,
  setPackageDefaults,
  subpackages,
} from "@rulesim/loading";
import { type LabelLike, unsupported } from "@rulesim/model";
import { builtin, type Dict, RulesimError, type Value } from "@rulesim/starlark";
import { existingRepositories } from "@rulesim/modules";
import { withOptions } from "./definitions";

type Strings = readonly string[];
type Entry = readonly [signature: string, run: (...args: never[]) => unknown];

function builtins(entries: Record<string, Entry>): Record<string, Value> {
  return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, builtin(name, ...entry)]));
}

/** Globals of a BUILD file that macros reach through `native`. */
export function packageFunctions(): Record<string, Value> {
  return {
    package_group: withOptions(PACKAGE_GROUP_PARAMETERS, packageGroup),
    ...builtins({
      glob: [
        "include?: sequence, exclude?: sequence, exclude_directories?: int, allow_empty?: bool",
        (include: Strings = [], exclude?: Strings, excludeDirectories?: number, allowEmpty?: boolean) =>
          glob(include, { exclude, excludeDirectories: excludeDirectories !== 0, allowEmpty }),
      ],
      subpackages: [
        "*, include: sequence, exclude?: sequence, allow_empty?: bool",
        (include: Strings, exclude?: Strings, allowEmpty?: boolean) => subpackages(include, { exclude, allowEmpty }),
      ],
      exports_files: [
        "srcs: sequence, visibility?: sequence|NoneType, licenses?: sequence|NoneType",
        (srcs: Strings, visibility?: readonly LabelLike[] | null, kinds?: Strings | null) =>
          exportsFiles(srcs, { visibility: visibility ?? undefined, licenses: kinds ?? undefined }),
      ],
      existing_rule: [
        "name: string, /",
        (name: string) => {
          const repositories = existingRepositories();
          if (repositories) return repositories.get(name);
          const rule = existingRule(name);
          return rule && new ExistingRuleView(rule);
        },
      ],
      existing_rules: ["", () => existingRepositories() ?? new ExistingRulesView(existingRules())],
      package: ["**kwargs", (kwargs: Dict<string>) => setPackageDefaults(kwargs)],
      package_name: ["", packageName],
      package_default_visibility: ["", packageDefaultVisibility],
      package_relative_label: ["input: string|Label, /", packageRelativeLabel],
      repo_name: ["", repoName],
      repository_name: ["", () => `@${repoName()}`],
      module_name: ["", moduleName],
      module_version: ["", moduleVersion],
    }),
  };
}

/** Globals that only a BUILD file has. */
export function buildOnlyFunctions(): Record<string, Value> {
  return builtins({
    licenses: ["license_strings: sequence, /", licenses],
    distribs: ["distribution_strings: sequence, /", () => null],
    environment_group: [
      "*, name: string, environments: sequence, defaults: sequence",
      (name: string, environments: Strings) => {
        if (environments.length === 0) {
          throw new RulesimError(`environment group ${name} must contain at least one environment`);
        }
        throw unsupported("environment_group()", "Platforms and target_compatible_with do the same job.");
      },
    ],
  });
}
