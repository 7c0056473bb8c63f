import { allocate } from "../runtime/limits";
import type { Dict } from "../values/dict";
import { formatFloat } from "../values/float";
import type { StarlarkRecord } from "../values/record";
import type { StarlarkSet } from "../values/set";
import { compareStrings, quote } from "../values/text";
import { TextBuffer } from "../values/text-buffer";
import { type Type, typeOf } from "../values/types";
import type { Range, Tuple } from "../values/value";

/** A host type's `repr` prints what it holds by recursion, so the depth of those alone is bounded. */
const MAX_HOST_NESTING = 200;

/** A container being printed. */
interface Layout {
  readonly open: string;
  readonly items: readonly unknown[];
  /** The text that goes before an item. */
  before(index: number): string;
  readonly close: string;
}

/** The values being printed, outermost first. One that contains itself shows as `...` the second time. */
const path = new Set<unknown>();
let hostNesting = 0;

export function str(value: unknown): string {
  if (typeof value === "string") return value;
  return typeOf(value).spec.str?.(value) ?? repr(value);
}

/** A value as print() shows it. */
export function debugString(value: unknown): string {
  return typeOf(value).spec.debug?.(value) ?? str(value);
}

export function repr(value: unknown): string {
  const type = typeOf(value);
  const text = reprOfAtom(value, type);
  if (text === undefined) return reprOfContainer(value, type);
  allocate(text.length, "string");
  return text;
}

function reprOfAtom(value: unknown, type: Type): string | undefined {
  switch (type.kind) {
    case "string":
      return quote(value as string);
    case "int":
      return String(value);
    case "none":
      return "None";
    case "bool":
      return value ? "True" : "False";
    case "float":
      return formatFloat(Number(value));
    case "range": {
      const { start, stop, step } = value as Range;
      return step === 1 ? `range(${start}, ${stop})` : `range(${start}, ${stop}, ${step})`;
    }
    case "foreign":
      return typeof value === "function" ? `<function ${value.name || "lambda"}>` : "<opaque JavaScript value>";
  }
  if (path.has(value)) return "...";
  if (type.spec.repr) return reprOfHostValue(value, type);
  return type.kind === "host" ? `<${type.name}>` : undefined;
}

function reprOfHostValue(value: unknown, { spec }: Type): string | undefined {
  if (hostNesting === MAX_HOST_NESTING) return "...";
  hostNesting++;
  path.add(value);
  try {
    return spec.repr?.(value, repr);
  } finally {
    hostNesting--;
    path.delete(value);
  }
}

function reprOfContainer(root: unknown, rootType: Type): string {
  const open: { value: unknown; layout: Layout; next: number }[] = [];
  const text = new TextBuffer();
  const enter = (value: unknown, type: Type) => {
    const layout = layoutOf(value, type);
    open.push({ value, layout, next: 0 });
    path.add(value);
    return layout.open;
  };
  try {
    text.add(enter(root, rootType));
    for (let top = open.at(-1); top; top = open.at(-1)) {
      if (top.next === top.layout.items.length) {
        text.add(top.layout.close);
        path.delete(top.value);
        open.pop();
        continue;
      }
      text.add(top.layout.before(top.next));
      const item = top.layout.items[top.next++];
      const type = typeOf(item);
      text.add(reprOfAtom(item, type) ?? enter(item, type));
    }
    return text.finish();
  } finally {
    for (const { value } of open) path.delete(value);
  }
}

const comma = (index: number) => (index === 0 ? "" : ", ");
const commaOrColon = (index: number) => (index % 2 === 0 ? comma(index) : ": ");

function layoutOf(value: unknown, type: Type): Layout {
  switch (type.kind) {
    case "tuple": {
      const { items } = value as Tuple;
      return { open: "(", items, before: comma, close: items.length === 1 ? ",)" : ")" };
    }
    case "dict":
      return { open: "{", items: [...(value as Dict)].flat(), before: commaOrColon, close: "}" };
    case "set": {
      const items = [...(value as StarlarkSet)];
      return { open: items.length ? "set([" : "set(", items, before: comma, close: items.length ? "])" : ")" };
    }
    case "record": {
      const names = Object.keys(value as object).sort(compareStrings);
      const items = names.map((name) => (value as StarlarkRecord)[name]);
      return { open: "struct(", items, before: (index) => `${comma(index)}${names[index]} = `, close: ")" };
    }
    default:
      return { open: "[", items: value as unknown[], before: comma, close: "]" };
  }
}
