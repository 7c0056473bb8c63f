import { Depset, File } from "@rulesim/model";
import { asSequence, defineType, getField, isRecord, RulesimError, typeName, type Value } from "@rulesim/starlark";
import { invalidToolchain } from "./invalid";
import type { Template } from "./template";

/** The values that flags are expanded with: CcToolchainVariables. A value of `None` hides its parent's. */
export class Variables {
  static readonly EMPTY = new Variables(new Map());

  constructor(
    private readonly own: ReadonlyMap<string, Value>,
    private readonly parent?: Variables,
  ) {}

  /** These, overridden by what each of `others` itself defines. */
  combinedWith(others: readonly Variables[]): Variables {
    const combined = new Map<string, Value>();
    for (const other of others) {
      for (const [name, value] of other.own) {
        if (combined.has(name)) throw new RulesimError(`Cannot overwrite existing variables: [${name}]`);
        combined.set(name, value);
      }
    }
    return new Variables(combined, this);
  }

  with(name: string, value: Value): Variables {
    return new Variables(new Map<string, Value>().set(name, value), this);
  }

  has(name: string): boolean {
    return this.lookUp(name, false) !== null;
  }

  isTrue(name: string): boolean {
    const value = this.require(name);
    if (value instanceof Depset) return !value.isEmpty;
    return value !== false && value !== "" && asSequence(value)?.length !== 0;
  }

  text(name: string): string {
    const value = this.require(name);
    if (typeof value === "string") return value;
    if (value instanceof File) return value.path;
    if (typeof value === "boolean") return value ? "1" : "0";
    throw invalidToolchain(`Cannot expand variable '${name}': expected string, found ${kindOf(value)}`);
  }

  sequence(name: string): readonly Value[] {
    const value = this.require(name);
    const items = value instanceof Depset ? value.toList() : asSequence(value);
    if (items) return items;
    throw invalidToolchain(`Cannot expand variable '${name}': expected sequence, found ${kindOf(value)}`);
  }

  expand(template: Template): string {
    let text = "";
    for (const chunk of template) text += typeof chunk === "string" ? chunk : this.text(chunk.variable);
    return text;
  }

  private require(name: string): Value {
    const value = this.lookUp(name, true);
    if (value === null) throw invalidToolchain(`Cannot find variable named '${name}'.`);
    return value;
  }

  private plain(name: string): Value {
    const value = this.own.get(name);
    return value === undefined ? (this.parent?.plain(name) ?? null) : value;
  }

  /** In a name with dots, the longest part that is a variable is a structure, and the rest are fields. */
  private lookUp(name: string, mustExist: boolean): Value {
    let end = name.length;
    let value = this.plain(name);
    while (value === null) {
      end = name.lastIndexOf(".", end - 1);
      if (end <= 0) return null;
      value = this.plain(name.slice(0, end));
    }
    if (end === name.length) return value;
    const structure = name.slice(0, end);
    for (const field of name.slice(end + 1).split(".")) {
      const holder: Value = value;
      value = isRecord(holder) ? (getField(holder, field) ?? null) : null;
      if (value !== null) continue;
      if (!mustExist) return null;
      const problem = isRecord(holder)
        ? `structure ${structure} doesn't have a field named '${field}'`
        : `variable '${structure}' is ${kindOf(holder)}, expected structure`;
      throw invalidToolchain(`Cannot expand variable '${structure}.${field}': ${problem}`);
    }
    return value;
  }
}

function kindOf(value: Value): string {
  if (value instanceof Depset || asSequence(value)) return "sequence";
  if (value instanceof File) return "artifact";
  return typeof value === "boolean" ? "boolean" : typeName(value);
}

defineType(Variables, { name: "Variables" });
