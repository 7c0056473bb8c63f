import { fail } from "../runtime/error";
import { allocate, checkSize, spend } from "../runtime/limits";
import { checkListIsMutable, checkNotIterated, failFrozen } from "../runtime/mutation";
import { Dict } from "../values/dict";
import { toInt32 } from "../values/int";
import { StarlarkSet } from "../values/set";
import { fromBytes, hasCutBytes, toBytes } from "../values/text";
import { typeName, typeOf } from "../values/types";
import { type Float, isInt, isList, Range, Tuple, type Value } from "../values/value";
import { equals } from "./compare";
import { repr } from "./print";

export function truth(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return !!value;
  if (Array.isArray(value)) return value.length > 0;
  const { kind, spec } = typeOf(value);
  if (spec.truth) return spec.truth(value);
  if (kind === "float") return (value as Float).value !== 0;
  return kind === "host" || length(value) !== 0;
}

/** What `len` gives, or undefined for a value that has no length. */
export function length(value: Value): number | undefined {
  if (isList(value)) return value.length;
  if (typeof value === "string") return toBytes(value).length;
  if (value instanceof Dict || value instanceof StarlarkSet) return value.size;
  if (value instanceof Tuple || value instanceof Range) return value.length;
  const { spec } = typeOf(value);
  return spec.length?.(value) ?? spec.elements?.(value).length;
}

/** The items of a list (uncopied), tuple or range. */
export function asSequence(value: unknown): readonly Value[] | undefined {
  if (isList(value)) return value;
  if (value instanceof Tuple) return value.items;
  if (!(value instanceof Range)) return undefined;
  allocate(value.length, "list");
  const items: number[] = [];
  for (let i = 0; i < value.length; i++) items.push(value.at(i));
  return items;
}

/** A dict (uncopied), or the entries of a value that is like one. */
export function asMapping(value: Value): Dict | undefined {
  return value instanceof Dict ? value : typeOf(value).spec.mapping?.(value);
}

export function isIterable(value: unknown): boolean {
  const { kind, spec } = typeOf(value);
  return (
    kind === "list" || kind === "tuple" || kind === "dict" || kind === "range" || kind === "set" || !!spec.elements
  );
}

/** The elements of an iterable. A list is returned uncopied. */
export function elements(value: Value): readonly Value[] {
  if (isList(value)) return value;
  if (value instanceof Dict || value instanceof StarlarkSet) {
    allocate(value.size, "list");
    return value instanceof Dict ? [...value.keys()] : [...value];
  }
  return asSequence(value) ?? typeOf(value).spec.elements?.(value) ?? fail(`type '${typeName(value)}' is not iterable`);
}

/** A new, mutable list. Spreading is used because `slice` is very slow on a frozen array. */
export function copyList(items: readonly Value[]): Value[] {
  allocate(items.length, "list");
  return [...items];
}

export function append(list: Value[], item: Value): void {
  checkNotIterated(list, "list");
  checkSize(list.length + 1, "list");
  try {
    // V8 inlines this store, where it would call `push` for lists of mixed kinds.
    list[list.length] = item;
  } catch (error) {
    // Asking first whether it is frozen would cost more than the push.
    if (Object.isExtensible(list)) throw error;
    failFrozen("list");
  }
}

/** The list must not be empty. */
export function removeLast(list: Value[]): Value {
  checkNotIterated(list, "list");
  try {
    return list.pop()!;
  } catch {
    failFrozen("list");
  }
}

export function extend(list: Value[], items: readonly Value[]): void {
  checkListIsMutable(list);
  const count = items.length;
  checkSize(list.length + count, "list");
  allocate(count, "list");
  for (let i = 0; i < count; i++) list.push(items[i]);
}

/** Checks an index, which counts from the end if negative. */
export function position(key: Value, size: number, what = "sequence index"): number {
  const index = toInt32(key, what);
  if (index < -size || index >= size) fail(`index out of range (index is ${index}, but sequence has ${size} elements)`);
  return index < 0 ? index + size : index;
}

/** `value[key]` */
export function index(value: Value, key: Value): Value {
  if (isList(value)) return value[position(key, value.length)] ?? null;
  if (value instanceof Dict) {
    const found: Value | undefined = value.get(key);
    return found !== undefined ? found : fail(`key ${repr(key)} not found in dictionary`);
  }
  if (typeof value === "string") {
    const bytes = toBytes(value);
    return fromBytes(bytes[position(key, bytes.length, "string index")]);
  }
  if (value instanceof Tuple) return value.items[position(key, value.length)];
  if (value instanceof Range) return value.at(position(key, value.length));
  const { spec, name } = typeOf(value);
  return spec.index ? (spec.index(value, key) ?? null) : fail(`type '${name}' has no operator [](${typeName(key)})`);
}

/** `container[key] = item` */
export function setIndex(container: Value, key: Value, item: Value): void {
  if (container instanceof Dict) return void container.set(key, item);
  if (!isList(container)) {
    fail(`can only assign an element in a dictionary or a list, not in a '${typeName(container)}'`);
  }
  const at = position(key, container.length, "list index");
  checkListIsMutable(container);
  container[at] = item;
}

export function indexOf(items: readonly Value[], item: Value, start = 0, end = items.length): number {
  spend(items.length >>> 6);
  if (typeof item === "string" && end === items.length) return items.indexOf(item, start);
  for (let i = start; i < end; i++) if (equals(items[i], item)) return i;
  return -1;
}

/** `item in container` */
export function contains(container: Value, item: Value, operator = "in"): boolean {
  if (container instanceof Dict || container instanceof StarlarkSet) return container.has(item);
  if (isList(container)) return indexOf(container, item) >= 0;
  if (typeof container === "string") {
    if (typeof item !== "string") fail(`'in <string>' requires string as left operand, not '${typeName(item)}'`);
    spend(container.length >>> 8);
    return hasCutBytes(item) ? toBytes(container).includes(toBytes(item)) : container.includes(item);
  }
  if (container instanceof Tuple) return indexOf(container.items, item) >= 0;
  if (container instanceof Range) {
    const at = isInt(item) ? (Number(item) - container.start) / container.step : -1;
    return Number.isInteger(at) && at >= 0 && at < container.length;
  }
  const { spec, name } = typeOf(container);
  if (spec.contains) return spec.contains(container, item);
  return truth(
    spec.binary?.(container, "in", item, false) ??
      fail(`unsupported binary operation: ${typeName(item)} ${operator} ${name}`),
  );
}

/** Clamps a slice bound, which counts from the end if negative. */
export function clamp(bound: number, size: number, lowest = 0): number {
  return Math.max(lowest, Math.min(bound < 0 ? bound + size : bound, size + lowest));
}

/** `value[from:to:by]`, with None for a part that is left out. */
export function slice(value: Value, from: Value, to: Value, by: Value): Value {
  const whole = sliceable(value);
  const step = by === null ? 1 : toInt32(by, "slice step");
  if (step === 0) fail("slice step cannot be zero");
  const size = whole.length;
  const lowest = step > 0 ? 0 : -1;
  const first = from === null ? (step > 0 ? 0 : size - 1) : clamp(toInt32(from, "start index"), size, lowest);
  const last = to === null ? (step > 0 ? size : -1) : clamp(toInt32(to, "stop index"), size, lowest);
  const start = step > 0 ? first : Math.max(first, last);
  const stop = step > 0 ? Math.max(first, last) : last;
  if (whole instanceof Range) return new Range(whole.at(start), whole.at(stop), whole.step * step);
  if (typeof whole === "string" && step === 1) {
    return whole === value ? whole.slice(start, stop) : fromBytes(whole.slice(start, stop));
  }
  allocate((stop - start) / step, "list");
  const items: Value[] = [];
  for (let i = start; step > 0 ? i < stop : i > stop; i += step) items.push(whole[i]);
  return typeof whole === "string" ? fromBytes(items.join("")) : value instanceof Tuple ? new Tuple(items) : items;
}

function sliceable(value: Value): string | Range | readonly Value[] {
  if (typeof value === "string") return toBytes(value);
  if (value instanceof Range) return value;
  const { spec, name } = typeOf(value);
  const sequence = spec.index && !spec.mapping ? spec.elements?.(value) : undefined;
  return asSequence(value) ?? sequence ?? fail(`invalid slice operand: ${name}`);
}
