import { repr } from "../operations/print";
import { asMapping, elements, isIterable } from "../operations/sequences";
import { fail } from "../runtime/error";
import type { Dict } from "../values/dict";
import { compareStrings } from "../values/text";
import { typeName } from "../values/types";
import { TextBuffer } from "../values/text-buffer";
import { Float, isInt, type Value } from "../values/value";
import { checkDepth, forEachField, isStructure, within } from "./encoding";

export function quoteJson(text: string): string {
  return JSON.stringify(text.replace(/\p{Surrogate}/gu, "\ufffd"));
}

export function encodeJson(value: Value): string {
  const encoder = new Encoder();
  encoder.encode(value, 0);
  return encoder.text.finish();
}

class Encoder {
  readonly text = new TextBuffer();

  encode(value: Value, depth: number): void {
    checkDepth(depth);
    if (typeof value === "string") this.text.add(quoteJson(value));
    else if (value === null || typeof value === "boolean" || isInt(value)) this.text.add(String(value));
    else if (value instanceof Float) {
      this.text.add(Number.isFinite(value.value) ? repr(value) : fail(`cannot encode non-finite float ${repr(value)}`));
    } else this.encodeContainer(value, depth);
  }

  private encodeContainer(value: Value, depth: number): void {
    const mapping = asMapping(value);
    if (mapping) this.encodeDict(mapping, depth + 1);
    else if (isIterable(value)) this.encodeArray(value, depth + 1);
    else if (isStructure(value)) this.encodeStructure(value, depth + 1);
    else fail(`cannot encode ${typeName(value)} as JSON`);
  }

  private encodeArray(iterable: Value, depth: number): void {
    this.text.add("[");
    elements(iterable).forEach((item, i) => {
      if (i > 0) this.text.add(",");
      within(
        () => `at ${typeName(iterable)} index ${i}`,
        () => this.encode(item, depth),
      );
    });
    this.text.add("]");
  }

  private encodeDict(dict: Dict, depth: number): void {
    const keys = [...dict.keys()].map((key) =>
      typeof key === "string" ? key : fail(`dict has ${typeName(key)} key, want string`),
    );
    this.text.add("{");
    keys.sort(compareStrings).forEach((key, i) => {
      this.text.add(`${i > 0 ? "," : ""}${quoteJson(key)}:`);
      within(
        () => `in dict key ${repr(key)}`,
        () => this.encode(dict.get(key) ?? null, depth),
      );
    });
    this.text.add("}");
  }

  private encodeStructure(structure: Value, depth: number): void {
    let separator = "";
    this.text.add("{");
    forEachField(structure, (name, field) => {
      this.text.add(`${separator}${quoteJson(name)}:`);
      separator = ",";
      this.encode(field, depth);
    });
    this.text.add("}");
  }
}
