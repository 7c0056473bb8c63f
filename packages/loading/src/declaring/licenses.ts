import { convertPlainValue, type NamedAttribute } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { PackageBuilder } from "./package-builder";

const LICENSE_TYPE =
  /^(?:by_exception_only|restricted|restricted_if_statically_linked|reciprocal|notice|permissive|unencumbered|none)$/i;
const DISTRIBUTION_TYPE = /^(?:internal|web|client|embedded)$/i;

/** Bazel checks licence types, though they affect nothing. `what` names the list. */
export function checkLicenses(given: unknown, what: string): void {
  const types = convertPlainValue("string_list", given, undefined, () => what) as readonly string[];
  const wrong = types.find((type) => !LICENSE_TYPE.test(type) && !type.startsWith("exception="));
  if (wrong !== undefined) throw new RulesimError(`invalid license type: '${wrong}'`);
}

/** Whether an attribute holds terms of licensing, which Starlark cannot read back, and not plain strings. */
export function holdsLicenseTerms({ environment }: PackageBuilder, { name, isBuiltin }: NamedAttribute): boolean {
  if (!isBuiltin) return false;
  return name === "licenses" || environment.bazel.dialect.licenseAttributes.includes(name);
}

export function checkLicenseTerms({ name }: NamedAttribute, terms: readonly string[]): void {
  if (name !== "distribs") return checkLicenses(terms, name);
  const wrong = terms.find((term) => !DISTRIBUTION_TYPE.test(term));
  if (wrong !== undefined) throw new RulesimError(`Invalid distribution type '${wrong}'`);
}
