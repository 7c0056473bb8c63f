import type { DeclaredTarget, RuleTarget } from "@rulesim/loading";
import { amend, asRulesimError, type Label } from "@rulesim/model";
import type { Analysis } from "../analysis";

/** The target behind a label that `from` mentions. */
export function findDependency({ loader }: Analysis, label: Label, from: RuleTarget): DeclaredTarget {
  try {
    return loader.getTarget(label);
  } catch (thrown) {
    const error = asRulesimError(thrown);
    // An error inside the other package is shared by all who need that package.
    if (error.location) throw error;
    const located = amend(error, { location: from.location, phase: "loading" });
    if (error.kind !== "unsupported") located.message += ` and referenced by '${from.label.toString()}'`;
    throw located;
  }
}
