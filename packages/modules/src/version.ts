import { RulesimError } from "@rulesim/starlark";

const VERSION = /^([A-Za-z0-9]+(?:\.[A-Za-z0-9]+)*)(?:-([A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)*))?(?:\+[A-Za-z0-9.-]+)?$/;

/** `where` names the directive. The empty version is valid. */
export function checkVersion(version: string, where: string): void {
  if (version === "" || VERSION.test(version)) return;
  throw new RulesimError(`Invalid version in ${where}: bad version (does not match regex): ${version}`);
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
