import { RulesimError } from "@rulesim/starlark";
import type { Arguments, QueryFunction } from "../evaluation/evaluate";
import { commonFunctions } from "../evaluation/functions";
import { type Expression, formatExpression, type Signature } from "../language/expression";
import { configurationId, type ConfiguredNode, type ConfiguredTargets } from "./configured-targets";

export type ConfiguredFunction = QueryFunction<ConfiguredNode, ConfiguredTargets>;

/** A function of `query` that parses, and then says why it has no answer. */
function refused(parameters: Signature["parameters"], message: string): ConfiguredFunction {
  return {
    parameters,
    evaluate() {
      throw new RulesimError(message, { hint: "Use query." });
    },
  };
}

/** The functions that `cquery` and `aquery` share. */
export function configuredFunctions(): Map<string, ConfiguredFunction> {
  return new Map<string, ConfiguredFunction>([
    ...commonFunctions<ConfiguredNode>(),
    ["siblings", refused(["expression"], "siblings() not supported for post analysis queries")],
    ["same_pkg_direct_rdeps", refused(["expression"], "siblings() not supported for post analysis queries")],
    ["visible", refused(["expression", "expression"], "visible() is not supported on configured targets")],
    ["buildfiles", refused(["expression"], "buildfiles() doesn't make sense for the configured target graph")],
    ["loadfiles", refused(["expression"], "loadfiles() doesn't make sense for the configured target graph")],
  ]);
}

export const configFunction: ConfiguredFunction = { parameters: ["expression", "word"], evaluate: inConfiguration };

function inConfiguration(targets: ConfiguredTargets, args: Arguments<ConfiguredNode>): ConfiguredNode[] {
  const name = args.word(1);
  const labels = new Set([...args.set(0)].map(({ label }) => label));
  const choose = chooserFor(targets, name);
  const found = [...labels].flatMap((label) => choose(targets.versionsOf(label)));
  if (found.length > 0) return found;
  const place = /^[\da-f]+$/.test(name) ? `configuration with checksum '${name}'` : `'${name}' configuration`;
  const expression = formatExpression(args.call.args[0] as Expression);
  throw new RulesimError(`No target (in) ${expression} could be found in the ${place}`);
}

/** Picks, from the configured versions of one target, those that `config()` is asked for. */
function chooserFor(
  targets: ConfiguredTargets,
  name: string,
): (versions: readonly ConfiguredNode[]) => ConfiguredNode[] {
  if (name === "anyexec")
    return (versions) => versions.filter(({ configuration }) => configuration?.isExec).slice(0, 1);
  if (name === "target") {
    const ids = new Set([...targets.topLevel].map(configurationId));
    return (versions) => {
      const version =
        versions.find((node) => targets.topLevel.has(node)) ??
        versions.find((node) => node.configuration && ids.has(configurationId(node)));
      return version ? [version] : [];
    };
  }
  const id = name === "null" ? name : completeId(targets, name);
  return (versions) => versions.filter((node) => configurationId(node) === id);
}

function completeId(targets: ConfiguredTargets, prefix: string): string {
  if (prefix === "host") {
    throw new RulesimError("'host' configuration no longer exists. Use a specific configuration hash instead");
  }
  const ids = [...new Set(targets.all().flatMap(({ configuration }) => configuration?.id ?? []))].sort();
  const matching = ids.filter((id) => id.startsWith(prefix));
  if (matching.length === 1) return matching[0];
  if (matching.length > 1) {
    throw new RulesimError(`Configuration ID '${prefix}' is ambiguous: it is a prefix of ${matching.join(", ")}`);
  }
  throw new RulesimError(`Unknown configuration ID '${prefix}'`, {
    hint: `config() takes target, anyexec, null, or the start of one of: ${ids.join(", ")}`,
  });
}
