import { repr } from "../operations/print";
import { asMapping, elements, isIterable } from "../operations/sequences";
import { fail } from "../runtime/error";
import { allocate } from "../runtime/limits";
import type { Dict } from "../values/dict";
import { type Members, typeName } from "../values/types";
import { Tuple, type Value } from "../values/value";

/** What `dict(pairs, **keywords)` and `update` share. */
export function updateDict(caller: string, dict: Dict, pairs: Value | undefined, keywords: Dict): Dict {
  const mapping = pairs === undefined ? undefined : asMapping(pairs);
  if (mapping) dict.update(mapping);
  else if (pairs !== undefined) {
    if (!isIterable(pairs)) fail(`in ${caller}, got ${typeName(pairs)}, want iterable`);
    elements(pairs).forEach((item, i) => {
      if (!isIterable(item))
        fail(`in ${caller}, dictionary update sequence element #${i} is not iterable (${typeName(item)})`);
      const pair = elements(item);
      if (pair.length !== 2)
        fail(`in ${caller}, item #${i} has length ${pair.length}, but exactly two elements are required`);
      dict.set(pair[0], pair[1]);
    });
  }
  return dict.update(keywords);
}

function get(dict: Dict, key: Value, fallback?: Value): Value | undefined {
  const found = dict.get(key);
  return found === undefined ? fallback : found;
}

function pop(dict: Dict, key: Value, fallback?: Value): Value {
  dict.checkMutable();
  const found = get(dict, key, fallback);
  if (found === undefined) fail(`KeyError: ${repr(key)}`);
  dict.delete(key);
  return found;
}

function popItem(dict: Dict): Tuple {
  return new Tuple(dict.shift() ?? fail("popitem: empty dictionary"));
}

function setDefault(dict: Dict, key: Value, fallback: Value = null): Value {
  dict.checkMutable();
  const found = dict.get(key);
  if (found !== undefined) return found;
  dict.set(key, fallback);
  return fallback;
}

function items(dict: Dict): Value[] {
  allocate(dict.size, "list");
  const pairs: Value[] = [];
  for (const entry of dict) pairs.push(new Tuple(entry));
  return pairs;
}

function values(dict: Dict): Value[] {
  allocate(dict.size, "list");
  return [...dict.values()];
}

export const dictMembers: Members<Dict> = {
  methods: {
    clear: ["", (dict) => dict.clear()],
    get: ["key, /, default?", get],
    items: ["", items],
    keys: ["", elements],
    pop: ["key, /, default?", pop],
    popitem: ["", popItem],
    setdefault: ["key, /, default?", setDefault],
    update: [
      "pairs?, /, **kwargs",
      (dict, pairs: Value | undefined, keywords: Dict) => void updateDict("update", dict, pairs, keywords),
    ],
    values: ["", values],
  },
};
