import { defineType, recordPrototype, RulesimError, typeName, type Value } from "@rulesim/starlark";
import type { Sandbox } from "./sandbox";
import { SHARED_MEMBERS } from "./shared-members";

const prototypes = new Map<string, object>();

/** A frozen record with one of Bazel's type names. */
export function typedRecord(type: string, fields: Iterable<readonly [string, Value]>): object {
  let prototype = prototypes.get(type);
  if (!prototype) prototypes.set(type, (prototype = recordPrototype({ name: type })));
  const record = Object.create(prototype) as Record<string, Value>;
  for (const [name, value] of fields) record[name] = value;
  return Object.freeze(record);
}

/** The `module_ctx` of one run of a module extension. */
export class ModuleContext {
  constructor(
    readonly sandbox: Sandbox,
    readonly modules: readonly Value[],
    /** Every tag, and whether it came through a dev dependency. */
    readonly tags: ReadonlyMap<Value, boolean>,
    readonly rootHasNonDevUse: boolean,
  ) {}
}

const DIRECT_DEPS = "sequence|string|NoneType";

defineType(ModuleContext, {
  name: "module_ctx",
  fields: {
    ...SHARED_MEMBERS.fields,
    modules: (self) => self.modules,
    root_module_has_non_dev_dependency: (self) => self.rootHasNonDevUse,
  },
  methods: {
    ...SHARED_MEMBERS.methods,
    is_dev_dependency: [
      "tag, /",
      ({ tags }, tag: Value) => {
        if (tags.has(tag)) return tags.get(tag);
        throw new RulesimError(`parameter 'tag' got value of type '${typeName(tag)}', want 'bazel_module_tag'`);
      },
    ],
    extension_metadata: [
      `*, root_module_direct_deps?: ${DIRECT_DEPS}, root_module_direct_dev_deps?: ${DIRECT_DEPS}, reproducible?: bool`,
      (_, deps: Value = null, devDeps: Value = null, reproducible = false) => {
        if ((deps === null) !== (devDeps === null)) {
          throw new RulesimError(
            "root_module_direct_deps and root_module_direct_dev_deps must both be specified or both be unspecified",
          );
        }
        return typedRecord("extension_metadata", [["reproducible", reproducible]]);
      },
    ],
  },
});
