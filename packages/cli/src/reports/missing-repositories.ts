import { amend } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { count, groupBy } from "./words";

/** A repository that is not on disk fails everything that needs it. The first such error stands for the rest. */
export function oneForEachMissingRepository(errors: readonly RulesimError[]): RulesimError[] {
  const groups = groupBy(errors, (error) => (error.kind === "unsupported" && error.repository) || error);
  return [...groups.values()].map(([first, ...rest]) =>
    rest.length === 0
      ? first
      : amend(first, { note: { message: `and ${count(rest.length, "more error")} for the same reason` } }),
  );
}
