import { checkedEntries, compileJavaRegex, type DictLike } from "@rulesim/model";
import type { Configuration } from "../configuration/configuration";
import type { Evaluation } from "../context/evaluation";
import type { Pairs } from "./action";

/** The tags and keys that Bazel passes on to whatever runs an action (TargetUtils.legalExecInfoKeys). */
const REQUIREMENT = /^(?:(?:block|requires|no|supports|disable)-|cpu:|resources:|local$|worker-key-mnemonic$)/;

export const requirementsOfTags = (tags: readonly string[]): Pairs =>
  tags.filter((tag) => REQUIREMENT.test(tag)).map((tag) => [tag, ""]);

/** Applies `--modify_execution_info`, and sorts (ExecutionInfoModifier). */
export function modifyExecutionInfo(configuration: Configuration, mnemonic: string, requirements: Pairs): Pairs {
  const uses = configuration.listOption("modify_execution_info");
  if (uses.length === 0 && requirements.length === 0) return requirements;
  const modified = new Map(requirements);
  const counted = configuration.option("incompatible_modify_execution_info_additive") ? uses : uses.slice(-1);
  for (const expression of counted.flatMap((use) => use.split(","))) {
    const [, pattern, sign, key] = /^(.+)=([+-])(.+)$/.exec(expression) ?? [];
    if (!pattern || !compileJavaRegex(pattern, "--modify_execution_info", { whole: true }).test(mnemonic)) continue;
    if (sign === "+") modified.set(key, "");
    else modified.delete(key);
  }
  return [...modified].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** What an action requires of its executor: what it was given, over the tags of its target. */
export function executionRequirementsOf(
  { target, configuration, environment }: Evaluation,
  mnemonic: string,
  given: DictLike<string> | undefined,
): Pairs | undefined {
  const tags = environment.bazel.analysis.flags.incompatible_allow_tags_propagation ? target.tags : [];
  const own = checkedEntries(given, "string", "execution_requirements").filter(([key]) => REQUIREMENT.test(key));
  const all = modifyExecutionInfo(configuration, mnemonic, [...requirementsOfTags(tags), ...own]);
  return all.length > 0 ? all : undefined;
}
