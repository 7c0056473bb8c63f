import { type Info, OutputGroupInfo, providerOf } from "@rulesim/model";
import {
  describeFunction,
  type Dict,
  elements,
  fieldNames,
  freeze,
  getField,
  isIterable,
  RulesimError,
  typeName,
  type Value,
} from "@rulesim/starlark";
import type { Evaluation } from "../context/evaluation";
import { distinctProviders, firstMissing, isStruct, isUnnamed } from "../targets/returned-providers";
import { UnexpectableError } from "../targets/rule-errors";

/** Checks and freezes what an aspect's implementation returned, and attaches it (StarlarkAspectFactory). */
export function attachAspectProviders(evaluation: Evaluation, returned: Value): void {
  const { definition, target, result } = evaluation;
  const all = listedProviders(evaluation, returned);
  if (all.some(isUnnamed))
    throw new RulesimError("aspect function returned an instance of a provider that is not a global");
  result.providers = distinctProviders(all);
  const missing = firstMissing(definition.provides, result.providers);
  if (!missing) return;
  throw new UnexpectableError(
    `Aspect '${result.aspect?.definition.id}', applied to '${target.label.toString()}', ` +
      `does not provide advertised provider '${missing.displayName}'`,
  );
}

function listedProviders(evaluation: Evaluation, returned: Value): Info[] {
  const { aspectsReturnStructs } = evaluation.environment.bazel.analysis;
  const isStarlark = describeFunction(evaluation.definition.implementation) !== undefined;
  if (returned === null && !isStarlark) return [];
  if (isStruct(returned)) {
    if (aspectsReturnStructs && isStarlark) return legacyProviders(evaluation, returned);
    throw new RulesimError("Returning a struct from an aspect implementation function is deprecated.", {
      hint: "Return a list of provider instances.",
    });
  }
  // The older code takes a lone OutputGroupInfo for a list of its groups' names.
  const isOneProvider = providerOf(returned) && !(aspectsReturnStructs && isStarlark && isIterable(returned));
  if (isOneProvider) return [returned as Info];
  if (isIterable(returned)) return checkedList(returned);
  const wanted = `${aspectsReturnStructs ? "a struct, " : ""}a list, or a provider instance`;
  throw new RulesimError(`Aspect implementation should return ${wanted}, but got ${typeName(returned)}`);
}

function checkedList(list: Value): Info[] {
  const items = [...elements(list)];
  const stray = items.findIndex((item) => !providerOf(item));
  if (stray < 0) return items as Info[];
  throw new RulesimError(
    "A return value of an aspect implementation function should be a sequence of declared providers, " +
      `instead got a ${typeName(items[stray])} at index ${stray}`,
  );
}

/** `struct(providers = ..., output_groups = ..., name = ...)`, whose other fields become fields of the target. */
function legacyProviders({ result }: Evaluation, returned: Value): Info[] {
  const fields = new Map(fieldNames(freeze(returned)).map((name) => [name, getField(returned, name) as Value]));
  const providers = fields.get("providers") ?? [];
  const groups = fields.get("output_groups");
  if (!isIterable(providers)) {
    throw new RulesimError(
      `The value for "providers" should be a list of declared providers, got ${typeName(providers)} instead`,
    );
  }
  fields.delete("providers");
  fields.delete("output_groups");
  result.legacyFields = fields;
  if (groups === undefined) return checkedList(providers);
  if (typeName(groups) !== "dict") throw new RulesimError(`got ${typeName(groups)} for 'output_groups', want dict`);
  return [...checkedList(providers), OutputGroupInfo(Object.fromEntries(groups as Dict<string, never>))];
}
