import type { DeclaredTarget } from "@rulesim/loading";
import type { Analysis } from "../analysis";

/** The first step of every target's job: the faults of a declaration that loading lets pass. */
export function checkDeclaration(
  { environment, loader }: Analysis,
  target: DeclaredTarget,
  allowsFailures = false,
): void {
  // Asking again records that this result depends on the target's package.
  if (environment.tracker.enabled) loader.getTarget(target.label);
  loader.checkDeclaration(target, allowsFailures);
}
