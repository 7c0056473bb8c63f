import { currentScope } from "@rulesim/model";
import { inStarlark, RulesimError } from "@rulesim/starlark";

/** For what works here and breaks in the real library. TypeScript never meets that library, so it is not warned. */
export function warnNotPortable(what: string, hint: string): void {
  if (!inStarlark()) return;
  currentScope()?.environment.warn(new RulesimError(`${what} works in rulesim, but not in Bazel`, { hint }));
}
