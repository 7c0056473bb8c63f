import { RulesimError } from "@rulesim/starlark";

const views = new WeakMap<object, object>();

function refuseChange(_exports: object, name: PropertyKey): never {
  throw new RulesimError(`cannot assign to '${String(name)}': it is an import`, {
    hint: "Only the file that exports a variable can change it.",
  });
}

const READ_ONLY: ProxyHandler<object> = { set: refuseChange, deleteProperty: refuseChange };

/** A CommonJS module as `import` sees it. Its default export is the module itself, which may be changed. */
const READ_ONLY_COMMONJS: ProxyHandler<object> = {
  ...READ_ONLY,
  get: (exports, name) => name === "__esModule" || (name === "default" ? exports : Reflect.get(exports, name)),
};

/**
 * What an importer is given. The compiler writes an imported name as a property of this, so that an assignment to the
 * name would otherwise change it for every other importer.
 */
export function namespaceOf(exports: unknown, isImportStatement: boolean): unknown {
  if (Object(exports) !== exports) return exports;
  const module = exports as { __esModule?: boolean };
  if (!module.__esModule && !isImportStatement) return module;
  if (!views.has(module)) views.set(module, new Proxy(module, module.__esModule ? READ_ONLY : READ_ONLY_COMMONJS));
  return views.get(module);
}
