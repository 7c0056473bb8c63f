import { repr } from "../operations/print";
import { elements, isIterable } from "../operations/sequences";
import { addAll, removeAll, retainAll, type SetUpdate, toggleAll } from "../operations/sets";
import { fail } from "../runtime/error";
import { StarlarkSet } from "../values/set";
import { type Members, type MethodEntry, typeName } from "../values/types";
import type { Value } from "../values/value";

function collection(value: Value, method: string): StarlarkSet {
  if (value instanceof StarlarkSet) return value;
  if (isIterable(value)) return new StarlarkSet(elements(value));
  fail(`for ${method} argument got value of type '${typeName(value)}', want a collection of hashable elements`);
}

/** A method that returns a new set, and its twin that changes the set in place. */
function operation(name: string, inPlaceName: string, update: SetUpdate, signature: "*others" | "other, /") {
  const apply = (method: string, set: StarlarkSet, others: Value) => {
    set.checkMutable();
    for (const other of signature === "*others" ? (others as Value[]) : [others])
      update(set, collection(other, method));
    return set;
  };
  return {
    [name]: [signature, (set, others: Value) => apply(name, new StarlarkSet(set), others)],
    [inPlaceName]: [signature, (set, others: Value) => void apply(inPlaceName, set, others)],
  } satisfies Record<string, MethodEntry<StarlarkSet>>;
}

function isSubset(part: StarlarkSet, whole: StarlarkSet): boolean {
  return part.size <= whole.size && elements(part).every((element) => whole.has(element));
}

function pop(set: StarlarkSet): Value {
  const element = set.shift();
  return element === undefined ? fail("set is empty") : element;
}

function remove(set: StarlarkSet, element: Value): void {
  if (!set.delete(element)) fail(`element ${repr(element)} not found in set`);
}

export const setMembers: Members<StarlarkSet> = {
  methods: {
    add: ["element, /", (set, element: Value) => void set.add(element)],
    clear: ["", (set) => set.clear()],
    discard: ["element, /", (set, element: Value) => void set.delete(element)],
    isdisjoint: [
      "other, /",
      (set, other: Value) => !elements(collection(other, "isdisjoint")).some((element) => set.has(element)),
    ],
    issubset: ["other, /", (set, other: Value) => isSubset(set, collection(other, "issubset"))],
    issuperset: ["other, /", (set, other: Value) => isSubset(collection(other, "issuperset"), set)],
    pop: ["", pop],
    remove: ["element, /", remove],
    ...operation("union", "update", addAll, "*others"),
    ...operation("intersection", "intersection_update", retainAll, "*others"),
    ...operation("difference", "difference_update", removeAll, "*others"),
    ...operation("symmetric_difference", "symmetric_difference_update", toggleAll, "other, /"),
  },
};
