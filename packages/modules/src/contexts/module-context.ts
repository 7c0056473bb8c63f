import { formatLocation, type SourceView } from "@rulesim/model";
import { defineType, type Dict, type Location, repr, type Value } from "@rulesim/starlark";
import { extensionMetadata } from "./extension-metadata";
import type { Sandbox } from "./sandbox";
import { SHARED_MEMBERS } from "./shared-members";

/** A tag whose attributes have been checked against its class. */
export class CheckedTag {
  constructor(
    readonly className: string,
    readonly values: ReadonlyMap<string, Value>,
    readonly isDev: boolean,
    readonly location: Location | undefined,
    readonly view: SourceView | undefined,
  ) {}
}

defineType(CheckedTag, {
  name: "bazel_module_tag",
  debug: ({ className, location, view }) =>
    `'${className}' tag at ${location ? formatLocation(location, view) : "<builtin>"}`,
  getField: ({ values }, name) => values.get(name),
  fieldNames: ({ values }) => [...values.keys()],
});

/** What an extension left in the lockfile on its last run. */
class Facts {
  constructor(readonly values: Dict<string>) {}
}

defineType(Facts, {
  name: "Facts",
  hashable: false,
  repr: () => "Facts(<opaque, inspect with print()>)",
  debug: ({ values }) => `Facts(${repr(values)})`,
  index: ({ values }, key) => values.get(key as string) ?? null,
  contains: ({ values }, key) => values.has(key as string),
  methods: {
    get: ["key: string, default?", ({ values }, key: string, fallback: Value = null) => values.get(key) ?? fallback],
  },
});

/** The `module_ctx` of one run of a module extension. */
export class ModuleContext {
  constructor(
    readonly sandbox: Sandbox,
    readonly modules: readonly Value[],
    readonly usage: { readonly rootHasNonDevUse: boolean; readonly isIsolated: boolean },
    readonly facts: () => Dict<string>,
  ) {}
}

const DIRECT_DEPS = "sequence|string|NoneType";

const knowsIsolation = ({ sandbox }: ModuleContext) =>
  sandbox.host.environment.bazel.modules.flags.experimental_isolated_extension_usages;

defineType(ModuleContext, {
  name: "module_ctx",
  fields: {
    ...SHARED_MEMBERS.fields,
    modules: (self) => self.modules,
    facts: (self) => new Facts(self.facts()),
    root_module_has_non_dev_dependency: (self) => self.usage.rootHasNonDevUse,
  },
  getField: (self, name) => (name === "is_isolated" && knowsIsolation(self) ? self.usage.isIsolated : undefined),
  fieldNames: (self) => (knowsIsolation(self) ? ["is_isolated"] : []),
  methods: {
    ...SHARED_MEMBERS.methods,
    is_dev_dependency: ["tag: bazel_module_tag, /", (_, tag: CheckedTag) => tag.isDev],
    extension_metadata: [
      `*, root_module_direct_deps?: ${DIRECT_DEPS}, root_module_direct_dev_deps?: ${DIRECT_DEPS}, facts?: dict, reproducible?: bool`,
      (_, deps: Value = null, devDeps: Value = null, facts?: Dict) => extensionMetadata(deps, devDeps, facts),
    ],
  },
});
