import type { ConfiguredTarget } from "@rulesim/analysis";
import { amend, OutputGroupInfo, PackageId, providerOf, runInScope, struct } from "@rulesim/model";
import {
  builtin,
  call,
  compile,
  describeFunction,
  Dict,
  json,
  proto,
  RulesimError,
  str,
  typeName,
  type Value,
} from "@rulesim/starlark";
import type { QueryRun } from "../query-run";

function buildOptions({ configuration }: ConfiguredTarget): Value {
  return configuration ? new Dict(configuration.buildOptions()) : null;
}

function providers(target: ConfiguredTarget): Value {
  // Bazel gives every rule output groups, whether or not it returns any.
  const all = new Dict<string>(
    [...target.providers, (!target.incompatibility && target.find(OutputGroupInfo)) || []].flat().flatMap((info) => {
      const definition = providerOf(info);
      if (!definition) return [];
      return [[typeof definition.key === "string" ? definition.key : definition.displayName, info] as const];
    }),
  );
  if (target.incompatibility) all.set("IncompatiblePlatformProvider", struct({}));
  return all;
}

function sourceOf({ options }: QueryRun): { flag: string; file: string; text: string } {
  const { starlarkExpr, starlarkFile, starlarkSource } = options;
  if (starlarkSource === undefined) {
    const text = `def format(target): return (${starlarkExpr || "str(target.label)"}\n)`;
    return { flag: "--starlark:expr", file: "--starlark:expr", text };
  }
  if (starlarkExpr) {
    throw new RulesimError("You must not specify both --starlark:expr and --starlark:file", { kind: "usage" });
  }
  return { flag: "--starlark:file", file: starlarkFile ?? "--starlark:file", text: starlarkSource };
}

function checkFormatFunction(format: Value | undefined): Value {
  if (format === undefined) throw new RulesimError("file does not define 'format'");
  const description = describeFunction(format);
  if (!description) throw new RulesimError(`got ${typeName(format)} for 'format', want function`);
  if (description.parameters.length !== 1) throw new RulesimError("'format' function must take exactly 1 argument");
  return format;
}

/** `--output=starlark`: a line for each target, from the user's expression or `format` function. */
export function formatWithStarlark(targets: readonly ConfiguredTarget[], run: QueryRun): string[] {
  const { flag, file, text } = sourceOf(run);
  const { environment } = run.host.loader;
  const labels = { packageId: PackageId.of("", ""), mapping: environment.mainMapping() };
  const inScope = <T>(body: () => T) => runInScope({ kind: "deferred", environment, labels }, body);
  const predeclared = new Map<string, Value>([
    ["build_options", builtin("build_options", "target: Target", buildOptions)],
    ["providers", builtin("providers", "target: Target", providers)],
    ["json", json],
    ["proto", proto],
    ["struct", struct],
  ]);
  const load = () => {
    throw new RulesimError("load statements may not be used here");
  };
  const define = () => compile({ file, text, dialect: "bzl", predeclared }).run({ load }).globals.get("format");
  const format = run.attempt(
    () => checkFormatFunction(inScope(define)),
    (error) => amend(error, { prefix: `invalid ${flag}: ` }),
  );
  if (format === undefined) return [];
  return targets.flatMap(
    (target) =>
      run.attempt(
        () => inScope(() => str(call(format, [target]))),
        (error) => amend(error, { prefix: `Starlark evaluation error for ${run.display(target.declared.label)}: ` }),
      ) ?? [],
  );
}
