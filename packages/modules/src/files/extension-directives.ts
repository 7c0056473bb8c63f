import { checkedEntries, checkItems, userLocation } from "@rulesim/model";
import { builtin, defineType, type Dict, freeze, RulesimError, type Value } from "@rulesim/starlark";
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

const REPO_LIST = "extension_proxy: module_extension_proxy, /, *args, **kwargs";

function repoPairs(args: string[], kwargs: Dict<string, string>): [string, string][] {
  const same = checkItems(args, "string", "args").map((name): [string, string] => [name, name]);
  return [...same, ...checkedEntries(kwargs, "string", "kwargs")];
}

export type Directives = Record<string, readonly [signature: string, run: (...args: never[]) => unknown]>;

/** The directives of MODULE.bazel that concern module extensions and repository rules. */
export function extensionDirectives(module: ModuleFile, countsDev: boolean): Directives {
  function use(bzlFile: string, name: string, kind: ExtensionUsage["kind"], isDev: boolean): ExtensionUsage {
    const fresh = new ExtensionUsage(bzlFile, name, kind, userLocation());
    if (isDev && !countsDev) return fresh;
    const ownPrefix = `@${module.repoName}//`;
    const normal = (label: string) => (label.startsWith(ownPrefix) ? label.slice(ownPrefix.length - 2) : label);
    const isSame = (other: ExtensionUsage) =>
      other.kind === kind && other.name === name && normal(other.bzlFile) === normal(bzlFile);
    const usage = (kind !== "isolated" && module.usages.find(isSame)) || fresh;
    if (usage === fresh) module.usages.push(usage);
    usage.hasNonDevUse ||= !isDev;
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
      for (const [name, repo] of repoPairs(args, kwargs)) {
        if (usage.overrides.has(name)) {
          throw new RulesimError(
            `The repo exported as '${name}' by module extension '${usage.name}' is already overridden`,
          );
        }
        if (countsDev) usage.overrides.set(name, { repo, mustExist, location: userLocation() });
      }
    };

  return {
    use_extension: [
      "extension_bzl_file: string, extension_name: string, *, dev_dependency?: bool, isolate?: bool",
      (bzlFile: string, name: string, isDev = false, isolate = false) => {
        if (!/^[A-Za-z_]\w*$/.test(name)) throw new RulesimError(`extension name is not a valid identifier: ${name}`);
        return new ExtensionProxy(use(bzlFile, name, isolate ? "isolated" : "shared", isDev), isDev);
      },
    ],
    use_repo: [
      REPO_LIST,
      ({ usage }: ExtensionProxy, args: string[], kwargs: Dict<string, string>) => {
        for (const [localName, template] of repoPairs(args, kwargs)) {
          const repo = template.replaceAll("{name}", module.name).replaceAll("{version}", module.version);
          importRepo(usage, localName, repo, "by a use_repo() call");
        }
      },
    ],
    override_repo: [REPO_LIST, replaceRepos(true)],
    inject_repo: [REPO_LIST, replaceRepos(false)],
    use_repo_rule: [
      "repo_rule_bzl_file: string, repo_rule_name: string",
      (bzlFile: string, rule: string): Value =>
        builtin(
          rule,
          "*, name: string, dev_dependency?: bool, **kwargs",
          (name: string, isDev: boolean | undefined, attributes: Dict<string>) => {
            if (isDev && !countsDev) return;
            const usage = use(bzlFile, rule, "repo rule", isDev ?? false);
            importRepo(usage, name, name, "by a repo rule");
            addTag(usage, name, attributes, isDev ?? false);
          },
        ),
    ],
  };
}
