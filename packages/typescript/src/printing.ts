import {
  ActionFactory,
  CommandLine,
  ComputedSubstitutions,
  ConfigurationView,
  ConfiguredTarget,
  Ctx,
  ExecGroupCollection,
  RegisteredAction,
  SubruleCtx,
  ToolchainContext,
  VisitedRuleView,
} from "@rulesim/analysis";
import {
  Aspect,
  Attribute,
  Depset,
  File,
  Label,
  Root,
  Runfiles,
  Select,
  SymlinkEntry,
  Transition,
} from "@rulesim/model";
import { Dict, Float, INSPECT, Range, repr, RulesimError, showAsStarlark, StarlarkSet, Tuple } from "@rulesim/starlark";

type Class<T = object> = { readonly prototype: T };

/** Their fields are the engine's own, so Starlark's text for them is also their JSON. */
const OPAQUE: readonly Class[] = [
  ActionFactory,
  Aspect,
  Attribute,
  CommandLine,
  ComputedSubstitutions,
  ConfigurationView,
  Ctx,
  ExecGroupCollection,
  Select,
  SubruleCtx,
  ToolchainContext,
  Transition,
  VisitedRuleView,
];
const SEQUENCES: readonly Class<Iterable<unknown>>[] = [Range, StarlarkSet, Tuple];
const SHOWN: readonly Class[] = [ConfiguredTarget, Depset, Dict, File, RegisteredAction, Root, Runfiles, SymlinkEntry];

function define<T extends object>({ prototype }: Class<T>, name: PropertyKey, run: (self: T) => unknown): void {
  const value = function (this: T) {
    return run(this);
  };
  Object.defineProperty(prototype, name, { value, configurable: true });
}

function jsonKey(key: unknown): string {
  if (key instanceof ConfiguredTarget) return key.label.toString();
  if (key instanceof File) return key.shortPath;
  return typeof key === "string" || key instanceof Label ? String(key) : repr(key);
}

function refuseSelectAsText(): never {
  throw new RulesimError("a select() has no text while loading: the configuration has not chosen a branch yet", {
    hint: 'Join it with select({...}).prepend("before").concat("after"), not with + or a template.',
  });
}

/** Makes the engine's values print as themselves: in a template, in `JSON.stringify` and in `console.log`. */
export function teachValuesToPrint(): void {
  if (Object.hasOwn(Depset.prototype, "toJSON")) return;
  for (const type of [...OPAQUE, ...SEQUENCES, ...SHOWN]) {
    showAsStarlark(type.prototype);
    if (type.prototype.toString === Object.prototype.toString) define(type, "toString", repr);
  }
  for (const type of OPAQUE) define(type, "toJSON", repr);
  for (const type of SEQUENCES) define(type, "toJSON", (items) => [...items]);
  for (const type of [Label, Float]) define<object>(type, INSPECT, repr);
  define(Select, Symbol.toPrimitive, refuseSelectAsText);
  define(Float, "toString", ({ value }) => String(value));
  define(Float, "toJSON", ({ value }) => value);
  define(Depset, "toJSON", (set) => set.toList());
  define(Dict, "toJSON", (dict) => Object.fromEntries(Array.from(dict, ([key, value]) => [jsonKey(key), value])));
  define(File, "toJSON", jsonKey);
  define(ConfiguredTarget, "toJSON", jsonKey);
  define(RegisteredAction, "toJSON", ({ mnemonic, owner, inputs, outputs, argv, env, content }) => {
    return { mnemonic, owner, inputs, outputs, argv, env, content };
  });
}
