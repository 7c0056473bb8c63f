import {
  type AddAllOptions,
  type AddJoinedOptions,
  Depset,
  displayLabel,
  File,
  Label,
  type PlainScope,
  runInScope,
} from "@rulesim/model";
import {
  asSequence,
  builtin,
  call,
  describeFunction,
  type FunctionDescription,
  namespace,
  RulesimError,
  str,
  typeName,
  type Value,
} from "@rulesim/starlark";

export type VectorOptions = Partial<AddAllOptions<Value> & AddJoinedOptions<Value>>;

const ONE_DIRECTIVE = /^[^%]*%s[^%]*$/;

/** Checks a format with exactly one `%s`. */
export function checkFormat(format: string | undefined, parameter: string): void {
  if (format === undefined || ONE_DIRECTIVE.test(format) || ONE_DIRECTIVE.test(format.replaceAll("%%", ""))) return;
  throw new RulesimError(
    `Invalid value for parameter "${parameter}": Expected string with a single "%s", got "${format}"`,
  );
}

export function applyFormat(format: string | undefined, value: string): string {
  if (format === undefined) return value;
  const at = format.indexOf("%");
  if (at >= 0 && format[at + 1] === "s" && !format.includes("%", at + 1))
    return format.slice(0, at) + value + format.slice(at + 2);
  return format.replace(/%[%s]/g, (directive) => (directive === "%s" ? value : "%"));
}

export function topLevelDemand(parameter: string, { location }: FunctionDescription): string {
  return (
    `to avoid unintended retention of analysis data structures, the ${parameter} function ` +
    `(declared at ${location.file}:${location.line}:${location.column}) must be declared by a top-level def statement`
  );
}

/** For functions that only execution calls. Not even a lambda at the top level will do. */
export function checkGlobalFunction(parameter: string, value: unknown): void {
  const description = describeFunction(value);
  if (description && description.module.globals.get(description.name) !== value)
    throw new RulesimError(topLevelDemand(parameter, description));
}

/** A closure would keep all that it can see alive for the whole build, so Bazel asks for a top-level function. */
export function checkMapEach({ mapEach, allowClosure }: VectorOptions): void {
  const description = describeFunction(mapEach);
  if (!description || description.isTopLevel || allowClosure) return;
  throw new RulesimError(topLevelDemand("map_each", description), {
    hint: "Move it to the top level, or pass allow_closure = True.",
  });
}

export function argumentText(value: Value, scope: PlainScope): string {
  if (typeof value === "string") return value;
  if (value instanceof File) return value.path;
  if (value instanceof Label) return displayLabel(value, scope.environment.mainMapping());
  // Bazel converts a bool with Java's toString.
  return typeof value === "boolean" ? String(value) : str(value);
}

/** Before execution a directory's contents are unknown, so it expands to itself. */
const directoryExpander = () =>
  namespace("DirectoryExpander", { expand: builtin("expand", "file: File, /", (file: File) => [file]) });

function wantsExpander(mapEach: Value): boolean {
  const { parameters = [], hasVarargs, hasKwargs } = describeFunction(mapEach) ?? {};
  return parameters.length + Number(hasVarargs) + Number(hasKwargs) >= 2;
}

function mapAll(items: readonly Value[], mapEach: Value, scope: PlainScope): string[] {
  const extra = wantsExpander(mapEach) ? [directoryExpander()] : [];
  return runInScope(scope, () =>
    items.flatMap((item) => {
      const result = call(mapEach, [item, ...extra]);
      const texts = result === null ? [] : (asSequence(result) ?? [result]);
      const stray = texts.findIndex((text) => typeof text !== "string");
      if (stray < 0) return texts as string[];
      const found = `${asSequence(result) ? "list containing " : ""}${typeName(texts[stray])}`;
      throw new RulesimError(`Expected map_each to return string, None, or list of strings, found ${found}`);
    }),
  );
}

/** The words of one `add_all` or `add_joined`, without the name before them; undefined if it is left out. */
export function expandVector(
  values: readonly Value[] | Depset<Value>,
  options: VectorOptions,
  scope: PlainScope,
): string[] | undefined {
  const { mapEach, formatEach, uniquify, joinWith, beforeEach, terminateWith, omitIfEmpty = true } = options;
  const items = values instanceof Depset ? values.toList() : values;
  let words = mapEach ? mapAll(items, mapEach, scope) : items.map((item) => argumentText(item, scope));
  if (formatEach !== undefined) words = words.map((word) => applyFormat(formatEach, word));
  if (uniquify) words = [...new Set(words)];
  if (words.length === 0 && omitIfEmpty) return undefined;
  if (joinWith !== undefined) return [applyFormat(options.formatJoined, words.join(joinWith))];
  if (beforeEach !== undefined) words = words.flatMap((word) => [beforeEach, word]);
  return terminateWith === undefined ? words : [...words, terminateWith];
}
