import type { Configuration } from "@rulesim/analysis";
import type { RuleTarget } from "@rulesim/loading";
import type { Action } from "@rulesim/model";
import type { ConfiguredNode } from "../configured/configured-targets";

/** An action, and the rule that registered it. */
export interface OwnedAction {
  readonly action: Action;
  readonly rule: RuleTarget;
  readonly configuration: Configuration;
}

export function actionsOf({ views, configuration }: ConfiguredNode): OwnedAction[] {
  const rule = views[0].declared;
  if (rule.kind !== "rule" || !configuration) return [];
  return [...new Set(views.flatMap(({ actions }) => actions))].map((action) => ({ action, rule, configuration }));
}

/** The name of a configuration's output folder, such as `k8-fastbuild`. */
export function configurationName({ binDir }: Configuration): string {
  return binDir.path.split("/")[1];
}

/** The command line as the program would get it. */
export function commandLine(action: Action): readonly string[] | null {
  return action.argv;
}
