import { observeScopes, type Scope } from "@rulesim/model";
import { lazily } from "@rulesim/node";

/** How much bytecode a function runs between V8's looks at it. */
const PATIENT_BUDGET = "--interrupt-budget=600000";
const DEFAULT_BUDGET = "--interrupt-budget=67584";
/** A smaller run would not earn back the time that loading node:v8 takes. */
const PACKAGES_BEFORE_HOLD = 5;
const HOLD_MS = 300;
const FEW_CORES = 2;

/**
 * Holds back V8's optimising compiler early in a run. Its four threads crowd out the run on a machine of few cores, and
 * most runs end before their work pays. A hot loop is still optimised. The flag is one of V8 11, which Node 20 has.
 */
export function holdOptimizerAtFirst(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  let packages = 0;
  let releaseAt = Infinity;
  observeScopes(({ kind }: Scope) => {
    if (kind === "package" && ++packages === PACKAGES_BEFORE_HOLD && lazily.os().availableParallelism() <= FEW_CORES) {
      lazily.v8().setFlagsFromString(PATIENT_BUDGET);
      releaseAt = Date.now() + HOLD_MS;
    } else if (releaseAt !== Infinity && Date.now() > releaseAt) {
      lazily.v8().setFlagsFromString(DEFAULT_BUDGET);
      releaseAt = Infinity;
    }
  });
}
