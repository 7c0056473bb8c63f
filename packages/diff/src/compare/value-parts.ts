import { ConfiguredTarget } from "@rulesim/analysis";
import { Depset, File, Label, Runfiles } from "@rulesim/model";
import {
  asSequence,
  Dict,
  fieldNames,
  getField,
  isCallable,
  isRecord,
  repr,
  RulesimError,
  typeName,
  type Value,
} from "@rulesim/starlark";

export type NamedParts = readonly (readonly [name: string, part: Value])[];

/** The text of a value that has no parts. Undefined for any other. */
export function leafText(value: Value): string | undefined {
  if (typeof value !== "object" || value === null) return repr(value);
  if (value instanceof File) return value.isDirectory ? `${value.path}/` : value.path;
  if (value instanceof Label) return value.toString();
  return value instanceof ConfiguredTarget ? value.toString() : undefined;
}

/** The parts of a value that is neither a leaf, a sequence nor a depset, each with the suffix that reaches it. */
export function namedParts(value: Value): NamedParts {
  if (isRecord(value)) return Object.entries(value).map(([name, part]) => [`.${name}`, part]);
  if (value instanceof Dict) return [...(value as Dict)].map(([key, part]) => [`[${valueText(key)}]`, part]);
  if (value instanceof Runfiles) {
    // Its empty files follow from these, and finding them would flatten each set.
    return [
      [".files", value.files],
      [".symlinks", value.symlinks],
      [".root_symlinks", value.rootSymlinks],
    ];
  }
  const fields = (unlessRefused(() => fieldNames(value)) ?? []).flatMap<NamedParts[number]>((name) => {
    const part = unlessRefused(() => getField(value, name));
    return part === undefined || isCallable(part) ? [] : [[`.${name}`, part]];
  });
  return fields.length > 0 ? fields : [["", repr(value)]];
}

/** A value on one line, with the whole of each file's path. */
export function valueText(value: Value, within: readonly Value[] = []): string {
  const leaf = leafText(value);
  if (leaf !== undefined) return leaf;
  if (within.includes(value)) return "...";
  const nested = (part: Value) => valueText(part, [...within, value]);
  const items = value instanceof Depset ? (value.toList() as Value[]) : asSequence(value);
  if (items) return `[${items.map(nested).join(", ")}]`;
  const parts = namedParts(value).map(([name, part]) => `${name.replace(/^\./, "")} = ${nested(part)}`);
  return `${typeName(value)}(${parts.join(", ")})`;
}

/** A built-in value may have members that are private, or that rulesim lacks. */
function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof RulesimError) return undefined;
    throw thrown;
  }
}
