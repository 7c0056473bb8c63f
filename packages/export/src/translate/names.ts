import type ts from "typescript";
import { snakeCase } from "../program/conventions";
import type { Usage } from "../program/usage";
import { type Expression, isIdentifier, name, type Name } from "../starlark/syntax";

/** The globals that translated code may use, and that nothing may therefore hide. */
const RESERVED = new Set(
  (
    "Label None True False abs all any aspect attr bool config config_common coverage_common depset dict enumerate exec_group " +
    "fail float getattr hasattr int js json len list macro max min native platform_common print provider range reversed rule " +
    "select set sorted str struct subrule testing transition type zip"
  ).split(" "),
);

/** Names that authors often choose, and better spellings of them than a number at the end would be. */
const SPARE_NAMES: Partial<Record<string, string>> = {
  all: "all_items",
  attr: "attrs",
  list: "items",
  str: "text",
  type: "kind",
};

/** `wanted`, or the nearest name to it that is free. */
export function freeName(wanted: string, isTaken: (text: string) => boolean): string {
  const isFree = (text: string) => isIdentifier(text) && !RESERVED.has(text) && !isTaken(text);
  if (isFree(wanted)) return wanted;
  const spare = Object.hasOwn(SPARE_NAMES, wanted) ? SPARE_NAMES[wanted] : `${wanted}_`;
  if (!isTaken(wanted) && spare && isFree(spare)) return spare;
  let count = 2;
  while (!isFree(`${wanted}_${count}`)) count++;
  return `${wanted}_${count}`;
}

/** For each Starlark name, the TypeScript name that it stands for. A name of the translator's own has none. */
type Owners = Map<string, string | undefined>;

interface Scope {
  readonly owners: Owners;
  /** Starlark has a scope here too: a function's or a comprehension's. */
  readonly isReal: boolean;
  readonly captured: Set<string>;
}

/** Gives names to one file's variables. Starlark has no block scope, so those that are alive together must differ. */
export class Names {
  private readonly globals: Owners = new Map();
  private readonly scopes: Scope[] = [];
  private readonly everLocal = new Set<string>();
  private readonly loads = new Map<string, Name>();
  private readonly values = new Map<ts.Symbol, Expression>();

  constructor(private readonly usage: Usage) {}

  get isAtTop(): boolean {
    return this.scopes.length === 0;
  }

  within<T>(kind: "function" | "block", body: () => T): T {
    const scope: Scope = { owners: new Map(), isReal: kind === "function", captured: new Set() };
    this.scopes.push(scope);
    try {
      return body();
    } finally {
      this.scopes.pop();
      // A closure outlives its block, so a later block must not take the names that it reads.
      for (const text of scope.isReal ? [] : scope.captured) {
        this.scopes.at(-1)?.owners.set(text, undefined);
        this.scopes.at(-1)?.captured.add(text);
      }
    }
  }

  valueOf(symbol: ts.Symbol): Expression | undefined {
    return this.values.get(symbol);
  }

  /** Makes every use of a variable this expression. */
  bind(variable: ts.Identifier | ts.Symbol, value: Expression): void {
    const symbol = "kind" in variable ? this.usage.localSymbolAt(variable) : variable;
    if (symbol) this.values.set(symbol, value);
  }

  /** Names a local variable. `fixed` is for a parameter whose name its callers use. */
  declare(variable: ts.Identifier, fixed?: string): Name {
    const scope = this.scopes[this.scopes.length - 1];
    // What TypeScript hides here cannot be wanted here, so Starlark may hide it too.
    const hides = (owners: Owners, text: string) =>
      scope.isReal && owners !== scope.owners && owners.get(text) === variable.text;
    const isTaken = (text: string) => this.allOwners().some((owners) => owners.has(text) && !hides(owners, text));
    const text = fixed ?? freeName(snakeCase(variable.text), isTaken);
    this.claim(text, fixed === undefined || fixed === snakeCase(variable.text) ? variable.text : undefined);
    if (this.usage.isCaptured(variable)) scope.captured.add(text);
    this.bind(variable, name(text));
    return name(text);
  }

  /** Whether a parameter of this name would hide a local variable that TypeScript leaves in sight. */
  wouldHide(text: string, variable: string | undefined): boolean {
    return this.scopes.slice(0, -1).some(({ owners }) => owners.has(text) && owners.get(text) !== variable);
  }

  /** A variable of the translator's own. */
  temporary(hint: string): Name {
    if (this.isAtTop) return this.global(`_${hint.replace(/^_/, "")}`);
    return this.claim(freeName(hint, (text) => this.allOwners().some((owners) => owners.has(text))));
  }

  claim(text: string, owner?: string): Name {
    this.scopes.at(-1)?.owners.set(text, owner);
    this.everLocal.add(text);
    return name(text);
  }

  /** A new name at the top of the file. */
  global(hint: string, owner?: string): Name {
    return this.fixGlobal(
      freeName(hint, (text) => this.globals.has(text) || this.everLocal.has(text)),
      owner,
    );
  }

  fixGlobal(text: string, owner?: string): Name {
    this.globals.set(text, owner);
    return { kind: "name", text, scope: "file" };
  }

  /** A global of another file. `alias` is what it is called here, if that is free. */
  loaded(file: string, global: string, alias = global, owner?: string): Name {
    const key = `${file}%${global}`;
    const known = this.loads.get(key) ?? { ...this.global(alias, owner), load: { file, name: global } };
    this.loads.set(key, known);
    return known;
  }

  private allOwners(): Owners[] {
    return [this.globals, ...this.scopes.map(({ owners }) => owners)];
  }
}
