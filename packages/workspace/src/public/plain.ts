import { Depset, File, Label } from "@rulesim/model";
import {
  asSequence,
  Dict,
  Float,
  isPlainObject,
  isRecord,
  repr,
  RulesimError,
  StarlarkSet,
  elements,
} from "@rulesim/starlark";

/**
 * A copy as plain data, to compare or to write as JSON. Dicts, structs and providers of your own become objects; tuples,
 * sets and depsets become arrays; a label becomes its text, and a file its short path. Anything else is kept.
 */
export function toPlain(value: unknown): unknown {
  return convert(value, new Set());
}

function convert(value: unknown, open: Set<unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Float) return value.value;
  if (value instanceof Label) return value.toString();
  if (value instanceof File) return value.shortPath;
  if (open.has(value)) throw new RulesimError("toPlain() cannot copy a value that contains itself");
  open.add(value);
  const items = itemsOf(value)?.map((item) => convert(item, open));
  const entries = entriesOf(value)?.map(([key, item]) => [keyText(key), convert(item, open)] as const);
  open.delete(value);
  return items ?? (entries ? Object.fromEntries(entries) : value);
}

function itemsOf(value: object): readonly unknown[] | undefined {
  if (value instanceof Depset) return value.toList();
  return value instanceof StarlarkSet ? elements(value) : asSequence(value);
}

function entriesOf(value: object): (readonly [unknown, unknown])[] | undefined {
  if (value instanceof Dict || value instanceof Map) return [...(value as Iterable<[unknown, unknown]>)];
  return isRecord(value) || isPlainObject(value) ? Object.entries(value) : undefined;
}

const keyText = (key: unknown): string => (typeof key === "string" || key instanceof Label ? String(key) : repr(key));
