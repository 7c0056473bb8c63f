import { amend, asRulesimError, type LabelContext, runInScope } from "@rulesim/model";
import { call, type RulesimError } from "@rulesim/starlark";
import { typedRecord } from "./contexts/module-context";
import { RepositoryContext } from "./contexts/repository-context";
import { Sandbox } from "./contexts/sandbox";
import type { RepositoryCall } from "./declarations";
import { type Content, type Host, virtualRoot } from "./host";
import { completeAttributes } from "./schema";

/** Runs a repository rule in memory. `labels` is what the labels among its attributes are relative to. */
export function runRepositoryRule(
  host: Host,
  canonicalName: string,
  { rule, name, attributes, location }: RepositoryCall,
  labels: LabelContext,
): Content {
  const sandbox = new Sandbox(host, virtualRoot(canonicalName), rule.isBuiltin);
  const owner = `${rule.name} '${name}'`;
  try {
    runInScope({ kind: "repository", environment: host.environment, labels }, () => {
      const values = completeAttributes(rule.schema, attributes, labels, owner);
      const attr = typedRecord("struct", [["name", canonicalName], ...values]);
      sandbox.run(() => call(rule.implementation, [new RepositoryContext(sandbox, canonicalName, name, attr)]));
    });
  } catch (error) {
    const note = { message: `while fetching repository '@@${canonicalName}', defined here by ${owner}`, location };
    throw amend(asRulesimError(error), { location, note });
  }
  return sandbox.tree.asAlias() ?? host.mount(sandbox.tree);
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
    throw withSupplyHint(error, names[0]);
  }
}

function withSupplyHint(error: RulesimError, name: string): RulesimError {
  const hinted = amend(error, {});
  hinted.repository ??= name;
  hinted.hint ??=
    `Run \`bazel fetch --repo=@@${name}\` here once, or supply its files with ` +
    `--override_repository=${name}=DIR, or with --vendor_dir=DIR and a folder DIR/${name}.`;
  return hinted;
}
