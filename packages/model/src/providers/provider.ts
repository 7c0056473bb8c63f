import {
  adopt,
  call,
  createType,
  Dict,
  didYouMean,
  emptyRecord,
  intern,
  isCallable,
  isPlainObject,
  keywordRoutine,
  recordPrototype,
  type Routine,
  routine,
  RulesimError,
  type StarlarkRecord,
  typeName,
  type Value,
} from "@rulesim/starlark";

const DEFINITION = Symbol("provider");
declare const infoBrand: unique symbol;

/** What a provider makes, and what a rule returns a list of. */
export interface Info {
  readonly [infoBrand]: true;
}

export type ProviderInstance<Fields> = Readonly<Fields> & Info;

/** Both the constructor of a kind of information and the key that a target is asked for it by. */
export type Provider<Fields = unknown, Arguments = Fields> = (
  ...fields: Partial<Arguments> extends Arguments ? [fields?: Arguments] : [fields: Arguments]
) => ProviderInstance<Fields>;

/** A provider as a key, whatever it is constructed from. */
export type ProviderKey<Fields = unknown> = (...fields: never) => ProviderInstance<Fields>;

/** What stands behind a provider. */
export class ProviderDefinition {
  /** Equal for two evaluations of one definition, as when a script and rulesim both load its file. */
  key: unknown = this;
  constructor(
    public name: string | undefined,
    /** How Starlark calls it. */
    readonly routine: () => Routine,
  ) {}

  get displayName(): string {
    return this.name ?? "<no name>";
  }
}

type Defined = { [DEFINITION]?: ProviderDefinition };

const providerType = createType<Defined>({
  name: "Provider",
  repr: (self) =>
    self[DEFINITION]?.key === self[DEFINITION] && self[DEFINITION]?.name
      ? `<function ${self[DEFINITION].name}>`
      : "<provider>",
  routine: (self) => (self[DEFINITION] as ProviderDefinition).routine(),
});

/** Ties a provider's function, and the prototypes of its instances, to its definition. */
export function assembleProvider<P extends object>(
  construct: P,
  definition: ProviderDefinition,
  ...prototypes: object[]
): P {
  for (const holder of [construct, ...prototypes]) Object.defineProperty(holder, DEFINITION, { value: definition });
  return providerType.tag(construct);
}

export function isProvider(value: unknown): value is ProviderKey {
  return typeof value === "function" && DEFINITION in value;
}

/** The definition of a provider; anything else is an error. */
export function providerDefinition(provider: unknown): ProviderDefinition {
  const definition = typeof provider === "function" ? (provider as Defined)[DEFINITION] : undefined;
  if (definition) return definition;
  throw new RulesimError(
    `Type Target only supports indexing by object constructors, got ${typeName(provider)} instead`,
  );
}

/** The definition of the provider that made `value`, if one did. */
export function providerOf(value: unknown): ProviderDefinition | undefined {
  return typeof value === "object" && value !== null ? (value as Defined)[DEFINITION] : undefined;
}

/** Starlark's `+` for structs and for instances of one provider: a record with the fields of both. */
export function addRecords(
  self: StarlarkRecord,
  operator: string,
  other: Value,
  selfIsLeft: boolean,
): Value | undefined {
  const [left, right] = [providerOf(self), providerOf(other)];
  if (operator !== "+" || !selfIsLeft || !left || !right) return undefined;
  if (left.key !== right.key) {
    throw new RulesimError(
      `Cannot use '+' operator on instances of different providers (${left.displayName} and ${right.displayName})`,
    );
  }
  const common = Object.keys(self).find((field) => Object.hasOwn(other as object, field));
  if (common !== undefined) throw new RulesimError(`cannot add struct instances with common field '${common}'`);
  return Object.assign(Object.create(Object.getPrototypeOf(self) as object) as object, self, other);
}

/** Names a Starlark provider after the first global that it is assigned to. */
export function exportProvider(provider: ProviderKey, name: string, file: string): void {
  const definition = providerDefinition(provider);
  if (definition.name !== undefined) return;
  definition.name = name;
  definition.key = `${file}%${name}`;
}

let identify: ((name: string) => unknown) | undefined;

/** Lets a platform say which TypeScript `provider()` calls are the same definition, evaluated twice. */
export function setProviderIdentifier(identifier: (name: string) => unknown): void {
  identify = identifier;
}

export interface ProviderOptions {
  doc?: string;
  /** If given, any other field is an error. */
  fields?: readonly string[] | Readonly<Record<string, string>>;
}

/** A provider with record instances, and its raw constructor, which skips `init`. */
export function defineProvider(
  name: string | undefined,
  fields: readonly string[] | undefined,
  init?: Value,
): { provider: Provider<StarlarkRecord>; raw: Provider<StarlarkRecord> } {
  let starlarkRoutine: Routine | undefined;
  let allowed: ReadonlySet<string> | undefined;
  const definition: ProviderDefinition = new ProviderDefinition(name, () => {
    // The name can change once, when the provider is exported.
    if (starlarkRoutine?.name !== definition.displayName) {
      starlarkRoutine = init
        ? routine(definition.displayName, "*args, **kwargs", (args: Value[], kwargs: Dict<string>) =>
            fromInitResult(call(init, args, kwargs)),
          )
        : fromKeywords();
    }
    return starlarkRoutine;
  });
  const noSuchField = (self: StarlarkRecord, field: string) => {
    const names = Object.keys(self).sort();
    const suggestion = didYouMean(field, names);
    return `'${definition.name ?? "struct"}' value has no field or method '${field}'${suggestion}\nAvailable attributes: ${names.join(", ")}`;
  };
  const prototype = recordPrototype({ identity: definition, noSuchField, binary: addRecords });
  // TypeScript reads back exactly what it stored, while Starlark sees the same fields as Starlark values.
  const hostPrototype = recordPrototype({
    identity: definition,
    noSuchField,
    binary: addRecords,
    getField: (self, field) => (self[field] === undefined ? undefined : adopt(self[field])),
  });

  function instantiate(
    from: object,
    names: readonly string[],
    values: readonly unknown[],
  ): ProviderInstance<StarlarkRecord> {
    const instance = emptyRecord(from, names);
    for (let i = 0; i < names.length; i++) {
      const field = names[i];
      if (fields && !(allowed ??= new Set(fields.map(intern))).has(field)) {
        throw new RulesimError(
          `got unexpected field '${field}' in call to instantiate provider ${definition.displayName}${didYouMean(field, fields)}`,
        );
      }
      if (values[i] !== undefined) instance[field] = values[i];
    }
    return instance as ProviderInstance<StarlarkRecord>;
  }
  function fromInitResult(result: Value): ProviderInstance<StarlarkRecord> {
    if (result instanceof Dict && [...result.keys()].every((key) => typeof key === "string"))
      return instantiate(prototype, [...(result as Dict<string>).keys()], [...result.values()]);
    throw new RulesimError(`got ${typeName(result)} for 'return value of provider init()', want dict<string, any>`);
  }
  function fromKeywords(): Routine {
    return keywordRoutine(definition.displayName, (values, names) => {
      if (values.length > names.length)
        throw new RulesimError(`${definition.displayName}: unexpected positional arguments`);
      return instantiate(prototype, names, values);
    });
  }
  function fromObject(values: unknown = {}) {
    if (isPlainObject(values)) return instantiate(hostPrototype, Object.keys(values), Object.values(values));
    throw new RulesimError(`${definition.displayName}() takes an object of fields, but got ${typeName(values)}`);
  }

  const construct = init ? (...args: unknown[]) => fromInit(init as (...args: unknown[]) => unknown, args) : fromObject;
  function fromInit(run: (...args: unknown[]) => unknown, args: unknown[]) {
    const result = run(...args);
    return isPlainObject(result) ? fromObject(result) : fromInitResult(result as Value);
  }
  return {
    provider: assembleProvider(construct, definition, prototype, hostPrototype),
    raw: rawConstructorType.tag(Object.assign((values?: unknown) => fromObject(values), { routine: fromKeywords })),
  };
}

const rawConstructorType = createType<{ routine(): Routine }>({
  name: "RawConstructor",
  repr: () => "<raw constructor>",
  routine: (self) => self.routine(),
});

/** Defines a kind of information that rules hand to the targets that depend on them. */
export function provider<Fields extends object = Record<string, unknown>>(
  name: string,
  options?: ProviderOptions,
): Provider<Fields>;
export function provider<Fields extends object, Arguments extends object>(
  name: string,
  options: ProviderOptions & { init: (args: Arguments) => Fields },
): Provider<Fields, Arguments>;
export function provider(name: string, options: ProviderOptions & { init?: unknown } = {}): unknown {
  if (typeof name !== "string" || name === "")
    throw new RulesimError('provider() needs a name first, as in provider("MyInfo")');
  const { fields, init } = options;
  if (init !== undefined && !isCallable(init))
    throw new RulesimError(`init must be a function, but got ${typeName(init)}`);
  const names = fields && (Array.isArray(fields) ? (fields as string[]) : Object.keys(fields));
  const defined = defineProvider(name, names, init as Value | undefined).provider;
  providerDefinition(defined).key = identify?.(name) ?? Symbol(name);
  return defined;
}
