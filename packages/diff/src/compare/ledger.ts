import type { DeclaredTarget } from "@rulesim/loading";
import type { Label } from "@rulesim/model";
import type { Difference, TargetChange } from "../change";

export interface Entry {
  readonly target: DeclaredTarget;
  status: TargetChange["status"];
  differences: readonly Difference[];
  readonly via: Set<Label>;
}

/** A target may differ in one way in several configurations. */
function union(known: readonly Difference[], more: readonly Difference[]): readonly Difference[] {
  if (known.length === 0) return more;
  return [...new Map([...known, ...more].map((difference) => [JSON.stringify(difference), difference])).values()];
}

/** The affected targets by label, whatever their configuration. */
export class Ledger {
  readonly entries = new Map<Label, Entry>();

  /** `changed` and `reached` give way to any other status. */
  mark(target: DeclaredTarget, status: Entry["status"], differences: readonly Difference[] = []): Entry {
    const entry = this.entries.get(target.label) ?? { target, status, differences: [], via: new Set() };
    this.entries.set(target.label, entry);
    if (entry.status === "reached" || (entry.status === "changed" && status !== "reached")) entry.status = status;
    if (differences.length > 0) entry.differences = union(entry.differences, differences);
    return entry;
  }

  /** Marks all that depends on an affected target, directly or not. */
  spread(dependents: ReadonlyMap<Label, readonly DeclaredTarget[]>): void {
    for (const label of this.entries.keys()) {
      for (const dependent of dependents.get(label) ?? []) this.mark(dependent, "reached").via.add(label);
    }
  }

  /** Each entry after those that it is affected through. */
  inOrder(): Entry[] {
    const ordered = new Set<Entry>();
    const entered = new Set<Entry>();
    const stack = [...this.entries.values()].reverse();
    for (let entry = stack.at(-1); entry; entry = stack.at(-1)) {
      if (entered.has(entry)) {
        ordered.add(entry);
        stack.pop();
        continue;
      }
      entered.add(entry);
      for (const label of entry.via) {
        const dependency = this.entries.get(label);
        if (dependency && !entered.has(dependency)) stack.push(dependency);
      }
    }
    return [...ordered];
  }
}
