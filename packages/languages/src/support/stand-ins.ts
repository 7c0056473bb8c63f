import { assembleProvider, ProviderDefinition, refusing, unsupported, unsupportedFunction } from "@rulesim/model";
import { builtin, defineType, namespace, routine, type Value } from "@rulesim/starlark";

const ANY_ARGUMENTS = "*args, **kwargs";

function refuse(feature: string): never {
  throw unsupported(feature);
}

/** A namespace of `members`, and of the functions in `functions`, which has spaces between their names. */
export function languageModule(name: string, functions: string, members: Record<string, Value> = {}): Value {
  const refused = functions.split(" ").map((member) => [member, unsupportedFunction(`${name}.${member}`)] as const);
  return namespace(name, { ...Object.fromEntries(refused), ...members });
}

/** A namespace of which only some members are known. */
export function opaque(name: string, known?: Record<string, Value>): Value {
  return refusing({}, name, (member) => `${name}.${member}`, known);
}

/** A provider that serves only as a key. */
export function languageProvider(name: string): Value {
  return sealedProvider(name).provider;
}

/** Globals that are providers, and serve only as keys. */
export const providerKeys = (...names: string[]): Record<string, () => Value> =>
  Object.fromEntries(names.map((name) => [name, () => languageProvider(name)]));

interface SealedProvider {
  readonly provider: Value;
  instance(): Value;
}

/** For the whole process, since a script may ask one workspace's target for another's provider. */
const sealedProviders = new Map<string, SealedProvider>();

/** As `languageProvider`, with the means to make its instances. */
export function sealedProvider(name: string): SealedProvider {
  const sealed = sealedProviders.get(name) ?? createSealedProvider(name);
  sealedProviders.set(name, sealed);
  return sealed;
}

function createSealedProvider(name: string): SealedProvider {
  class Instance {}
  defineType(Instance, {
    name,
    getField: (_, field) => refuse(`${name}.${field}`),
    fieldNames: () => refuse(`dir(${name})`),
    parts: () => refuse(`comparing instances of ${name}`),
  });
  const construct = () => refuse(`constructing ${name}`);
  const call = routine(name, ANY_ARGUMENTS, construct);
  const provider = assembleProvider(construct, new ProviderDefinition(name, () => call), Instance.prototype);
  return { provider, instance: () => new Instance() };
}

/** A function of no arguments that always gives `value`. */
export const constantFunction = (name: string, value: Value): Value => builtin(name, "", () => value);
