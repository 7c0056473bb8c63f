import { allocate } from "../runtime/limits";
import { StarlarkSet } from "../values/set";

export type SetUpdate = (target: StarlarkSet, other: StarlarkSet) => void;

function prepare(target: StarlarkSet, other: StarlarkSet): void {
  target.checkMutable();
  allocate(other.size, "set");
}

export const addAll: SetUpdate = (target, other) => {
  prepare(target, other);
  for (const element of other) target.add(element);
};

export const removeAll: SetUpdate = (target, other) => {
  prepare(target, other);
  for (const element of other) target.delete(element);
};

export const retainAll: SetUpdate = (target, other) => {
  prepare(target, other);
  allocate(target.size, "set");
  for (const element of target) if (!other.has(element)) target.delete(element);
};

export const toggleAll: SetUpdate = (target, other) => {
  prepare(target, other);
  for (const element of new StarlarkSet(other)) if (!target.delete(element)) target.add(element);
};

/** The in-place form of each set operator. */
export const SET_UPDATES: Record<string, SetUpdate | undefined> = {
  "|": addAll,
  "-": removeAll,
  "&": retainAll,
  "^": toggleAll,
};
