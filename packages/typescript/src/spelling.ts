import { Ctx, RegisteredAction, RuleCtx } from "@rulesim/analysis";
import { Depset, File, Label, Runfiles, snakeCase } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

/** Makes each of `names`, when it is spelt as in Starlark, an error on `holder`. It would otherwise read as undefined. */
export function refuseStarlarkSpelling<Holder extends object>(holder: Holder, names: readonly string[]): Holder {
  for (const name of names) {
    const starlarkName = snakeCase(name);
    if (starlarkName in holder || starlarkName.startsWith("_")) continue;
    Object.defineProperty(holder, starlarkName, {
      get() {
        throw new RulesimError(`'${starlarkName}' is Starlark's spelling: in TypeScript, write '${name}'`);
      },
    });
  }
  return holder;
}

/** For the classes whose fields rules read. A misspelt method needs no guard, since calling it fails. */
export function guardSpellingOfFields(): void {
  for (const { prototype } of [Ctx, Depset, File, Label, RegisteredAction, RuleCtx, Runfiles]) {
    refuseStarlarkSpelling(prototype, Object.getOwnPropertyNames(prototype));
  }
  refuseStarlarkSpelling(Runfiles.prototype, ["rootSymlinks"]);
}
