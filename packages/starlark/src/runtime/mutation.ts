import { fail } from "./error";

/** The values that running loops iterate over, innermost last. Kept here so that a list can be a bare array. */
export const iterated: unknown[] = [];

export function checkNotIterated(value: object, type: string): void {
  for (let i = iterated.length - 1; i >= 0; i--) {
    if (iterated[i] === value) fail(`${type} value is temporarily immutable due to active for-loop iteration`);
  }
}

export function failFrozen(type: string): never {
  fail(`trying to mutate a frozen ${type} value`);
}

export function checkListIsMutable(list: readonly unknown[]): void {
  if (!Object.isExtensible(list)) failFrozen("list");
  checkNotIterated(list, "list");
}
