import { asRulesimError, type Label, labelsIn, pathWithin, Select } from "@rulesim/model";
import { needsOf } from "@rulesim/modules";
import type { RulesimError } from "@rulesim/starlark";
import type { BuildResult, Engine } from "@rulesim/workspace";

// Loading and analysis stop at the first repository that is missing. Asking for the others that are sure to be needed
// lets them all be fetched side by side.

function quietly<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch (error) {
    asRulesimError(error);
    return undefined;
  }
}

const isLack = (error: RulesimError) => error.kind === "unsupported" && needsOf(error).length > 0;

export function lookAhead(engine: Engine, { errors, failed }: Pick<BuildResult, "errors" | "failed">): void {
  const places = errors.filter(isLack).flatMap((error) => [error, ...error.notes]);
  for (const file of new Set(places.flatMap(({ location }) => location?.file ?? []))) askForLoads(engine, file);
  const reached = new Set([...failed].flatMap(([label, error]) => (isLack(error) ? label : [])));
  for (const label of reached) for (const dependency of sureDependencies(engine, label)) reached.add(dependency);
}

function askForLoads({ root, files, repositories }: Engine, file: string): void {
  const text = (pathWithin(root, file) !== undefined && files.knownText(file)) || "";
  for (const [, name] of text.matchAll(/^load\(\s*["']@([\w.-]+)\/\//gm)) {
    quietly(() => repositories.get(repositories.mainMapping().canonicalName(name) ?? ""));
  }
}

/** Those that no configuration can take away. */
function sureDependencies({ loader }: Engine, label: Label): readonly Label[] {
  const target = quietly(() => loader.getTarget(label));
  if (target?.kind !== "rule" || target.isExplicit("target_compatible_with")) return [];
  const values = target.definition.schema.dependencies.map(({ index }) => target.values[index]);
  return values.flatMap((value) => (value instanceof Select ? [] : labelsIn(value)));
}
