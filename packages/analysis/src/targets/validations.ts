import type { RuleTarget } from "@rulesim/loading";
import {
  Depset,
  type Environment,
  type File,
  isAllowlisted,
  OutputGroupInfo,
  providerDefinition,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { ConfiguredTarget } from "./configured-target";
import { TRANSITIVE_VALIDATION, VALIDATION } from "./output-groups";

const OUTPUT_GROUPS = providerDefinition(OutputGroupInfo);

/** An output group as the implementation returned it. */
export function returnedGroup(result: ConfiguredTarget, name: string): Depset<File> | undefined {
  return (result.returned(OUTPUT_GROUPS) as Readonly<Record<string, Depset<File>>> | undefined)?.[name];
}

/** Validation outputs travel up every edge that is neither a tool nor implicit (RuleConfiguredTargetBuilder). */
export function validationFilesOf(result: ConfiguredTarget, { definition }: RuleTarget): Depset<File> | undefined {
  const own = returnedGroup(result, VALIDATION);
  if (definition.isAnalysisTest) return own;
  const replacement = returnedGroup(result, TRANSITIVE_VALIDATION);
  if (replacement) return Depset.of([], own ? [own, replacement] : [replacement]);
  let parts = own && [own];
  for (const { target, isTool, attribute, kind } of result.edges) {
    if (!target.validationFiles || target.validationFiles.isEmpty || isTool || kind !== "attribute") continue;
    const spec = definition.schema.get(attribute ?? "");
    const isImplicit = spec?.isPrivate && !spec.lateBoundDefault;
    if (!isImplicit && !spec?.skipValidations) (parts ??= []).push(target.validationFiles);
  }
  return parts && Depset.of([], parts);
}

export function checkValidationOverride(environment: Environment, result: ConfiguredTarget, target: RuleTarget) {
  const { definingFile } = target.definition;
  if (!definingFile || !returnedGroup(result, TRANSITIVE_VALIDATION)) return undefined;
  if (isAllowlisted({ packageId: definingFile.packageId, mapping: environment.mainMapping() })) return undefined;
  return new RulesimError(`${definingFile.toString()} cannot access the _transitive_validation private API`);
}
