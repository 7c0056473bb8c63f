import { Dict } from "./dict";
import { normalizeInt } from "./int";
import { StarlarkSet } from "./set";
import { typeOf } from "./types";
import { Float, isPlainObject, Tuple, type Value } from "./value";

type Shape = "list" | "tuple" | "dict" | "set";

interface Container {
  readonly shape: Shape;
  /** For a dict, keys and values by turns. */
  readonly children: readonly unknown[];
  readonly parents: Container[];
  /** Set once it is known to need converting. */
  copy: Value[] | Tuple | Dict | StarlarkSet | undefined;
}

/**
 * Makes a TypeScript value a Starlark one, and returns the same object when it already is one all the way down.
 * Plain objects and Maps become dicts. Instances of other classes pass as they are, and are opaque to Starlark.
 */
export function adopt(value: unknown): Value {
  if (Array.isArray(value) && isFlatList(value)) return value;
  if (!shapeOf(value)) return adoptAtom(value);
  const shallow = isPlainObject(value) && typeOf(value).kind === "foreign" ? shallowDict(value) : undefined;
  if (shallow) return shallow;
  const containers = survey(value as object);
  const convert = (child: unknown): Value => {
    const container = containers.get(child);
    return container ? (container.copy ?? (child as Value)) : adoptAtom(child);
  };
  // Sequences first: a tuple must be whole before it is hashed as a key.
  for (const { copy, children } of containers.values()) {
    const items = copy instanceof Tuple ? (copy.items as Value[]) : copy;
    if (Array.isArray(items)) for (const child of children) items.push(convert(child));
  }
  for (const { copy, children } of containers.values()) {
    if (copy instanceof StarlarkSet) for (const child of children) copy.add(convert(child));
    if (!(copy instanceof Dict)) continue;
    for (let i = 0; i < children.length; i += 2) copy.put(convert(children[i]), convert(children[i + 1]));
  }
  return convert(value);
}

/** The usual object holds atoms and flat lists, and needs no survey. */
function shallowDict(object: Readonly<Record<string, unknown>>): Dict | undefined {
  const dict = new Dict();
  for (const key of Object.keys(object)) {
    const child = object[key];
    if (!shapeOf(child)) dict.put(key, adoptAtom(child));
    else if (Array.isArray(child) && isFlatList(child)) dict.put(key, child as Value[]);
    else return undefined;
  }
  return dict;
}

function isFlatList(items: readonly unknown[]): boolean {
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== "string" && (shapeOf(item) || !isAdoptedAtom(item))) return false;
  }
  return true;
}

function isAdoptedAtom(value: unknown): boolean {
  return Object.is(adoptAtom(value), value);
}

function adoptAtom(value: unknown): Value {
  if (typeof value === "number") {
    if (Number.isSafeInteger(value)) return value + 0;
    return Number.isInteger(value) ? BigInt(value) : new Float(value);
  }
  if (typeof value === "bigint") return normalizeInt(value);
  return typeof value === "symbol" ? (Object(value) as object) : ((value ?? null) as Value);
}

function shapeOf(value: unknown): Shape | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const { kind } = typeOf(value);
  if (kind === "list" || kind === "tuple" || kind === "dict" || kind === "set") return kind;
  if (kind !== "foreign") return undefined;
  if (isPlainObject(value)) return "dict";
  const tag = Object.prototype.toString.call(value);
  return tag === "[object Map]" ? "dict" : tag === "[object Set]" ? "set" : undefined;
}

function childrenOf(value: object, shape: Shape): readonly unknown[] {
  if (shape === "list") return value as unknown[];
  if (shape !== "dict") return [...(value as Iterable<unknown>)];
  return (isPlainObject(value) ? Object.entries(value) : [...(value as Map<unknown, unknown>)]).flat();
}

/** Finds every container under the root, and gives an empty copy to each that holds or is something foreign. */
function survey(root: object): Map<unknown, Container> {
  const containers = new Map<unknown, Container>();
  const foreign: Container[] = [];
  const visit = (value: object, shape: Shape): Container => {
    const container: Container = { shape, children: childrenOf(value, shape), parents: [], copy: undefined };
    containers.set(value, container);
    if (typeOf(value).kind === "foreign") foreign.push(container);
    return container;
  };
  visit(root, shapeOf(root)!);
  for (const container of containers.values()) {
    for (const child of container.children) {
      const shape = shapeOf(child);
      if (shape) (containers.get(child) ?? visit(child as object, shape)).parents.push(container);
      else if (!isAdoptedAtom(child)) foreign.push(container);
    }
  }
  for (let container = foreign.pop(); container; container = foreign.pop()) {
    if (container.copy) continue;
    container.copy = emptyOf(container.shape);
    for (const parent of container.parents) foreign.push(parent);
  }
  return containers;
}

function emptyOf(shape: Shape): Container["copy"] {
  return shape === "list" ? [] : shape === "tuple" ? new Tuple([]) : shape === "dict" ? new Dict() : new StarlarkSet();
}
