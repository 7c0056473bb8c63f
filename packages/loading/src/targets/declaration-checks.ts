// The faults of a declaration that Bazel lets load, and finds when the target is analysed.
import { amend, asRulesimError, Label, labelsIn } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { macroNamingProblem } from "../declaring/target-table";
import { checkGroupsNamedBy, groupContains, type TargetFinder } from "../visibility/visibility";
import type { DeclaredTarget, RuleTarget } from "./targets";

/** Throws for the faults that no test can expect. */
export function checkDeclaration(find: TargetFinder, target: DeclaredTarget, allowsFailures: boolean): void {
  checkGroupsNamedBy(find, target);
  const misnamed = target.kind === "rule" && allowsFailures ? undefined : macroNamingProblem(target);
  if (misnamed) throw misnamed;
  if (target.kind !== "rule") return;
  for (const { name, index, group } of target.definition.inMissingExecGroups) {
    if (labelsIn(target.values[index]).length === 0) continue;
    const { location } = target;
    throw new RulesimError(`Attr '${name}' declares a transition for non-existent exec group '${group}'`, { location });
  }
  for (const { label } of target.definition.allowlists) findAllowlist(find, label, target);
}

/** The faults that count as a failure of the rule's own analysis. */
export function declarationProblems(find: TargetFinder, rule: RuleTarget): RulesimError[] {
  const misnamed = macroNamingProblem(rule);
  const problems = misnamed ? [misnamed] : [];
  const { allowlists, definedIn = rule.package.id } = rule.definition;
  for (const { label, refusal } of allowlists) {
    const group = findAllowlist(find, label, rule);
    if (group.kind !== "package group") {
      problems.push(
        new RulesimError(`'${label.toString()}' does not have mandatory providers: 'PackageSpecificationProvider'`),
      );
    } else if (!groupContains(find, group, definedIn)) {
      const hint = `The package group ${label.toString()} must hold //${definedIn.path}, which defines the rule.`;
      problems.push(new RulesimError(refusal, { hint }));
    }
  }
  return problems;
}

function findAllowlist(find: TargetFinder, label: Label, { location, definition }: RuleTarget): DeclaredTarget {
  try {
    const passed = new Set([label]);
    let target = find(label);
    for (let actual = aliased(target); actual && !passed.has(actual); actual = aliased(target)) {
      passed.add(actual);
      target = find(actual);
    }
    return target;
  } catch (error) {
    const note = { message: `the rule ${definition.kind} needs the allowlist ${label.toString()}`, location };
    throw amend(asRulesimError(error), { location, note });
  }
}

function aliased(target: DeclaredTarget): Label | undefined {
  const actual = target.kind === "rule" && target.definition.native?.aliasOf ? target.get("actual") : undefined;
  return actual instanceof Label ? actual : undefined;
}
