import { AttributeError, type ConfiguredTarget, type Ctx, expandVariables, LocationExpander } from "@rulesim/analysis";
import { asRulesimError } from "@rulesim/model";

export interface ExpansionOptions {
  /** What `$(location)` may name beside the rule's own `srcs`, `deps` and `tools`. */
  readonly targets?: readonly ConfiguredTarget[];
  /** `$(location)` gives the path that an action sees, and cannot name `data`. */
  readonly execPaths?: boolean;
}

/** Replaces Make variables and `$(location)` in an attribute's text. A mistake fails the target (Bazel's Expander). */
export function expander(ctx: Ctx, attribute: string, { targets = [], execPaths = false }: ExpansionOptions = {}) {
  const evaluation = ctx.live("expand");
  const known = new Map(
    targets.map(({ declared, files, defaultInfo }) => {
      const { executable } = defaultInfo.filesToRun;
      return [declared.label, executable ? [executable] : files.toList()];
    }),
  );
  const locations = new LocationExpander(evaluation, known, { usesShortPaths: !execPaths, knowsData: !execPaths });
  const variables = ctx.expandedVariables;
  return (text: string): string =>
    reportingTo(ctx, attribute, text, () =>
      expandVariables(text, {
        names: variables.keys(),
        variable: (name) => variables.get(name),
        call: (name, argument) => locations.call(name, argument),
      }),
    );
}

/** Runs `step`. An error becomes one of the attribute's, and the implementation goes on with `fallback`. */
export function reportingTo<T>(ctx: Ctx, attribute: string, fallback: T, step: () => T): T {
  try {
    return step();
  } catch (thrown) {
    const { kind, message, hint } = asRulesimError(thrown);
    if (kind !== "error") throw thrown;
    ctx.live("expand").report(new AttributeError(attribute, message, hint));
    return fallback;
  }
}
