import { type SpawnOptions, toLabel } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Evaluation } from "../context/evaluation";

/** The exec group that an action runs in; undefined for the default one (StarlarkActionFactory.determineExecGroup). */
export function execGroupOf(
  evaluation: Evaluation,
  { execGroup, toolchain }: Pick<SpawnOptions, "execGroup" | "toolchain">,
): string | undefined {
  if (evaluation.activeSubrule) {
    if (execGroup !== undefined) throw new RulesimError("'exec_group' may not be specified in subrules");
    if (toolchain !== undefined) throw new RulesimError("'toolchain' may not be specified in subrules");
  }
  if (toolchain) toLabel(toolchain, evaluation.labels);
  if (execGroup === undefined) return undefined;
  if (execGroup !== "" && evaluation.execGroups.has(execGroup)) return execGroup;
  throw new RulesimError(`Action declared for non-existent exec group '${execGroup}'.`);
}
