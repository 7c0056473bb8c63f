import type { DeclaredTarget } from "@rulesim/loading";
import type { Label } from "@rulesim/model";
import type { Difference, TargetChange } from "../change";

export interface Entry {
  readonly target: DeclaredTarget;
  status: TargetChange["status"];
  /** By their text, as a target may differ in one way in several configurations. */
  readonly differences: Map<string, Difference>;
  readonly via: Set<Label>;
}

/** The affected targets by label, whatever their configuration. */
export class Ledger {
  readonly entries = new Map<Label, Entry>();

  /** `changed` and `reached` give way to any other status. */
  mark(target: DeclaredTarget, status: Entry["status"], differences: readonly Difference[] = []): Entry {
    const entry = this.entries.get(target.label) ?? { target, status, differences: new Map(), via: new Set() };
    this.entries.set(target.label, entry);
    if (entry.status === "reached" || (entry.status === "changed" && status !== "reached")) entry.status = status;
    for (const difference of differences) entry.differences.set(JSON.stringify(difference), difference);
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
