import type { Label } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Load } from "./load-labels";

const MAX_CYCLE_SHOWN = 30;

function cycleError(cycle: readonly Label[], closing: Load): RulesimError {
  const names = cycle.slice(1, MAX_CYCLE_SHOWN).map((label) => `|   ${label.toString()}`);
  if (cycle.length > MAX_CYCLE_SHOWN) names.push(`|   (${cycle.length - MAX_CYCLE_SHOWN} more)`);
  const first = closing.label.toString();
  const lines = ["cycle detected in extension files:", `.-> ${first}`, ...names, `\`-- ${first}`];
  const error = new RulesimError(lines.join("\n"), { location: closing.location });
  error.phase = "loading";
  return error;
}

/**
 * Visits `root` and what it loads, each file after those that it loads. Evaluating in this order keeps a long
 * chain of `load()`s off the call stack.
 */
export function inLoadOrder(
  root: Label,
  loadsOf: (label: Label) => readonly Load[],
  visit: (label: Label) => void,
): void {
  const path = [{ label: root, loads: loadsOf(root), next: 0 }];
  const isOpen = new Map([[root, true]]);
  for (let file = path.at(-1); file; file = path.at(-1)) {
    const load = file.loads.at(file.next++);
    if (!load) {
      path.pop();
      isOpen.set(file.label, false);
      visit(file.label);
    } else if (isOpen.get(load.label)) {
      const labels = path.map(({ label }) => label);
      throw cycleError(labels.slice(labels.indexOf(load.label)), load);
    } else if (!isOpen.has(load.label)) {
      isOpen.set(load.label, true);
      path.push({ label: load.label, loads: loadsOf(load.label), next: 0 });
    }
  }
}
