import { isTest, isTestSuite } from "@rulesim/loading";
import type { Label } from "@rulesim/model";
import type { Cast } from "./cast";
import type { RecordedEvent } from "./recorder";

const FRAMEWORK_ASPECT = /testing_aspect/;

const packageOf = (label: Label) => `${label.repoName}//${label.package}`;

export function isTestLabel(cast: Cast, label: Label): boolean {
  const target = cast.targets.get(label);
  return target !== undefined && (isTest(target) || isTestSuite(target));
}

/** The events without the test framework's own. Of a test they keep only its declaration and its verdict. */
export function withoutTestSteps(events: readonly RecordedEvent[], cast: Cast): RecordedEvent[] {
  const rules = [...cast.targets.values()].filter(({ kind }) => kind === "rule").map(({ label }) => label);
  const testPackages = new Set(rules.map(packageOf));
  for (const label of rules) if (!isTestLabel(cast, label)) testPackages.delete(packageOf(label));

  let isInFrameworkAspect = false;
  return events.filter(({ kind, label, name, isAspect = false }) => {
    if (kind === "rule run") isInFrameworkAspect = isAspect && FRAMEWORK_ASPECT.test(name);
    if (!label || kind === "target declared" || kind === "verdict") return true;
    if (kind === "file loaded") return !testPackages.has(packageOf(label));
    return !isTestLabel(cast, label) && !(isAspect && isInFrameworkAspect);
  });
}
