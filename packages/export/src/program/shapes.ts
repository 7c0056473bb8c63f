import ts from "typescript";
import type { Sources } from "./compiler";
import { isWrapper } from "./nodes";

/**
 * What a value is in Starlark. A plain object is a dict there, as it is when rulesim hands one to a .bzl file. A
 * `record` has fields: a struct, a provider or a value of the API. `either` is a type that both pass through.
 */
export type Shape =
  | "string"
  | "number"
  | "boolean"
  | "null"
  | "undefined"
  | "list"
  | "map"
  | "set"
  | "iterable"
  | "object"
  | "record"
  | "either"
  | "function"
  | "unknown";

/** The API's types that stand for plain objects of the user's. */
const PLAIN_API_TYPES =
  /Options$|Arguments$|^(?:ArgumentsOf|Attributes|DictLike|ExistingRule|GivenValues|Kept|LoadedValues|MacroValues|Mapping|Plain|TargetAttribute|TestAttributes|macro)$/;

const BUILT_IN_SHAPES: readonly [RegExp, Shape][] = [
  [/^(?:Readonly)?Map$/, "map"],
  [/^(?:Readonly)?Set$/, "set"],
  [/^(?:Readonly|Concat)?Array$|Iterator$/, "list"],
  [/^Iterable$/, "iterable"],
  [/^Function$/, "function"],
];

const PRIMITIVES: readonly [ts.TypeFlags, Shape][] = [
  [ts.TypeFlags.StringLike, "string"],
  [ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike, "number"],
  [ts.TypeFlags.BooleanLike, "boolean"],
  [ts.TypeFlags.Null, "null"],
  [ts.TypeFlags.VoidLike, "undefined"],
  [ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive | ts.TypeFlags.Instantiable, "unknown"],
];

/** The name of the class, interface, type or variable at the top of a file that holds a declaration. */
export function ownerName(declaration: ts.Node): string {
  const top = ts.findAncestor(declaration, (node) => {
    if (ts.isVariableDeclaration(node)) return ts.isSourceFile(node.parent.parent.parent);
    return node.parent !== undefined && ts.isSourceFile(node.parent);
  });
  const name = top && ts.getNameOfDeclaration(top as ts.Declaration);
  // Bundled declarations tell namesakes apart with a suffix.
  return name && ts.isIdentifier(name) ? name.text.replace(/\$\d+$/, "") : "";
}

/** Says what the compiler's types are in Starlark. */
export class Shapes {
  private readonly checker: ts.TypeChecker;
  /** Types of the user's, by what flows into them. */
  readonly holdRecords = new Set<object>();
  readonly holdObjects = new Set<object>();

  constructor(private readonly sources: Sources) {
    this.checker = sources.checker;
  }

  /** A cast to `any` says nothing, so the type beneath it counts. */
  typeOf(node: ts.Node): ts.Type {
    const type = this.checker.getTypeAtLocation(node);
    // The compiler does not see that a callback has assigned to a variable, and still takes it for undefined.
    const variable =
      ts.isIdentifier(node) && this.present(type).length === 0 ? this.checker.getSymbolAtLocation(node) : undefined;
    if (variable && variable.flags & ts.SymbolFlags.Variable) return this.checker.getTypeOfSymbol(variable);
    return isWrapper(node) && type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)
      ? this.typeOf(node.expression)
      : type;
  }

  /** The members of a union, with type parameters replaced by what they are known to be. */
  alternatives(type: ts.Type): readonly ts.Type[] {
    const known = type.flags & ts.TypeFlags.Instantiable ? (this.checker.getBaseConstraintOfType(type) ?? type) : type;
    if (known.flags & ts.TypeFlags.Never) return [];
    return known.isUnion() ? known.types.flatMap((member) => this.alternatives(member)) : [known];
  }

  /** The alternatives other than null and undefined. */
  present(type: ts.Type): ts.Type[] {
    return this.alternatives(type).filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)));
  }

  all(type: ts.Type): Set<Shape> {
    return new Set(this.alternatives(type).map((member) => this.ofMember(member)));
  }

  /** The one shape that a value has when it is not null or undefined. */
  of(type: ts.Type): Shape {
    const shapes = new Set(this.present(type).map((member) => this.ofMember(member)));
    if (shapes.size === 1) return [...shapes][0];
    const areAll = (...allowed: Shape[]) => shapes.size > 0 && [...shapes].every((shape) => allowed.includes(shape));
    return areAll("object", "map") ? "map" : areAll("object", "record", "either") ? "either" : "unknown";
  }

  at(node: ts.Node): Shape {
    return this.of(this.typeOf(node));
  }

  mayBeAbsent(type: ts.Type): boolean {
    const shapes = this.all(type);
    return shapes.has("null") || shapes.has("undefined") || shapes.has("unknown");
  }

  /** The name of the API's type that this is, such as `Label`. */
  apiName(type: ts.Type): string | undefined {
    const names = new Set(this.present(type).map((member) => this.apiNamesOf(member)[0]));
    return names.size === 1 ? [...names][0] : undefined;
  }

  /** The type of what a list, a set or an iterator holds. */
  element(type: ts.Type): ts.Type {
    const present = this.checker.getNonNullableType(this.checker.getBaseConstraintOfType(type) ?? type);
    return present.getNumberIndexType() ?? this.typeArguments(present)[0] ?? this.checker.getUnknownType();
  }

  typeArguments(type: ts.Type): readonly ts.Type[] {
    const isReference =
      type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    return isReference ? this.checker.getTypeArguments(type as ts.TypeReference) : [];
  }

  /** The named properties of every alternative. */
  properties(type: ts.Type): ts.Symbol[] {
    const all = this.present(type).flatMap((member) => member.getProperties());
    return [
      ...new Map(all.filter(({ name }) => !name.startsWith("__@")).map((symbol) => [symbol.name, symbol])).values(),
    ];
  }

  property(type: ts.Type, name: string): ts.Symbol | undefined {
    return this.properties(type).find((symbol) => symbol.name === name);
  }

  /** Whether every value of a type has the property. */
  alwaysHas(type: ts.Type, name: string): boolean {
    return this.present(type).every((member) => {
      const property = member.getProperty(name);
      return property !== undefined && !(property.flags & ts.SymbolFlags.Optional);
    });
  }

  hasAnyKey(type: ts.Type): boolean {
    return this.present(type).some((member) => this.checker.getIndexInfosOfType(member).length > 0);
  }

  /** What stands for a type in the sets of flows: the compiler makes several types of one literal. */
  identity(type: ts.Type): object {
    const declaration = type.getSymbol()?.declarations?.[0];
    return declaration && this.sources.originOf(declaration) === "workspace" ? declaration : type;
  }

  private apiNamesOf(type: ts.Type): string[] {
    if (type.isIntersection()) return type.types.flatMap((part) => this.apiNamesOf(part));
    const declaration = type.getSymbol()?.declarations?.[0];
    const origin = declaration && this.sources.originOf(declaration);
    if (declaration && origin === "rulesim") return [ownerName(declaration)];
    if (origin === "workspace") return (type.getBaseTypes() ?? []).flatMap((base) => this.apiNamesOf(base));
    // `Pick<RuleContext, ...>` and its like have the properties of what they were made from.
    const inherited =
      declaration && ts.isMappedTypeNode(declaration) ? type.getProperties()[0]?.declarations?.[0] : undefined;
    return inherited && this.sources.originOf(inherited) === "rulesim" ? [ownerName(inherited)] : [];
  }

  private ofMember(type: ts.Type): Shape {
    const parts = type.isIntersection() ? type.types.flatMap((part) => this.alternatives(part)) : [type];
    const known = parts.map((part) => this.builtInShape(part)).filter((shape) => shape !== "unknown");
    if (known.length === 0) return "unknown";
    const shape = known.find(Boolean);
    if (shape) return shape;
    const apiNames = this.apiNamesOf(type);
    if (apiNames.some((name) => !PLAIN_API_TYPES.test(name)) && !this.isCallable(type, apiNames)) return "record";
    if (type.getCallSignatures().length > 0) return "function";
    if (parts.every((part) => this.isEmptyType(part))) return "unknown";
    if (!this.holdRecords.has(this.identity(type))) return "object";
    return this.holdObjects.has(this.identity(type)) ? "either" : "record";
  }

  private isCallable(type: ts.Type, apiNames: readonly string[]): boolean {
    return type.getCallSignatures().length > 0 && !apiNames.includes("Untyped");
  }

  /** `{}` as a type, which is what `unknown` becomes once it is known not to be null. */
  private isEmptyType(type: ts.Type): boolean {
    return type.getProperties().length === 0 && !this.hasAnyKey(type) && !type.getSymbol()?.declarations?.length;
  }

  private builtInShape(type: ts.Type): Shape | undefined {
    const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
    if (primitive) return primitive[1];
    if (this.checker.isArrayType(type) || this.checker.isTupleType(type)) return "list";
    const symbol = type.getSymbol();
    const declaration = symbol?.declarations?.[0];
    if (!declaration || this.sources.originOf(declaration) !== "javascript") return undefined;
    return BUILT_IN_SHAPES.find(([pattern]) => pattern.test(symbol.name))?.[1];
  }
}
