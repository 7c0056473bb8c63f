import { ConfiguredTarget, RegisteredAction } from "@rulesim/analysis";
import { camelCase, Depset, File, Label, providerOf, Runfiles, Select, SymlinkEntry } from "@rulesim/model";
import { Dict, elements, fieldNames, Float, isRecord, Range, repr, StarlarkSet, Tuple } from "@rulesim/starlark";
import { jestGlobals } from "./globals";

/** One line of text, or a name before an array, object or Map that Jest prints. */
type Shown = string | { readonly name: string; readonly content: object };

/** What Jest's pretty-format hands to a plugin. */
type Printer = (value: unknown, config: object, indentation: string, depth: number, refs: unknown[]) => string;

function isEmpty(value: unknown): boolean {
  if (value instanceof Depset || value instanceof Runfiles) return value.isEmpty;
  if (value instanceof Dict || value instanceof Map) return value.size === 0;
  return value === null || value === undefined || value === false || (Array.isArray(value) && value.length === 0);
}

/** Built-in values have many fields that say nothing most of the time. */
function filled(value: object, fields: readonly string[]): object {
  const entries = fields.map((field) => [field, (value as Record<string, unknown>)[field]] as const);
  return Object.fromEntries(entries.filter(([, content]) => !isEmpty(content)));
}

const ACTION_FIELDS = [
  "inputs",
  "outputs",
  "tools",
  "argv",
  "env",
  "content",
  "substitutions",
  "executionRequirements",
  "paramFiles",
  "isExecutable",
];

function show(value: unknown, depth: number): Shown | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (value instanceof Label) return `Label ${value.toString()}`;
  if (value instanceof File) return `${value.isSource ? "File" : "GeneratedFile"} ${value.shortPath}`;
  if (value instanceof Float || value instanceof Select || value instanceof Range) return repr(value);
  if (value instanceof Depset) return { name: "depset", content: value.toList() };
  if (value instanceof Tuple) return { name: "tuple", content: value.items };
  if (value instanceof StarlarkSet) return { name: "set", content: elements(value) };
  if (value instanceof Dict) return { name: "dict", content: new Map(value) };
  if (value instanceof SymlinkEntry) return { name: "Symlink", content: { ...value } };
  if (value instanceof Runfiles) return { name: "Runfiles", content: filled(value, Object.keys(value)) };
  if (value instanceof RegisteredAction)
    return { name: `Action ${value.mnemonic}`, content: filled(value, ACTION_FIELDS) };
  if (value instanceof ConfiguredTarget) {
    const name = `Target ${value.label.toString()}`;
    // A dependency is only named, or one snapshot would hold the whole graph.
    return depth > 0 ? name : { name, content: filled(value, ["providers", "actions"]) };
  }
  const name = providerOf(value)?.displayName;
  if (isRecord(value)) return { name: name ?? "struct", content: Object.fromEntries(Object.entries(value)) };
  return name === undefined ? undefined : { name, content: filled(value, fieldNames(value).map(camelCase)) };
}

const serializer = {
  test: (value: unknown) => show(value, 1) !== undefined,
  serialize(value: unknown, config: object, indentation: string, depth: number, refs: unknown[], print: Printer) {
    const shown = show(value, depth) as Shown;
    if (typeof shown === "string") return shown;
    if (refs.includes(value)) return "[Circular]";
    const content = print(shown.content, config, indentation, depth, [...refs, value]);
    return `${shown.name} ${content.replace(/^(?:Array|Object|Map) /, "")}`;
  },
};

/** Makes targets, providers, actions, files and depsets readable in the snapshots of the running test file. */
export function addSnapshotSerializer(): void {
  jestGlobals().expect?.addSnapshotSerializer?.(serializer);
}
