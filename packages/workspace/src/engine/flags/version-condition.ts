import type { Location } from "@rulesim/starlark";
import { type Major, MAJORS, RELEASES } from "@rulesim/versions";
import { usageError } from "./flag-parser";

const CONDITION = /^(<=?|>=?|==|!=|~)(\d+(?:\.\d+){0,2})(-[\w.-]+)?(?:\+[\w.-]+)?$/;

/** The versions for which the condition of a `try-import-if-bazel-version` holds, such as `>=9.0.0` or `~8`. */
export function majorsMatching(condition: string, origin: Location): Major[] {
  const [, operator, numbers, prerelease] = CONDITION.exec(condition) ?? [];
  if (operator === undefined) {
    const hint = "Write one of <, <=, >, >=, ==, != and ~, and then a version, as in >=9.0.0.";
    throw usageError(`Invalid version condition '${condition}'`, origin, hint);
  }
  const wanted = numbers.split(".").map(Number);
  return MAJORS.filter((major) => {
    const differences = RELEASES[major].split(".").map((part, i) => Number(part) - (wanted[i] ?? 0));
    // A release comes after its own prereleases.
    const order = differences.find(Boolean) ?? (prerelease ? 1 : 0);
    if (operator === "~") return order >= 0 && !differences.slice(0, Math.min(wanted.length, 2)).some(Boolean);
    if (order === 0) return operator.endsWith("=") && operator !== "!=";
    return operator === "!=" || operator.startsWith(order > 0 ? ">" : "<");
  });
}
