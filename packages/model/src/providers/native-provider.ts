import {
  adopt,
  defineType,
  type Routine,
  routine,
  RulesimError,
  showAsStarlark,
  type TypeSpec,
} from "@rulesim/starlark";
import { Parameters, snakeCase } from "../runtime/parameters";
import { assembleProvider, type Provider, ProviderDefinition, type ProviderInstance } from "./provider";

interface NativeProviderSpec<Fields, Options> {
  /** The fields that Starlark sees, in camelCase. */
  fields: readonly (keyof Fields & string)[];
  /** Left out where only Bazel's own rules can make an instance. */
  construct?: { signature: string; create(options: Options): Fields };
  type?: Partial<TypeSpec<Fields>>;
}

export interface NativeProvider<Fields, Options> {
  provider: Provider<Fields, Options>;
  /** Makes an instance without checks. */
  instance(fields: Fields): ProviderInstance<Fields>;
}

/** A provider built into Bazel: camelCase for TypeScript and snake_case for Starlark, over one instance. */
export function nativeProvider<Fields extends object, Options extends object = never>(
  name: string,
  { fields, construct, type }: NativeProviderSpec<Fields, Options>,
): NativeProvider<Fields, Options> {
  const Instance = { [name]: class {} }[name];
  const instance = (values: Fields) => Object.assign(new Instance(), values) as ProviderInstance<Fields>;
  const parameters = new Parameters<Options>(name, construct?.signature ?? "");
  const create = (options?: Options) => {
    if (!construct) throw new RulesimError(`'${name}' cannot be constructed: only built-in rules provide it`);
    return instance(construct.create(parameters.check(options)));
  };
  let starlarkRoutine: Routine | undefined;
  const definition = new ProviderDefinition(
    name,
    () =>
      (starlarkRoutine ??= routine(name, construct?.signature ?? "*args, **kwargs", (...args: unknown[]) =>
        create(parameters.collect(args)),
      )),
  );
  const sorted = fields.toSorted();
  defineType(Instance as unknown as { prototype: Fields }, {
    name,
    repr: (self, nested) =>
      `struct(${sorted.map((field) => `${snakeCase(field)} = ${nested(adopt(self[field]))}`).join(", ")})`,
    parts: (self) => sorted.map((field) => adopt(self[field])),
    freeze: (self) => (Object.isFrozen(self) ? undefined : Object.values(Object.freeze(self))),
    fields: Object.fromEntries(fields.map((field) => [snakeCase(field), (self: Fields) => self[field] ?? null])),
    ...type,
  });
  showAsStarlark(Instance.prototype);
  return { provider: assembleProvider(create, definition, Instance.prototype) as Provider<Fields, Options>, instance };
}
