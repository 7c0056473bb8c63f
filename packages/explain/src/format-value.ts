import { ConfiguredTarget } from "@rulesim/analysis";
import { DEFAULT_CONDITION, Depset, File, Label, providerOf, Runfiles, Select, Selector } from "@rulesim/model";
import { adopt, Dict, fieldNames, getField, isPlainObject, isRecord, repr, type Value } from "@rulesim/starlark";

const WIDTH = 88;
const INDENT = "    ";
const MAX_DEPTH = 8;
/** For each item that a list may show. Values that share parts can be exponentially larger than their memory. */
const PARTS_PER_ITEM = 50;
const CHARACTERS_PER_ITEM = 50;

/** Text that goes on one line if it fits, and otherwise has a line for each item. */
type Layout = string | readonly Layout[] | { open: string; items: readonly Layout[]; close: string };

/** A value in Starlark's syntax, with files as their paths, and long lists cut to `limit` items. */
export function formatValue(prefix: string, value: unknown, name: (label: Label) => string, limit: number): string {
  let budget = limit * PARTS_PER_ITEM;
  const open = new Set<unknown>();

  function group<Item>(
    start: string,
    items: readonly Item[],
    close: string,
    each: (item: Item) => Layout,
    max = limit,
  ) {
    const shown = items.slice(0, max).map((item) => each(item));
    return { open: start, items: items.length > max ? [...shown, `... ${items.length - max} more`] : shown, close };
  }
  const entry = ([key, item]: readonly [unknown, unknown]): Layout => [layout(key), ": ", layout(item)];
  const field = ([key, item]: readonly [string, unknown]): Layout => [`${key} = `, layout(item)];

  function layout(item: unknown): Layout {
    if (item instanceof Label) return repr(name(item));
    if (item instanceof File) return item.path;
    if (item instanceof ConfiguredTarget) return `<target ${name(item.label)}>`;
    if (typeof item !== "object" || item === null) return scalar(item);
    if (budget-- <= 0 || open.has(item) || open.size >= MAX_DEPTH * (limit === Infinity ? 8 : 1)) return "...";
    open.add(item);
    const result = container(item);
    open.delete(item);
    return result;
  }

  function container(item: object): Layout {
    if (Array.isArray(item)) return group("[", item, "]", layout);
    if (item instanceof Dict || item instanceof Map) return group("{", [...item] as [Value, Value][], "}", entry);
    if (isPlainObject(item)) return group("{", Object.entries(item), "}", entry);
    if (item instanceof Depset) {
      return group("depset([", item.toList(), item.order === "default" ? "])" : `], order = "${item.order}")`, layout);
    }
    if (item instanceof Runfiles) {
      const links = [...item.symlinks.toList(), ...item.rootSymlinks.toList()];
      const paths = [
        ...item.files.toList().map((file) => file.shortPath),
        ...links.map((link) => `${link.path} -> ${link.targetFile.shortPath}`),
      ];
      return group("runfiles([", paths, "])", String);
    }
    if (item instanceof Select) {
      return item.parts.flatMap((part, i) => (i === 0 ? [layout(part)] : [joiner(part), layout(part)]));
    }
    if (item instanceof Selector) {
      const [[condition, only], ...others] = item.branches;
      // The plain parts of a sum are held as a select() with one branch.
      if (condition === DEFAULT_CONDITION && others.length === 0) return layout(only);
      return group("select({", item.branches, "})", entry, Infinity);
    }
    const provider = providerOf(item);
    if (!provider && !isRecord(item)) return scalar(item);
    return group(`${provider?.name ?? "struct"}(`, fieldsOf(item), ")", field, limit * 3);
  }

  function scalar(item: unknown): string {
    const text = repr(adopt(item));
    const max = limit * CHARACTERS_PER_ITEM;
    return text.length > max ? `${text.slice(0, max)}... (${text.length - max} more characters)` : text;
  }

  return print([prefix, layout(value)], "", 0);
}

function joiner(part: Selector | Value): string {
  return (part instanceof Selector ? part.branches[0][1] : part) instanceof Dict ? " | " : " + ";
}

/** The fields of a struct or a provider, by their Starlark names. */
export function fieldsOf(record: object): [string, unknown][] {
  if (isRecord(record)) return Object.entries(record);
  const fields = fieldNames(record as Value).map((key): [string, unknown] => [key, getField(record as Value, key)]);
  return fields.filter(([key]) => key !== "to_json" && key !== "to_proto");
}

function flat(layout: Layout): string {
  if (typeof layout === "string") return layout;
  return "open" in layout ? layout.open + layout.items.map(flat).join(", ") + layout.close : layout.map(flat).join("");
}

function print(layout: Layout, indent: string, column: number): string {
  const line = flat(layout);
  if (typeof layout === "string" || column + line.length <= WIDTH) return line;
  if ("open" in layout) {
    if (layout.items.length === 0) return line;
    const inner = indent + INDENT;
    const items = layout.items.map((item) => `${inner}${print(item, inner, inner.length)},\n`);
    return `${layout.open}\n${items.join("")}${indent}${layout.close}`;
  }
  return layout.reduce<string>((text, part) => {
    const lineStart = text.lastIndexOf("\n") + 1;
    return text + print(part, indent, text.length - lineStart + (lineStart === 0 ? column : 0));
  }, "");
}
