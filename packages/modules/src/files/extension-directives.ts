import { checkedEntries, checkItems, userLocation } from "@rulesim/model";
import { builtin, defineType, Dict, freeze, RulesimError, type Value } from "@rulesim/starlark";
import type { BazelProfile } from "@rulesim/versions";
import { checkUserRepoName } from "../names";
import { ExtensionUsage, type ModuleFile } from "./module-file";

/** What `use_extension` returns. Each of its fields is a function that adds a tag. */
export class ExtensionProxy {
  constructor(
    readonly usage: ExtensionUsage,
    readonly isDev: boolean,
  ) {}
}

defineType(ExtensionProxy, {
  name: "module_extension_proxy",
  getField: ({ usage, isDev }, name) =>
    builtin(name, "**kwargs", (attributes: Dict<string>) => addTag(usage, name, attributes, isDev)),
});

function addTag(usage: ExtensionUsage, name: string, attributes: Dict<string>, isDev: boolean): void {
  usage.tags.push({ name, attributes: freeze(attributes), isDev, location: userLocation() });
}

const LOCAL_RULES = "@bazel_tools//tools/build_defs/repo:local.bzl";
const REPO_LIST = "extension_proxy: module_extension_proxy, /, *args, **kwargs";

function repoPairs(args: string[], kwargs: Dict<string, string>): [string, string][] {
  const same = checkItems(args, "string", "args").map((name): [string, string] => [name, name]);
  return [...same, ...checkedEntries(kwargs, "string", "kwargs")];
}

export type Directives = Record<string, readonly [signature: string, run: (...args: never[]) => unknown]>;

/** The directives of MODULE.bazel that concern module extensions and repository rules. */
export function extensionDirectives(module: ModuleFile, countsDev: boolean, bazel: BazelProfile): Directives {
  function use(bzlFile: string, name: string, kind: ExtensionUsage["kind"], isDev: boolean): ExtensionUsage {
    const fresh = new ExtensionUsage(bzlFile, name, kind, userLocation());
    if (isDev && !countsDev) return fresh;
    const ownPrefix = `@${module.repoName}//`;
    const normal = (label: string) => {
      if (label.startsWith(ownPrefix)) return label.slice(ownPrefix.length - 2);
      return /^(?:@|\/\/)/.test(label) ? label : `//:${label.replace(/^:/, "")}`;
    };
    const isSame = (other: ExtensionUsage) =>
      other.kind === kind && other.name === name && normal(other.bzlFile) === normal(bzlFile);
    const usage = (kind !== "isolated" && module.usages.find(isSame)) || fresh;
    if (usage === fresh) module.usages.push(usage);
    usage.hasNonDevUse ||= !isDev;
    usage.hasDevUse ||= isDev;
    return usage;
  }

  function importRepo(usage: ExtensionUsage, localName: string, repo: string, by: string): void {
    checkUserRepoName(repo);
    module.claimRepoName(localName, by);
    if ([...usage.imports.values()].some((other) => other.repo === repo)) {
      throw new RulesimError(`The repo exported as '${repo}' by module extension '${usage.name}' is already imported`);
    }
    usage.imports.set(localName, { repo, location: userLocation() });
  }

  const replaceRepos =
    (mustExist: boolean) =>
    ({ usage }: ExtensionProxy, args: string[], kwargs: Dict<string, string>) => {
      if (!countsDev) return;
      for (const [name, repo] of repoPairs(args, kwargs)) {
        checkUserRepoName(name);
        checkUserRepoName(repo);
        if (usage.overrides.has(name)) {
          throw new RulesimError(
            `The repo exported as '${name}' by module extension '${usage.name}' is already overridden`,
          );
        }
        usage.overrides.set(name, { repo, mustExist, location: userLocation() });
      }
    };

  return {
    use_extension: [
      "extension_bzl_file: string, extension_name: string, /, *, dev_dependency?: bool, isolate?: bool",
      (bzlFile: string, name: string, isDev = false, isolate?: boolean) => {
        if (isolate !== undefined && !bazel.modules.flags.experimental_isolated_extension_usages) {
          throw new RulesimError(
            "in call to use_extension(), parameter 'isolate' is experimental and thus unavailable with the current " +
              "flags. It may be enabled by setting --experimental_isolated_extension_usages",
          );
        }
        if (!/^[A-Za-z_]\w*$/.test(name)) throw new RulesimError(`extension name is not a valid identifier: ${name}`);
        return new ExtensionProxy(use(bzlFile, name, isolate ? "isolated" : "shared", isDev), isDev);
      },
    ],
    use_repo: [
      REPO_LIST,
      ({ usage }: ExtensionProxy, args: string[], kwargs: Dict<string, string>) => {
        for (const [localName, template] of repoPairs(args, kwargs)) {
          const repo = bazel.modules.expandsImportedNames
            ? template.replaceAll("{name}", module.name).replaceAll("{version}", module.version)
            : template;
          importRepo(usage, localName, repo, "by a use_repo() call");
        }
      },
    ],
    override_repo: [REPO_LIST, replaceRepos(true)],
    inject_repo: [REPO_LIST, replaceRepos(false)],
    use_repo_rule: [
      "repo_rule_bzl_file: string, repo_rule_name: string, /",
      (bzlFile: string, rule: string): Value =>
        builtin(
          rule,
          "*, name: string, dev_dependency?: bool, **kwargs",
          (name: string, isDev: boolean | undefined, attributes: Dict<string>) => {
            checkUserRepoName(name);
            if (isDev && !countsDev) return;
            const usage = use(bzlFile, rule, "repo rule", isDev ?? false);
            importRepo(usage, name, name, "by a repo rule");
            addTag(usage, name, attributes, isDev ?? false);
          },
        ),
    ],
  };
}

/** Adds the repositories of `--inject_repository`, as if the file ended with a `local_repository` for each. */
export function injectRepositories(module: ModuleFile, folders: ReadonlyMap<string, string>): void {
  if (folders.size === 0) return;
  const usage = new ExtensionUsage(LOCAL_RULES, "local_repository", "repo rule", undefined);
  usage.hasNonDevUse = true;
  module.usages.push(usage);
  for (const [name, path] of folders) {
    module.claimRepoName(name, "by --inject_repository");
    usage.imports.set(name, { repo: name, location: undefined });
    addTag(usage, name, new Dict([["path", path]]), false);
  }
}

/** The checks that need the whole file (ModuleThreadContext.buildUsage and buildModule). */
export function checkUsages(module: ModuleFile): void {
  const overridden = new Map<string, string>();
  for (const usage of module.usages) {
    if (usage.kind === "isolated") checkIsolated(usage);
    for (const [name, { repo, mustExist, location }] of usage.overrides) {
      if (!module.seesRepo(repo)) {
        throw new RulesimError(
          `The repo exported as '${name}' by module extension '${usage.name}' is overridden with '${repo}', ` +
            "but no repo is visible under this name",
          { location },
        );
      }
      const [importedAs, imported] = [...usage.imports].find(([, other]) => other.repo === name) ?? [];
      if (importedAs === undefined) continue;
      overridden.set(importedAs, repo);
      if (mustExist) continue;
      throw new RulesimError(
        `Cannot import repo '${name}' that has been injected into module extension '${usage.name}'. ` +
          `Please refer to @${repo} directly.`,
        { location: imported?.location },
      );
    }
  }
  for (const usage of module.usages) {
    for (const [name, { repo, location }] of usage.overrides) {
      if (!overridden.has(repo)) continue;
      throw new RulesimError(
        `The repo '${repo}' used as an override for '${name}' in module extension '${usage.name}' is itself ` +
          `overridden with '${overridden.get(repo)}', which is not supported.`,
        { location },
      );
    }
  }
}

function checkIsolated({ exportedName, location }: ExtensionUsage): void {
  if (exportedName !== undefined) return;
  throw new RulesimError("Isolated extension usage must be assigned to a top-level variable", { location });
}
