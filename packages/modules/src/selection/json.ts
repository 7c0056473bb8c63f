import type { RulesimError } from "@rulesim/starlark";

/** An object from a registry's or a lockfile's JSON, whose fields are checked as they are read. */
export class JsonObject {
  private constructor(
    private readonly fields: Readonly<Record<string, unknown>>,
    private readonly fail: (problem: string) => RulesimError,
  ) {}

  /** `fail` makes the error for text that is not as expected. An empty text is an empty object. */
  static parse(text: string, fail: (problem: string) => RulesimError): JsonObject {
    let value: unknown;
    try {
      value = text.trim() === "" ? {} : JSON.parse(text);
    } catch (error) {
      throw fail((error as Error).message);
    }
    if (!isObject(value)) throw fail("expected an object");
    return new JsonObject(value, fail);
  }

  raw(name: string): unknown {
    return (Object.hasOwn(this.fields, name) ? this.fields[name] : undefined) ?? undefined;
  }

  /** Like Bazel's reader, this takes a number or a boolean for its text. */
  text(name: string): string | undefined {
    const value = this.raw(name);
    if (typeof value === "object") throw this.fail(`'${name}' must be a string`);
    return value === undefined ? undefined : String(value);
  }

  integer(name: string): number | undefined {
    const text = this.text(name);
    if (text !== undefined && !/^\d+$/.test(text)) throw this.fail(`'${name}' must be a whole number`);
    return text === undefined ? undefined : Number(text);
  }

  list(name: string): string[] {
    const value = this.raw(name) ?? [];
    if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
    throw this.fail(`'${name}' must be a list of strings`);
  }

  object(name: string): JsonObject {
    const value = this.raw(name) ?? {};
    if (!isObject(value)) throw this.fail(`'${name}' must be an object`);
    return new JsonObject(value, this.fail);
  }

  /** A field whose own fields are all strings. */
  table(name: string): Map<string, string> {
    const table = this.object(name);
    return new Map(Object.keys(table.fields).map((key) => [key, table.text(key) ?? ""]));
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
