import { builtin } from "../calls/callable";
import { repr } from "../operations/print";
import { asSequence } from "../operations/sequences";
import { fail } from "../runtime/error";
import { Dict } from "../values/dict";
import { namespace, typeName } from "../values/types";
import { TextBuffer } from "../values/text-buffer";
import { Float, isInt, type Value } from "../values/value";
import { checkDepth, forEachField, isStructure, within } from "./encoding";

class TextEncoder {
  readonly text = new TextBuffer();
  private depth = 0;

  message(structure: Value): void {
    forEachField(structure, (name, value) => this.field(name, value));
  }

  /** A dict or a sequence is a repeated field, and None is no field at all. */
  private field(name: string, value: Value): void {
    if (value instanceof Dict) return value.forEach((item, key) => this.entry(name, key, item));
    const items = asSequence(value);
    items?.forEach((item, i) =>
      within(
        () => `at ${typeName(value)} index ${i}`,
        () => this.element(name, item),
      ),
    );
    if (!items && value !== null) this.element(name, value);
  }

  private entry(name: string, key: Value, value: Value): void {
    if (typeof key !== "string" && !isInt(key)) fail(`invalid dict key: got ${typeName(key)}, want int or string`);
    this.nested(name, () => {
      this.element("key", key);
      within(
        () => `in value for dict key ${repr(key)}`,
        () => this.element("value", value),
      );
    });
  }

  private element(name: string, value: Value): void {
    if (isStructure(value)) this.nested(name, () => this.message(value));
    else this.line(`${name}: ${scalar(value)}`);
  }

  private nested(name: string, body: () => void): void {
    this.line(`${name} {`);
    checkDepth(++this.depth);
    body();
    this.depth--;
    this.line("}");
  }

  private line(text: string): void {
    this.text.add(`${"  ".repeat(this.depth)}${text}\n`);
  }
}

function scalar(value: Value): string {
  if (typeof value === "string") return `"${value.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  if (typeof value === "boolean" || isInt(value)) return String(value);
  if (value instanceof Float) return value.value === Infinity ? "inf" : repr(value);
  fail(`got ${typeName(value)}, want string, int, float, bool, or struct`);
}

function encodeText(value: Value): string {
  if (!isStructure(value))
    fail(`in call to encode_text(), parameter 'x' got value of type '${typeName(value)}', want 'structure'`);
  const encoder = new TextEncoder();
  encoder.message(value);
  return encoder.text.finish();
}

/** Bazel's `proto` module. */
export const proto: object = namespace("proto", { encode_text: builtin("encode_text", "x, /", encodeText) });
