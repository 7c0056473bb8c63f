import { StarlarkSet } from "../values/set";
import type { Value } from "../values/value";

export type SetUpdate = (target: StarlarkSet, other: Iterable<Value>) => void;

export const addAll: SetUpdate = (target, other) => {
  target.checkMutable();
  for (const element of other) target.add(element);
};

export const removeAll: SetUpdate = (target, other) => {
  target.checkMutable();
  for (const element of other) target.delete(element);
};

export const retainAll: SetUpdate = (target, other) => {
  target.checkMutable();
  const kept = other instanceof StarlarkSet ? other : new StarlarkSet(other);
  for (const element of target) if (!kept.has(element)) target.delete(element);
};

export const toggleAll: SetUpdate = (target, other) => {
  target.checkMutable();
  for (const element of new StarlarkSet(other)) if (!target.delete(element)) target.add(element);
};

/** The in-place form of each set operator. */
export const SET_UPDATES: Record<string, SetUpdate | undefined> = {
  "|": addAll,
  "-": removeAll,
  "&": retainAll,
  "^": toggleAll,
};
