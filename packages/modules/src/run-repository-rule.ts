import { amend, asRulesimError, type LabelContext, runInScope } from "@rulesim/model";
import { call, RulesimError } from "@rulesim/starlark";
import type { GeneratedTree } from "./contexts/generated-tree";
import { RepositoryContext } from "./contexts/repository-context";
import { Sandbox } from "./contexts/sandbox";
import { typedRecord } from "./contexts/typed-record";
import type { RepositoryCall } from "./declarations";
import { type Content, type Host, virtualRoot } from "./host";
import { fetchAdvice } from "./options";
import { needsOf } from "./outside/lacks";
import { completeAttributes } from "./schema";
import { BOUNDARY_FILES } from "./sources/source-finder";

/** Runs a repository rule in memory. `labels` is what the labels among its attributes are relative to. */
export function runRepositoryRule(host: Host, name: string, call: RepositoryCall, labels: LabelContext): Content {
  return contentOf(host, generateTree(host, name, call, labels));
}

export const contentOf = (host: Host, tree: GeneratedTree): Content => tree.asAlias() ?? host.mount(tree);

/** The files that a repository rule writes. */
export function generateTree(
  host: Host,
  canonicalName: string,
  { rule, name, attributes, location }: RepositoryCall,
  labels: LabelContext,
): GeneratedTree {
  const sandbox = new Sandbox(host, virtualRoot(canonicalName), {
    repository: canonicalName,
    name: rule.name,
    definedIn: rule.definedIn,
  });
  const owner = `${rule.name} '${name}'`;
  try {
    runInScope({ kind: "repository", environment: host.environment, labels }, () => {
      const values = completeAttributes(rule.schema, attributes, labels, owner);
      const attr = host.environment.bazel.modules.repositoryRulesAreRules
        ? typedRecord("struct", [["name", canonicalName], ...values, ["_original_name", name]])
        : typedRecord("RepoDefinition", [["name", canonicalName], ...values]);
      sandbox.run(() => call(rule.implementation, [new RepositoryContext(sandbox, canonicalName, name, attr)]));
      if (sandbox.tree.isUntouched) throw new RulesimError(`${canonicalName} must create a directory`);
    });
  } catch (error) {
    const note = { message: `while fetching repository '@@${canonicalName}', defined here by ${owner}`, location };
    throw amend(asRulesimError(error), { location, note });
  }
  const { tree } = sandbox;
  const isMarked = tree.asAlias() || BOUNDARY_FILES.some((file) => tree.kind(tree.ownPath(file)));
  if (!isMarked) tree.write(tree.ownPath("REPO.bazel"), "");
  return tree;
}

/**
 * What `generate` makes, or else, if it needs something that rulesim does not simulate, what Bazel
 * left on disk under one of `names`. Memory comes first, as the disk may be out of date.
 */
export function generatedOrFetched(host: Host, names: readonly string[], generate: () => Content): Content {
  try {
    return generate();
  } catch (thrown) {
    const error = asRulesimError(thrown);
    if (error.kind !== "unsupported") throw error;
    const root = host.sources.fetched(...names);
    if (root !== undefined) return { root, files: host.files };
    throw withSupplyHint(host, error, names[0]);
  }
}

function withSupplyHint({ options }: Host, error: RulesimError, name: string): RulesimError {
  const hinted = amend(error, {});
  const first = needsOf(error).length > 0 ? fetchAdvice(options) : `Run \`bazel fetch --repo=@@${name}\` here once.`;
  hinted.repository ??= name;
  hinted.hint ??=
    `${first} Or supply its files with --override_repository=${name}=DIR, ` +
    `or with --vendor_dir=DIR and a folder DIR/${name}.`;
  return hinted;
}
