let generationAllowed: boolean | undefined;
let programCount = 0;

/** False where a content security policy forbids `new Function`. Everything is then interpreted. */
export function canGenerateCode(): boolean {
  if (generationAllowed === undefined) {
    try {
      generationAllowed = new Function("return true")() as boolean;
    } catch {
      generationAllowed = false;
    }
  }
  return generationAllowed;
}

/** JavaScript source whose free names stand for values. */
export type Factory<T> = (...constants: unknown[]) => T;

/**
 * Collects the text of one generated function. No text of the user's reaches it but through `constant`, which quotes
 * a string and hands anything else over as a value. Variables are numbered, never named.
 */
export class Emitter {
  private text = "";
  private temporaries = 0;
  private readonly constants = new Map<unknown, string>();

  emit(line: string): void {
    this.text += `${line}\n`;
  }

  /** A name that is not in use yet. */
  fresh(): string {
    return `t${this.temporaries++}`;
  }

  /** Evaluates an expression now, and returns the variable that holds it. */
  hold(expression: string): string {
    const name = this.fresh();
    this.emit(`let ${name} = ${expression};`);
    return name;
  }

  constant(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "number" || typeof value === "boolean") return `(${value})`;
    if (value === null || value === undefined) return String(value);
    let name = this.constants.get(value);
    if (!name) this.constants.set(value, (name = `k${this.constants.size}`));
    return name;
  }

  /** The text of a call to a function of the runtime. */
  call(target: (...args: never[]) => unknown, ...args: (string | number)[]): string {
    return `${this.constant(target)}(${args.join(", ")})`;
  }

  /** Makes the function. `variables` are further free names, whose values the factory takes. */
  factory<T>(parameters: readonly string[], variables: readonly string[] = []): Factory<T> {
    const bind = (names: Iterable<string>, from: string) =>
      [...names].map((name, i) => `const ${name} = ${from}[${i}];`).join("");
    // The number keeps the engine from sharing one profile among programs that happen to have the same text.
    const source = `"use strict"; /* ${programCount++} */ ${bind(this.constants.values(), "constants")}
      return (...variables) => { ${bind(variables, "variables")} return (function starlark(${parameters.join(", ")}) {\n${this.text}}); };`;
    return new Function("constants", source)([...this.constants.keys()]) as Factory<T>;
  }
}
