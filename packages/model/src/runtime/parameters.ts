import {
  adopt,
  asSequence,
  type Dict,
  didYouMean,
  isCallable,
  isPlainObject,
  RulesimError,
  typeName,
} from "@rulesim/starlark";

/** Each analysis test is a rule of its own, so the same few names are asked for thousands of times. */
const camelCased = new Map<string, string>();

export function camelCase(name: string): string {
  let result = camelCased.get(name);
  if (result === undefined) {
    result = name.replace(/(?<=[a-z\d])_([a-z\d])/g, (_, c: string) => c.toUpperCase());
    camelCased.set(name, result);
  }
  return result;
}

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`);

interface Parameter {
  readonly key: string;
  readonly optional: boolean;
  readonly types: readonly string[] | undefined;
}

/**
 * One function's keyword parameters, for both languages: a Starlark signature whose parameters are,
 * in camelCase, the keys of a TypeScript options object.
 */
export class Parameters<Options extends object> {
  private parsed: Map<string, Parameter> | undefined;
  private keys: readonly string[] | undefined;
  private required: readonly string[] | undefined;

  constructor(
    readonly functionName: string,
    readonly signature: string,
  ) {}

  private get parameters(): Map<string, Parameter> {
    return (this.parsed ??= new Map(parseSignature(this.signature).map((parameter) => [parameter.key, parameter])));
  }

  /** The options for a Starlark call's bound arguments, from `start` on. */
  collect(args: readonly unknown[], start = 0, keepsNone = true): Options {
    const keys = (this.keys ??= [...this.parameters.keys()]);
    const options: Record<string, unknown> = {};
    for (let i = 0; i < keys.length; i++) {
      const value = args[start + i];
      if (value !== undefined && (keepsNone || value !== null)) options[keys[i]] = value;
    }
    return options as Options;
  }

  /** What `check` would make of those options. Starlark has checked their types against the same signature. */
  collectChecked(args: readonly unknown[], start = 0): Options {
    return this.collect(args, start, false);
  }

  /** A checked copy, without `null`s. TypeScript files run untyped, so a misspelt option has to be caught here. */
  check(options: Options | undefined = {} as Options): Options {
    if (!isPlainObject(options)) {
      throw new RulesimError(`${this.functionName}() takes an object of options, but got ${typeName(options)}`);
    }
    const checked: Record<string, unknown> = {};
    for (const key in options) {
      const parameter = this.parameters.get(key);
      if (!parameter) {
        const suggestion = didYouMean(key, this.parameters.keys());
        throw new RulesimError(`${this.functionName}() got unexpected keyword argument '${key}'${suggestion}`);
      }
      const value: unknown = options[key];
      if (value === undefined || (value === null && parameter.optional)) continue;
      checked[key] = parameter.types ? this.checkType(parameter.key, parameter.types, value) : value;
    }
    this.required ??= [...this.parameters.values()].filter((p) => !p.optional).map((p) => p.key);
    for (const key of this.required) {
      if (checked[key] === undefined)
        throw new RulesimError(`${this.functionName}() missing 1 required argument: ${key}`);
    }
    return checked as Options;
  }

  private checkType(key: string, types: readonly string[], value: unknown): unknown {
    if (typeof value === "string" ? types[0] === "string" : Array.isArray(value) && types[0] === "sequence")
      return value;
    const sequence = types.includes("sequence") ? asSequence(value) : undefined;
    if (sequence) return sequence;
    if (types.includes(typeName(value)) && !isPlainObject(value)) return value;
    if (types.includes("callable") && isCallable(value)) return value;
    if (types.includes("dict") && typeName(adopt(value)) === "dict") return value;
    throw new RulesimError(
      `in call to ${this.functionName}(), parameter '${key}' got value of type '${typeName(adopt(value))}', want '${types.join(" or ")}'`,
    );
  }
}

function parseSignature(signature: string): Parameter[] {
  return signature.split(",").flatMap((text) => {
    const match = /^\s*(\w+)(\?)?(?::\s*(.+?))?\s*$/.exec(text);
    return match ? [{ key: camelCase(match[1]), optional: match[2] === "?", types: match[3]?.split("|") }] : [];
  });
}

/** A dict from Starlark, or a Map or plain object from TypeScript. */
export type DictLike<V> = Readonly<Record<string, V>> | ReadonlyMap<string, V>;

export function entriesOf<V>(dict: DictLike<V> | undefined): [string, V][] {
  if (dict === undefined) return [];
  return isPlainObject(dict) ? (Object.entries(dict) as [string, V][]) : [...(dict as Dict<string, V>)];
}

/** Checks that every item of a list has one Starlark type. `what` names the list. */
export function checkItems<T>(items: readonly T[], type: string, what: string): readonly T[] {
  for (let i = 0; i < items.length; i++) {
    const found = typeName(items[i]);
    if (found !== type) throw new RulesimError(`at index ${i} of ${what}, got element of type ${found}, want ${type}`);
  }
  return items;
}

/** The entries of a dict with string keys and values of one Starlark type. */
export function checkedEntries<V>(dict: DictLike<V> | undefined, type: string, what: string): [string, V][] {
  const entries = entriesOf(dict);
  for (const [key, value] of entries) {
    if (typeof key !== "string" || typeName(value) !== type) {
      throw new RulesimError(
        `got dict<${typeName(key)}, ${typeName(value)}> for '${what}', want dict<string, ${type}>`,
      );
    }
  }
  return entries;
}
