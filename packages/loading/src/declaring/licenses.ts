import { convertPlainValue } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

const LICENSE_TYPE =
  /^(?:by_exception_only|restricted|restricted_if_statically_linked|reciprocal|notice|permissive|unencumbered|none)$/i;

/** Bazel checks licence types, though they affect nothing. `what` names the list. */
export function checkLicenses(given: unknown, what: string): void {
  const types = convertPlainValue("string_list", given, undefined, () => what) as readonly string[];
  const wrong = types.find((type) => !LICENSE_TYPE.test(type) && !type.startsWith("exception="));
  if (wrong !== undefined) throw new RulesimError(`invalid license type: '${wrong}'`);
}
