import {
  adopt,
  asSequence,
  type Dict,
  emptyRecord,
  isPlainObject,
  recordPrototype,
  repr,
  routine,
  RulesimError,
  type StarlarkRecord,
  typeName,
  type TypeSpec,
  type Value,
} from "@rulesim/starlark";
import { Depset, toDepset } from "../depset";
import type { File } from "../file";
import { addRecords, assembleProvider, type Provider, ProviderDefinition } from "./provider";

/** A built-in provider whose fields the caller names. */
function openProvider(
  name: string,
  convert: (value: unknown, field: string) => unknown,
  type: Partial<TypeSpec<StarlarkRecord>>,
  convertStarlark = convert,
) {
  const prototype = recordPrototype({ name, ...type });
  const instantiate = (names: readonly string[], values: readonly unknown[], toField: typeof convert) => {
    const instance = emptyRecord(prototype, names);
    for (let i = 0; i < names.length; i++) instance[names[i]] = toField(values[i], names[i]);
    return instance;
  };
  const fromObject = (fields: unknown = {}) => {
    if (isPlainObject(fields)) return instantiate(Object.keys(fields), Object.values(fields), convert);
    throw new RulesimError(`${name}() takes an object of fields, but got ${typeName(fields)}`);
  };
  const fromKeywords = routine(name, "**kwargs", (kwargs: Dict<string>) =>
    instantiate([...kwargs.keys()], [...kwargs.values()], convertStarlark),
  );
  return assembleProvider(fromObject, new ProviderDefinition(name, () => fromKeywords), prototype) as unknown;
}

const asItIs = (value: unknown) => value;

export const struct = openProvider("struct", adopt, { binary: addRecords }, asItIs) as <Fields extends object>(
  fields: Fields,
) => Readonly<Fields>;

export const ToolchainInfo = openProvider("ToolchainInfo", asItIs, {
  getField: (self, field) => (self[field] === undefined ? undefined : adopt(self[field])),
}) as Provider<Record<string, unknown>>;

function outputGroup(value: unknown, group: string): Depset<File> {
  const files = value instanceof Depset ? value : asSequence(value);
  if (files) return toDepset(files as Depset<File> | File[], "File", `output group '${group}'`);
  throw new RulesimError(`got ${typeName(value)} for 'output group '${group}'', want a depset or a sequence of File`);
}

export const OutputGroupInfo = openProvider("OutputGroupInfo", outputGroup, {
  index(self, key: Value) {
    if (typeof key !== "string")
      throw new RulesimError(`Output group names must be strings, got ${typeName(key)} instead`);
    if (self[key] === undefined) throw new RulesimError(`Output group ${repr(key)} not present`);
    return self[key];
  },
  contains: (self, key) => typeof key === "string" && self[key] !== undefined,
  elements: (self) => Object.keys(self).sort(),
}) as Provider<Record<string, Depset<File>>, Record<string, Depset<File> | readonly File[]>>;
