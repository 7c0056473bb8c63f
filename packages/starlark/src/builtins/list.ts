import { repr } from "../operations/print";
import { append, clamp, elements, extend, indexOf, position, removeLast } from "../operations/sequences";
import { fail } from "../runtime/error";
import { checkSize, spend } from "../runtime/limits";
import { checkListIsMutable } from "../runtime/mutation";
import { toInt32 } from "../values/int";
import type { Members } from "../values/types";
import type { Int, Value } from "../values/value";

/** An optional `start` or `end` argument, as a position within `size`. */
export function boundOf(bound: Int | null | undefined, what: string, size: number, absent: number): number {
  return bound === undefined || bound === null ? absent : clamp(toInt32(bound, what), size);
}

function find(list: Value[], item: Value, start?: Int | null, end?: Int | null): number {
  const size = list.length;
  const found = indexOf(list, item, boundOf(start, "start", size, 0), boundOf(end, "end", size, size));
  return found >= 0 ? found : fail(`item ${repr(item)} not found in list`);
}

function removeAt(list: Value[], at: number): Value {
  if (at === list.length - 1) return removeLast(list);
  checkListIsMutable(list);
  spend((list.length - at) >>> 6);
  return at === 0 ? list.shift()! : list.splice(at, 1)[0];
}

function insert(list: Value[], index: Int, item: Value): void {
  const at = clamp(toInt32(index, "index"), list.length);
  checkListIsMutable(list);
  checkSize(list.length + 1, "list");
  spend((list.length - at) >>> 6);
  list.splice(at, 0, item);
}

function clear(list: Value[]): void {
  checkListIsMutable(list);
  list.length = 0;
}

export const listMembers: Members<Value[]> = {
  methods: {
    append: ["item, /", append],
    clear: ["", clear],
    extend: ["items, /", (list, items: Value) => extend(list, elements(items))],
    index: ["x, /, start?: int|NoneType, end?: int|NoneType", find],
    insert: ["index: int, item, /", insert],
    pop: ["i?: int|NoneType, /", (list, i?: Int | null) => removeAt(list, position(i ?? -1, list.length, "i"))],
    remove: ["x, /", (list, item: Value) => void removeAt(list, find(list, item))],
  },
};
