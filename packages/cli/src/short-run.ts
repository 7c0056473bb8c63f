import { observeScopes } from "@rulesim/model";
import { lazily } from "@rulesim/node";

/** Flags of V8 11, which Node 20 has: what suits a short run, and the default. */
const FLAGS = [
  // How much bytecode a function runs between V8's looks at it. The optimiser's four threads crowd out the run, and
  // most runs end before their work pays. A hot loop is still optimised.
  { name: "interrupt-budget", short: 600_000, usual: 67_584 },
  // The young generation stays small, since fresh memory costs more than collecting it more often.
  { name: "semi-space-growth-factor", short: 1, usual: 2 },
];
/** A smaller run would not earn back the time that loading node:v8 takes. */
const PACKAGES_BEFORE_TUNING = 5;
const SHORT_RUN_MS = 300;
const FEW_CORES = 2;

let packages = 0;
let endsAt: number | undefined;

function setFlags(choice: "short" | "usual"): void {
  for (const flag of FLAGS) lazily.v8().setFlagsFromString(`--${flag.name}=${flag[choice]}`);
}

/** On a machine of few cores, tunes V8 for a short run, until this one proves to be long. */
export function expectShortRun(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  observeScopes(({ kind }) => {
    untuneIfLong();
    if (kind !== "package" || ++packages !== PACKAGES_BEFORE_TUNING) return;
    if (lazily.os().availableParallelism() > FEW_CORES) return;
    setFlags("short");
    endsAt = Date.now() + SHORT_RUN_MS;
  });
}

export function untuneIfLong(): void {
  if (endsAt === undefined || Date.now() < endsAt) return;
  setFlags("usual");
  endsAt = undefined;
}
