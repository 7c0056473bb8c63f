import {
  Aspect,
  exportProvider,
  isMacro,
  isProvider,
  isRule,
  isSubrule,
  type Label,
  type ModuleExports,
} from "@rulesim/model";
import { exportRepositoryRule } from "@rulesim/modules";
import { adopt, freeze, type Value } from "@rulesim/starlark";

/** A Starlark definition takes its name from the first global that it is assigned to. */
export function exportGlobal(file: Label, name: string, value: Value): void {
  if (isRule(value) && value.definition.name === undefined) value.definition.definedIn = file.packageId;
  if (isRule(value) && !value.definition.native) value.definition.definingFile ??= file;
  if (isRule(value)) value.definition.export(name);
  else if (isProvider(value)) exportProvider(value, name, file.toString());
  else if (isMacro(value) || isSubrule(value)) value.definition.name ??= name;
  else if (value instanceof Aspect) {
    value.definition.name ??= name;
    value.definition.id ??= `${file.toString()}%${name}`;
  } else exportRepositoryRule(file, name, value);
}

/** A TypeScript module's exports, as the frozen globals of a loaded file. */
export function adoptExports(file: Label, exports: ModuleExports): Map<string, Value> {
  const globals = new Map<string, Value>();
  for (const [name, value] of Object.entries(exports)) {
    if (isMacro(value) || (isRule(value) && !value.definition.native)) value.definition.definedIn ??= file.packageId;
    globals.set(name, freeze(adopt(value)));
  }
  return globals;
}
