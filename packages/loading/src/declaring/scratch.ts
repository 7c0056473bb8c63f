import type { RulesimError } from "@rulesim/starlark";
import { Package } from "../targets/package";
import type { DeclaredTarget } from "../targets/targets";
import { combineErrors, runToEnd } from "./build-package";
import { applyDefaults } from "./package-defaults";
import { currentBuilder, PackageBuilder } from "./package-builder";
import { TargetTable } from "./target-table";

/** Runs `body` against a copy of the package being loaded, keeps nothing, and reports what it declared or how it failed. */
export function tryInScratchPackage(body: () => void): {
  targets: readonly DeclaredTarget[];
  error: RulesimError | undefined;
} {
  const real = currentBuilder("a test of a macro");
  const { id, repository, buildLabel, defaults } = real.pkg;
  const pkg = new Package(id, repository, buildLabel.name, defaults);
  const scratch = new PackageBuilder(real.environment, real.locator, real.options, pkg, new TargetTable(real.table));
  pkg.targets = scratch.table.targets;
  scratch.macro = real.macro;
  scratch.tracer = undefined;
  scratch.outerStack = real.origin().stack;
  runToEnd(scratch, body);
  const targets = [...pkg.targets.values()].filter((target) => target.package === pkg);
  for (const target of targets) if (target.kind === "rule") applyDefaults(target, pkg.defaults);
  return { targets, error: combineErrors(scratch) };
}

/** The target of this name in the package being loaded, if it has been declared yet. */
export function declaredSoFar(name: string): DeclaredTarget | undefined {
  return currentBuilder("declaring a test").table.targets.get(name);
}
