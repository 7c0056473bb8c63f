import { RulesimError } from "@rulesim/starlark";

const VERSION = /^([A-Za-z0-9]+(?:\.[A-Za-z0-9]+)*)(?:-([A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)*))?(?:\+[A-Za-z0-9.-]+)?$/;

/** `where` names the directive. The empty version is valid. */
export function checkVersion(version: string, where: string): void {
  const fail = (problem: string) => new RulesimError(`Invalid version in ${where}: ${problem}: ${version}`);
  if (version !== "" && !VERSION.test(version)) throw fail("bad version (does not match regex)");
  const segments = normalVersion(version).split(/[.-]/);
  if (segments.some((part) => /^\d{20,}$/.test(part) && BigInt(part) >> 64n > 0n)) {
    throw fail("numeric version segment is too large");
  }
}

/** Bazel drops the build metadata of a version as it reads it. */
export const normalVersion = (version: string): string => version.split("+")[0];

/** Whether a release meets one item of `bazel_compatibility` (BazelVersion.satisfiesCompatibility). */
export function satisfies(release: string, range: string): boolean {
  const [, operator = "", version = ""] = /^(\D+)(.*)$/.exec(range) ?? [];
  const order = compareVersions(release, version);
  if (operator === "-") return order !== 0;
  return (order === 0 && operator.endsWith("=")) || (operator.startsWith("<") ? order < 0 : order > 0);
}

/** Orders two valid versions as Bazel does: the empty version is the highest, and a prerelease is below its release. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [VERSION.exec(a), VERSION.exec(b)];
  if (!left || !right) return Number(!left) - Number(!right);
  const byRelease = compareIdentifiers(left[1], right[1]);
  if (byRelease !== 0) return byRelease;
  return left[2] && right[2] ? compareIdentifiers(left[2], right[2]) : Number(!left[2]) - Number(!right[2]);
}

function compareIdentifiers(a: string, b: string): number {
  const [left, right] = [a.split("."), b.split(".")];
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const [x, y] = [left[i], right[i]];
    if (x === y) continue;
    const [xIsNumber, yIsNumber] = [/^\d+$/.test(x), /^\d+$/.test(y)];
    if (xIsNumber !== yIsNumber) return xIsNumber ? -1 : 1;
    return (xIsNumber && Number(x) - Number(y)) || (x < y ? -1 : 1);
  }
  return left.length - right.length;
}
