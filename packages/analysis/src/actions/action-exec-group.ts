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
  const { execGroups, activeSubrule, labels } = evaluation;
  const named = activeSubrule?.definition.toolchains.at(0)?.toolchainType ?? toolchain;
  const type = named ? toLabel(named, labels) : undefined;
  if (execGroup === undefined) {
    if (!type || !execGroups.isAutomatic) return undefined;
    if (execGroups.has(type.toString())) return type.toString();
    throw new RulesimError(`Action declared for non-existent toolchain '${type.toString()}'.`);
  }
  if (execGroup === "" || !execGroups.has(execGroup))
    throw new RulesimError(`Action declared for non-existent exec group '${execGroup}'.`);
  if (!/^\w+$/.test(execGroup)) throw new RulesimError(`Invalid name for exec group '${execGroup}'.`);
  if (type && execGroups.isAutomatic && !execGroups.typesOf(execGroup).some(({ label }) => label === type))
    throw new RulesimError(
      "`toolchain` and `exec_group` parameters inside actions.{run, run_shell} are not compatible",
    );
  return execGroup;
}
