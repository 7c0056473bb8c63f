import { isPlainObject, keywordRoutine, type Routine, RulesimError, typeName } from "@rulesim/starlark";
import type { AttributeSchema } from "../attributes/attribute";
import { declaration } from "../diagnostics/user-stack";
import { snakeCase } from "../runtime/parameters";
import type { AttributeArguments } from "../runtime/scope";

/** The two ways in to a rule or a macro: an options object from TypeScript, and keywords from Starlark. */
export function targetDeclarer(
  definition: { readonly name: string | undefined; readonly schema: AttributeSchema },
  declare: (attributes: AttributeArguments) => void,
): { fromTypeScript: (args: unknown) => void; routine: () => Routine } {
  let starlarkRoutine: Routine | undefined;
  const bazelName = (key: string) => {
    if (definition.schema.get(key)) return key;
    const snake = snakeCase(key);
    return definition.schema.get(snake)?.isBuiltin ? snake : key;
  };
  return {
    fromTypeScript(args) {
      if (!isPlainObject(args)) {
        throw new RulesimError(
          `${definition.name}() takes an object of attributes, as in { name: "x" }, but got ${typeName(args)}`,
        );
      }
      const names = Object.keys(args);
      const values = Object.values(args);
      for (let i = 0; i < names.length; i++) {
        names[i] = bazelName(names[i]);
        values[i] ??= null;
      }
      if (!declaration.knownCall) declaration.stack = declaration.capture();
      try {
        declare({ names, values });
      } finally {
        declaration.stack = undefined;
      }
    },
    routine() {
      const name = definition.name ?? "rule";
      if (starlarkRoutine?.name === name) return starlarkRoutine;
      return (starlarkRoutine = keywordRoutine(name, (values, names) => {
        if (values.length > names.length)
          throw new RulesimError(
            "Unexpected positional arguments: attributes are given by keyword, and no positional ones are accepted",
          );
        declare({ names, values });
      }));
    },
  };
}
