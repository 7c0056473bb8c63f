import type { Routine } from "../calls/routine";
import type { RulesimError } from "../runtime/error";
import { isWithheld } from "../runtime/vocabulary";
import type { Dict } from "./dict";
import { Float, Range, Tuple, type Value } from "./value";

export type MethodEntry<T> = readonly [signature: string, run: (self: T, ...args: never[]) => unknown];

export interface Members<T> {
  /** A getter that returns undefined yields None. dir() and hasattr() never call getters. */
  fields?: Record<string, (self: T) => Value | undefined>;
  /** `run` gets self, then one argument for each parameter. */
  methods?: Record<string, MethodEntry<T>>;
}

/** How Starlark sees a class of the host's. */
export interface TypeSpec<T> extends Members<T> {
  name: string;
  /** Default: `<name>`. */
  repr?(self: T, nested: (value: Value) => string): string;
  /** Default: repr. */
  str?(self: T): string;
  /** What print() and fail() show at top level. Default: str. */
  debug?(self: T): string;
  truth?(self: T): boolean;
  /** For by-value types: the parts that equality and hashing compare. Default: identity. */
  parts?(self: T): readonly Value[];
  /** Default: true. */
  hashable?: boolean;
  /** Default: true, so it is accepted as a depset element and as a key. */
  immutable?(self: T): boolean;
  compare?(self: T, other: T): number;
  /** Marks self frozen and returns what freezing must go on to, or undefined if it was frozen already. */
  freeze?(self: T): Iterable<Value> | undefined;
  /** Fields that are not known ahead. Consulted after `fields` and `methods`. */
  getField?(self: T, name: string): Value | undefined;
  fieldNames?(self: T): string[];
  /** For a type whose `getField` may throw. Default: whether `fieldNames` or `getField` has it. */
  hasField?(self: T, name: string): boolean;
  /** Default: fields cannot be assigned. */
  setField?(self: T, name: string, value: Value): void;
  noSuchField?(self: T, name: string): string;
  /** Asked before a missing field is reported: it may give a value after all, or add a hint to `refusal`. */
  recoverField?(self: T, name: string, refusal: RulesimError): Value | undefined;
  index?(self: T, key: Value): Value;
  contains?(self: T, key: Value): boolean;
  length?(self: T): number;
  /** For a type that is no dict, but that `dict()`, `|`, `**` and JSON take for one. */
  mapping?(self: T): Dict;
  elements?(self: T): readonly Value[];
  /** Returns undefined for an unsupported operation. */
  binary?(self: T, operator: string, other: Value, selfIsLeft: boolean): Value | undefined;
  /** Makes the value callable. */
  routine?(self: T): Routine;
}

/** The types that operations handle themselves. `host` goes by its spec; `foreign` is any other JavaScript value. */
export type Kind =
  | "none"
  | "bool"
  | "int"
  | "float"
  | "string"
  | "list"
  | "tuple"
  | "range"
  | "dict"
  | "set"
  | "record"
  | "host"
  | "foreign";

export type Member = ((self: unknown) => Value | undefined) | MethodEntry<unknown>;

/** A type's descriptor. Values find theirs under the symbol TYPE, so classes keep a clean TypeScript API. */
export class Type {
  name: string;
  spec: TypeSpec<unknown>;
  /** What two by-value objects must share to be equal. */
  identity: unknown = this;
  private readonly tables: Members<unknown>[];
  private members: Map<string, Member> | undefined;

  constructor(
    readonly kind: Kind,
    spec: TypeSpec<never>,
    private readonly parent?: Type,
  ) {
    this.name = spec.name;
    this.spec = spec as TypeSpec<unknown>;
    this.tables = [this.spec];
  }

  add<T>(members: Members<T>): void {
    this.tables.push(members as Members<unknown>);
    this.members = undefined;
  }

  /** One that the running thread has. */
  member(name: string): Member | undefined {
    const member = this.definedMember(name);
    return member === undefined || isWithheld(this.name, name) ? undefined : member;
  }

  definedMember(name: string): Member | undefined {
    return this.ownMembers().get(name) ?? this.parent?.definedMember(name);
  }

  memberNames(): string[] {
    const names = new Set([...this.ownMembers().keys(), ...(this.parent?.memberNames() ?? [])]);
    return [...names].filter((name) => !isWithheld(this.name, name));
  }

  private ownMembers(): Map<string, Member> {
    return (this.members ??= new Map(
      this.tables.flatMap((table) => Object.entries<Member>({ ...table.fields, ...table.methods })),
    ));
  }
}

export const TYPE = Symbol("starlark.type");

interface Typed {
  [TYPE]?: Type;
}

type Class<T> = { prototype: T };

export function attachType(holder: object, type: Type): Type {
  Object.defineProperty(holder, TYPE, { value: type, configurable: true, writable: true });
  return type;
}

const noneType = new Type("none", { name: "NoneType" });
const boolType = new Type("bool", { name: "bool" });
const intType = new Type("int", { name: "int" });
const floatType = attachType(Float.prototype, new Type("float", { name: "float" }));
export const stringType = new Type("string", { name: "string" });
export const listType = new Type("list", { name: "list" });
const foreignFunctionType = new Type("foreign", { name: "function" });
const foreignObjectType = new Type("foreign", { name: "opaque" });
attachType(Tuple.prototype, new Type("tuple", { name: "tuple" }));
attachType(Range.prototype, new Type("range", { name: "range", hashable: false }));

export function typeOf(value: unknown): Type {
  if (typeof value === "string") return stringType;
  if (typeof value === "object") {
    if (value === null) return noneType;
    return Array.isArray(value) ? listType : ((value as Typed)[TYPE] ?? foreignObjectType);
  }
  if (typeof value === "number") return Number.isInteger(value) ? intType : floatType;
  if (typeof value === "boolean") return boolType;
  if (typeof value === "function") return (value as Typed)[TYPE] ?? foreignFunctionType;
  if (typeof value === "bigint") return intType;
  return value === undefined ? noneType : foreignObjectType;
}

/** What `type(value)` returns. */
export function typeName(value: unknown): string {
  return typeOf(value).name;
}

/** The class's own descriptor. A subclass that had none gets one that extends its parent's. */
function ownType(prototype: object): Type {
  const found = (prototype as Typed)[TYPE];
  if (found && Object.hasOwn(prototype, TYPE)) return found;
  return attachType(prototype, new Type(found?.kind ?? "host", found?.spec ?? foreignObjectType.spec, found));
}

export function defineType<T>(type: Class<T>, spec: TypeSpec<T>): void {
  const prototype = type.prototype as object;
  if (!Object.hasOwn(prototype, TYPE)) return void attachType(prototype, new Type("host", spec));
  const described = ownType(prototype);
  described.name = spec.name;
  described.spec = spec as TypeSpec<unknown>;
  described.add(spec);
}

/** Adds Starlark members to a type defined elsewhere. Signatures are parsed on first use. */
export function addMembers<T>(type: Class<T>, members: Members<T>): void {
  ownType(type.prototype as object).add(members);
}

/** The member names of a class that `defineType` described. */
export function memberNames(type: Class<unknown>): string[] {
  return (type.prototype as Typed)[TYPE]?.memberNames().sort() ?? [];
}

/** A type for values with no class of their own, such as functions. `tag` marks one. */
export function createType<T extends object>(
  spec: TypeSpec<T>,
): { tag<U extends T>(value: U): U; is(value: unknown): value is T } {
  const type = new Type("host", spec);
  return {
    tag(value) {
      attachType(value, type);
      return value;
    },
    is: (value): value is T => typeOf(value) === type,
  };
}

class Namespace {}

/** A namespace such as `attr` or `native`. */
export function namespace(name: string, members: Record<string, Value>): object {
  const fields = Object.fromEntries(Object.keys(members).map((member) => [member, () => members[member]]));
  return createType({ name, fields }).tag(
    Object.defineProperties(new Namespace(), Object.getOwnPropertyDescriptors(members)),
  );
}
