import { Parameters, snakeCase } from "@rulesim/model";
import { defineType, didYouMean, fieldNames, type Members, type Value } from "@rulesim/starlark";

type Run = (...args: never[]) => unknown;

/**
 * A Starlark signature. A `;` stands for a comma, and what follows it reaches TypeScript as one options object:
 * `"key; *, factory"` binds `get(key, { factory })`.
 */
export type Signature = string;

/** The signature for Starlark, and a function that turns its bound arguments into TypeScript's. */
export function adapt(signature: Signature): [string, (args: unknown[]) => unknown[]] {
  const [leading, options] = signature.split(";");
  if (options === undefined) return [signature, (args) => args];
  const count = leading.match(/\w+/g)?.length ?? 0;
  const parameters = new Parameters("", options);
  const withoutNone = (args: unknown[]) => args.map((value) => value ?? undefined);
  return [
    leading ? `${leading},${options}` : options.trim(),
    (args) => [...args.slice(0, count), parameters.collect(withoutNone(args), count)],
  ];
}

type MethodName<T> = { [Name in keyof T]: T[Name] extends Run ? Name : never }[keyof T];

export interface Binding<T> {
  /** Properties that Starlark sees under the same name. */
  fields?: readonly (keyof T & string)[];
  /** Methods that Starlark sees in snake_case. */
  methods?: { [Name in MethodName<T>]?: Signature };
  /** Members that take more than a change of spelling. */
  custom?: Members<T>;
}

/** Shows a class to Starlark as the struct that it is in the real library. `name` is for error messages. */
export function bind<T extends object>(
  type: { prototype: T },
  name: string,
  { fields = [], methods = {}, custom }: Binding<T>,
): void {
  const forwarded = Object.entries(methods as Record<string, Signature>).map(([method, signature]) => {
    const [text, convert] = adapt(signature);
    const run = (self: T, ...args: unknown[]) =>
      (self[method as keyof T] as (...args: unknown[]) => unknown)(...convert(args));
    return [snakeCase(method), [text, run]] as const;
  });
  defineType(type, {
    name: "struct",
    repr: () => `<${name}>`,
    fields: {
      ...Object.fromEntries(fields.map((field) => [field, (self: T) => self[field] as Value])),
      ...custom?.fields,
    },
    methods: { ...Object.fromEntries(forwarded), ...custom?.methods },
    noSuchField(self, field) {
      const names = fieldNames(self);
      return `'${name}' value has no field or method '${field}'${didYouMean(field, names)}\nAvailable attributes: ${names.join(", ")}`;
    },
  });
}
