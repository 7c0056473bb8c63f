import {
  defineType,
  hashKey,
  isImmutable,
  isRecord,
  RulesimError,
  tellInspector,
  typeName,
  type Value,
} from "@rulesim/starlark";
import { checkItems, Parameters } from "./runtime/parameters";
import { currentScope } from "./runtime/scope";

export const DEFAULT_MAX_DEPSET_DEPTH = 3500;
const ORDERS = ["default", "postorder", "preorder", "topological"] as const;
export type DepsetOrder = (typeof ORDERS)[number];

const NONE: readonly never[] = Object.freeze([]);
const FEW = 16;
const isEmpty = (set: Depset<unknown>) => set.isEmpty;
let lastWalk = 0;

/** An immutable set that shares its parts with the sets it was made from, and is flattened only on demand. */
export class Depset<T> {
  readonly order: DepsetOrder;
  /** @internal The Starlark type of the elements; undefined if there are none. */
  readonly elementType: string | undefined;
  /** @internal */
  readonly depth: number;
  /** @internal */
  readonly direct: readonly T[];
  /** @internal */
  readonly transitive: readonly Depset<T>[];
  private walk = 0;
  /** Once flattened, if it has few elements. A set of flags is often tiny, however deep it is nested. */
  #few: readonly T[] | undefined = undefined;

  private constructor(order: DepsetOrder, direct: readonly T[], transitive: readonly Depset<T>[]) {
    this.order = order;
    this.direct = direct;
    this.transitive = transitive;
    this.elementType = direct.length > 0 ? typeName(direct[0]) : transitive[0]?.elementType;
    let deepest = direct.length > 0 ? 1 : 0;
    for (let i = 0; i < transitive.length; i++) deepest = Math.max(deepest, transitive[i].depth);
    this.depth = direct.length + transitive.length > 1 ? deepest + 1 : deepest;
  }

  private static readonly empties = ORDERS.map((order) => new Depset<never>(order, NONE, NONE));

  /** @internal Unchecked, and it keeps `direct`, which must not change afterwards. */
  static of<T>(
    direct: readonly T[],
    transitive: readonly Depset<T>[] = NONE,
    order: DepsetOrder = "default",
  ): Depset<T> {
    const parts =
      transitive.length === 0
        ? NONE
        : transitive.some(isEmpty)
          ? transitive.filter((part) => !part.isEmpty)
          : transitive.slice();
    if (direct.length === 0) {
      if (parts.length === 0) return Depset.empties[ORDERS.indexOf(order)];
      if (parts[0].order === order && parts.every((part) => part === parts[0])) return parts[0];
    }
    // A topological set is walked backwards, where a repeat would otherwise displace the first mention.
    if (order === "topological") return new Depset(order, distinct(direct).reverse(), [...new Set(parts)].reverse());
    return new Depset(order, direct, parts);
  }

  get isEmpty(): boolean {
    return this.depth === 0;
  }

  /** @internal The element, if there is exactly one. It stops at the second, so a large set is not flattened. */
  get onlyElement(): T | undefined {
    let only: T | undefined;
    const parts = new Set<Depset<T>>([this]);
    for (const part of parts) {
      for (const element of part.direct) if ((only ??= element) !== element) return undefined;
      for (const next of part.transitive) parts.add(next);
    }
    return only;
  }

  /** Every element once, in this set's order. */
  toList(): T[] {
    const list = distinct(this.transitive.length === 0 ? this.direct : (this.#few ?? this.flatten()));
    if (this.depth > 2 && list.length <= FEW) this.#few ??= list.slice();
    return this.order === "topological" ? list.reverse() : list;
  }

  private flatten(): T[] {
    const walk = ++lastWalk;
    const found: T[] = [];
    const path: Depset<T>[] = [this];
    const nextPart = [0];
    while (path.length > 0) {
      const top = path.length - 1;
      const node = path[top];
      const position = nextPart[top]++;
      if (position === (node.order === "preorder" ? 0 : node.transitive.length)) {
        for (const element of node.direct) found.push(element);
      }
      if (position === node.transitive.length) {
        path.pop();
        nextPart.pop();
      } else if (node.transitive[position].walk !== walk) {
        const part = node.transitive[position];
        part.walk = walk;
        if (part.#few) found.push(...part.#few);
        else {
          path.push(part);
          nextPart.push(0);
        }
      }
    }
    return found;
  }
}

function distinct<T>(items: readonly T[]): T[] {
  if (items.length < 2) return items.length === 0 ? [] : [items[0]];
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** A record's key is costly, and each target that links a library flattens that library's record again. */
const recordKeys = new WeakMap<object, unknown>();

function keyOf(item: unknown): unknown {
  if (typeof item === "string") return item;
  if (!isRecord(item)) return hashKey(item, true);
  if (!recordKeys.has(item)) recordKeys.set(item, hashKey(item, true));
  return recordKeys.get(item);
}

export interface DepsetOptions<T> {
  transitive?: readonly Depset<T>[];
  order?: DepsetOrder;
}

const OPTIONS = new Parameters<DepsetOptions<unknown>>("depset", "order?: string, transitive?: sequence");

export function depset<T>(direct?: readonly T[], options?: DepsetOptions<T>): Depset<T> {
  if (direct !== undefined && !Array.isArray(direct)) {
    throw new RulesimError(
      `in call to depset(), parameter 'direct' got value of type '${typeName(direct)}', want 'sequence'`,
    );
  }
  const { transitive, order } = options ? (OPTIONS.check(options) as DepsetOptions<T>) : ({} as DepsetOptions<T>);
  return checkedDepset(direct ?? NONE, transitive ?? NONE, order ?? "default");
}

/** What `depset()` does in either language, once its arguments are lists. */
export function checkedDepset<T>(
  direct: readonly T[],
  transitive: readonly Depset<T>[],
  order: DepsetOrder,
): Depset<T> {
  if (!ORDERS.includes(order)) throw new RulesimError(`Invalid order: ${order}`);
  let elementType: string | undefined;
  // By index, as iterating over a frozen array allocates.
  for (let i = 0; i < direct.length; i++) {
    const element = direct[i];
    const type = typeName(element);
    // Bazel never counts these two as immutable.
    const isFixed = type !== "range" && type !== "builtin_function_or_method" && isImmutable(element);
    if (type === "list" || type === "dict" || !isFixed) {
      const problem = isFixed ? `depsets cannot contain items of type '${type}'` : undefined;
      throw new RulesimError(problem ?? "depset elements must not be mutable values");
    }
    elementType = joinTypes(elementType, type);
  }
  checkItems(transitive, "depset", "transitive");
  for (let i = 0; i < transitive.length; i++) {
    const part = transitive[i];
    if (part.elementType === undefined) continue;
    elementType = joinTypes(elementType, part.elementType);
    if (order !== part.order && order !== "default" && part.order !== "default") {
      throw new RulesimError(`Order '${order}' is incompatible with order '${part.order}'`);
    }
  }
  const result = Depset.of(direct.length === 0 ? NONE : direct.slice(), transitive, order);
  const limit = currentScope()?.environment.maxDepsetDepth ?? DEFAULT_MAX_DEPSET_DEPTH;
  if (result.depth > limit) {
    throw new RulesimError(`depset depth ${result.depth} exceeds limit (${limit})`, {
      hint: "Collect the parts in a list and make one depset of them, or raise --nested_set_depth_limit.",
    });
  }
  tellInspector("depset made", result);
  return result;
}

function joinTypes(known: string | undefined, next: string): string {
  if (known === undefined || known === next) return next;
  throw new RulesimError(`cannot add an item of type '${next}' to a depset of '${known}'`);
}

/** Checks that a depset holds one Starlark type. `what` names it. */
export function checkDepset<T>(set: Depset<T>, type: string, what: string): Depset<T> {
  if (set.elementType === undefined || set.elementType === type) return set;
  throw new RulesimError(`for '${what}', got a depset of '${set.elementType}', expected a depset of '${type}'`);
}

/** A parameter that takes either a list or a depset. */
export function toDepset<T>(items: readonly T[] | Depset<T> | undefined, type: string, what: string): Depset<T> {
  if (items instanceof Depset) return checkDepset(items, type, what);
  return Depset.of(items ? [...checkItems(items, type, what)] : NONE);
}

function flattenForStarlark(set: Depset<Value>): Value[] {
  const items = set.toList();
  tellInspector("depset flattened", items);
  return items;
}

defineType<Depset<Value>>(Depset, {
  name: "depset",
  repr: (set, nested) => `depset(${nested(set.toList())}${set.order === "default" ? "" : `, order = "${set.order}"`})`,
  truth: (set) => !set.isEmpty,
  methods: { to_list: ["", flattenForStarlark] },
});
