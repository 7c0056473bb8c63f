import { repr } from "../operations/print";
import { elements, isIterable } from "../operations/sequences";
import { fail } from "../runtime/error";
import { allocate, checkSize } from "../runtime/limits";
import { Dict } from "../values/dict";
import { compareStrings } from "../values/text";
import { typeName } from "../values/types";
import { Float, isInt, type Value } from "../values/value";
import { checkDepth, forEachField, isStructure, within } from "./encoding";

export function quoteJson(text: string): string {
  return JSON.stringify(text.replace(/\p{Surrogate}/gu, "\ufffd"));
}

export function encodeJson(value: Value): string {
  const encoder = new Encoder();
  encoder.encode(value, 0);
  allocate(encoder.text.length, "string");
  return encoder.text;
}

class Encoder {
  text = "";

  encode(value: Value, depth: number): void {
    checkDepth(depth);
    if (typeof value === "string") this.text += quoteJson(value);
    else if (value === null || typeof value === "boolean" || isInt(value)) this.text += String(value);
    else if (value instanceof Float) {
      this.text += Number.isFinite(value.value) ? repr(value) : fail(`cannot encode non-finite float ${repr(value)}`);
    } else if (value instanceof Dict) this.encodeDict(value, depth + 1);
    else if (isIterable(value)) this.encodeArray(value, depth + 1);
    else if (isStructure(value)) this.encodeStructure(value, depth + 1);
    else fail(`cannot encode ${typeName(value)} as JSON`);
    checkSize(this.text.length, "string");
  }

  private encodeArray(iterable: Value, depth: number): void {
    this.text += "[";
    elements(iterable).forEach((item, i) => {
      if (i > 0) this.text += ",";
      within(
        () => `at ${typeName(iterable)} index ${i}`,
        () => this.encode(item, depth),
      );
    });
    this.text += "]";
  }

  private encodeDict(dict: Dict, depth: number): void {
    const keys = [...dict.keys()].map((key) =>
      typeof key === "string" ? key : fail(`dict has ${typeName(key)} key, want string`),
    );
    this.text += "{";
    keys.sort(compareStrings).forEach((key, i) => {
      this.text += `${i > 0 ? "," : ""}${quoteJson(key)}:`;
      within(
        () => `in dict key ${repr(key)}`,
        () => this.encode(dict.get(key) ?? null, depth),
      );
    });
    this.text += "}";
  }

  private encodeStructure(structure: Value, depth: number): void {
    let separator = "";
    this.text += "{";
    forEachField(structure, (name, field) => {
      this.text += `${separator}${quoteJson(name)}:`;
      separator = ",";
      this.encode(field, depth);
    });
    this.text += "}";
  }
}
