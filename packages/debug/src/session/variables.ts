import { CommandLine, ConfiguredTarget, Ctx } from "@rulesim/analysis";
import { Depset, File, Label, providerOf } from "@rulesim/model";
import {
  asSequence,
  Dict,
  elements,
  fieldNames,
  getField,
  isCallable,
  isRecord,
  repr,
  RulesimError,
  StarlarkSet,
  typeName,
  type Value,
} from "@rulesim/starlark";

/** A value as a debugger shows it. */
export interface Variable {
  readonly name: string;
  readonly type: string;
  readonly summary: string;
  /** Undefined if there is nothing to open. */
  readonly children?: () => Variable[];
}

type Parts = readonly (readonly [name: string, part: Value])[];

const MAX_SUMMARY = 200;
/** A longer list is opened in ranges. */
const PAGE = 100;
const MAX_ITEMS_IN_SUMMARY = 8;

export function variable(name: string, value: Value): Variable {
  const summary = summaryOf(value);
  const shown = {
    name,
    type: typeName(value),
    summary: summary.length > MAX_SUMMARY ? `${summary.slice(0, MAX_SUMMARY)}...` : summary,
  };
  const isLeaf = typeof value !== "object" || value === null;
  return isLeaf ? shown : { ...shown, children: () => childrenOf(value) };
}

const isSimple = (value: Value) =>
  typeof value !== "object" ||
  value === null ||
  value instanceof File ||
  value instanceof Label ||
  value instanceof ConfiguredTarget;

function itemsOf(value: Value): readonly Value[] | undefined {
  if (value instanceof Depset) return value.toList() as Value[];
  return value instanceof StarlarkSet ? elements(value) : asSequence(value);
}

/** `repr` would print all that a provider or a depset reaches, which may be most of the graph. */
function summaryOf(value: Value): string {
  if (isSimple(value) || value instanceof Ctx) return repr(value);
  const items = value instanceof Dict ? [...(value as Dict)].flat() : itemsOf(value);
  if (items && items.length <= MAX_ITEMS_IN_SUMMARY && items.every(isSimple)) return repr(value);
  if (items) return `${typeName(value)} of ${value instanceof Dict ? value.size : items.length} items`;
  if (!isRecord(value)) return `<${providerOf(value)?.displayName ?? typeName(value)}>`;
  return `${providerOf(value)?.displayName ?? typeName(value)}(${Object.keys(value).join(", ")})`;
}

function childrenOf(value: Value): Variable[] {
  if (value instanceof CommandLine) return unlessRefused("(words)", () => paged(indexed(value.toList())));
  if (value instanceof Dict) return paged([...(value as Dict)].map(([key, part]) => [repr(key), part]));
  const items = itemsOf(value);
  if (items) return paged(indexed(items));
  const providers =
    value instanceof ConfiguredTarget
      ? value.providers.map((info) => variable(`[${providerOf(info)?.displayName}]`, info))
      : [];
  return [...fieldsOf(value), ...providers];
}

function fieldsOf(value: Value): Variable[] {
  return unlessRefused("(fields)", () =>
    fieldNames(value).flatMap((name) => {
      // Reading ctx.outputs.executable declares the file, which would change the result. Until then it is not enumerable.
      if (isRecord(value) && Object.getOwnPropertyDescriptor(value, name)?.enumerable === false) {
        return { name, type: "File", summary: "(declared when the rule reads it)" };
      }
      return unlessRefused(name, () => {
        const field = getField(value, name) ?? null;
        return isCallable(field) && !isRecord(value) ? [] : [variable(name, field)];
      });
    }),
  );
}

const indexed = (items: readonly Value[]): Parts => items.map((item, index) => [`[${index}]`, item]);

function paged(parts: Parts, offset = 0): Variable[] {
  if (parts.length <= PAGE) return parts.map(([name, part]) => variable(name, part));
  const size = PAGE ** Math.floor(Math.log(parts.length - 1) / Math.log(PAGE));
  return Array.from({ length: Math.ceil(parts.length / size) }, (_, page) => {
    const range = parts.slice(page * size, (page + 1) * size);
    const first = offset + page * size;
    return {
      name: `[${first}..${first + range.length - 1}]`,
      type: "range",
      summary: "",
      children: () => paged(range, first),
    };
  });
}

/** Many members of a `ctx` are there only for some rules, and say so when they are read. */
function unlessRefused(name: string, read: () => Variable[]): Variable[] {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof RulesimError)) throw thrown;
    return [{ name, type: "unavailable", summary: `(${thrown.message.split("\n")[0].slice(0, MAX_SUMMARY)})` }];
  }
}
