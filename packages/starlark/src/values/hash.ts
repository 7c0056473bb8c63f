import { fail } from "../runtime/error";
import { spend } from "../runtime/limits";
import type { Dict } from "./dict";
import { isImmutable } from "./freeze";
import { normalizeInt } from "./int";
import type { StarlarkRecord } from "./record";
import type { StarlarkSet } from "./set";
import { TextBuffer } from "./text-buffer";
import { type Type, typeOf } from "./types";
import type { Tuple } from "./value";

/** Starts the key of a compound value. No Starlark string holds a lone high surrogate, so none can collide. */
const COMPOUND = "\ud800(";
/** Paths shorter than this are not checked for cycles. */
const SHALLOW = 32;

const serialNumbers = new WeakMap<object, number>();
const primitiveSerialNumbers = new Map<unknown, number>();
let nextSerialNumber = 0;

/**
 * Equal values give identical keys, fit for a JavaScript Map or Set. Strings, ints and objects compared by identity
 * are their own key. Lists, dicts and sets are accepted only with `allowFrozen`, for a value known to be immutable.
 */
export function hashKey(value: unknown, allowFrozen = false): unknown {
  if (typeof value === "string") return value;
  const type = typeOf(value);
  if (type.kind === "float") return floatKey(Number(value));
  checkHashable(value, type, allowFrozen);
  return isCompound(type) ? COMPOUND + encode(value, allowFrozen) : value;
}

function floatKey(value: number): unknown {
  if (Number.isNaN(value)) return `${COMPOUND}nan`;
  return Number.isInteger(value) ? normalizeInt(BigInt(value)) : value;
}

function isCompound({ kind, spec }: Type): boolean {
  if (kind === "host") return spec.parts !== undefined;
  return kind === "tuple" || kind === "record" || kind === "list" || kind === "dict" || kind === "set";
}

function checkHashable(value: unknown, type: Type, allowFrozen: boolean): void {
  const { kind } = type;
  const isContainer = kind === "list" || kind === "dict" || kind === "set";
  const hashable = isContainer ? allowFrozen : type.spec.hashable !== false && type.spec.immutable?.(value) !== false;
  if (!hashable) fail(`unhashable type: '${type.name}'`);
}

function serialNumber(value: unknown): number {
  const numbers = (Object(value) === value ? serialNumbers : primitiveSerialNumbers) as Map<unknown, number>;
  let found = numbers.get(value);
  if (found === undefined) numbers.set(value, (found = nextSerialNumber++));
  return found;
}

interface OpenValue {
  readonly value: unknown;
  readonly parts: readonly unknown[];
  readonly allowFrozen: boolean;
  next: number;
}

/** Writes a compound value as text that no unequal value shares. */
function encode(root: unknown, allowFrozen: boolean): string {
  const open: OpenValue[] = [{ value: undefined, parts: [root], allowFrozen, next: 0 }];
  let deepPath: Set<unknown> | undefined;
  const text = new TextBuffer();
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.next === top.parts.length) {
      deepPath?.delete(top.value);
      open.pop();
      text.add(")");
      continue;
    }
    const value = top.parts[top.next++];
    const type = typeOf(value);
    checkHashable(value, type, top.allowFrozen);
    if (!isCompound(type)) {
      text.add(encodeAtom(type.kind === "float" ? floatKey(Number(value)) : value));
      continue;
    }
    if (open.length > SHALLOW) {
      if ((deepPath ??= new Set()).has(value)) fail(`unhashable type: '${type.name}' (it contains itself)`);
      deepPath.add(value);
    }
    // As in Bazel, a struct is hashable once all that it holds is frozen, though a frozen list alone is not.
    const isRecord = type.kind === "record";
    if (isRecord && !top.allowFrozen && !isImmutable(value)) fail(`unhashable type: '${type.name}'`);
    const parts = partsOf(value, type);
    open.push({ value, parts, allowFrozen: top.allowFrozen || isRecord, next: 0 });
    text.add(`${serialNumber(type.identity)}(`);
    spend(parts.length);
  }
  return text.finish();
}

function encodeAtom(atom: unknown): string {
  if (typeof atom === "string") return `"${atom.length}:${atom}`;
  return Object(atom) === atom || typeof atom === "symbol" ? `#${serialNumber(atom)},` : `${String(atom ?? null)},`;
}

function partsOf(value: unknown, type: Type): readonly unknown[] {
  if (type.spec.parts) return type.spec.parts(value);
  switch (type.kind) {
    case "tuple":
      return (value as Tuple).items;
    case "record":
      return Object.keys(value as object)
        .sort()
        .flatMap((name) => [name, (value as StarlarkRecord)[name]]);
    case "dict":
      return inKeyOrder([...(value as Dict)]);
    case "set":
      return inKeyOrder([...(value as StarlarkSet)].map((element) => [element]));
    default:
      return value as unknown[];
  }
}

/** Insertion order does not affect equality, so it must not affect the key. */
function inKeyOrder(entries: (readonly unknown[])[]): unknown[] {
  return entries
    .map((entry) => ({ entry, key: encodeAtom(hashKey(entry[0])) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .flatMap(({ entry }) => entry);
}
