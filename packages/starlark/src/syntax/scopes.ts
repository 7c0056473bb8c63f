import type { Binding, Expression, Layout, Name, Statement } from "./ast";

/** The local names of a function or a comprehension. A comprehension's variables take slots of its function's. */
export class Scope {
  private readonly bindings = new Map<string, Binding>();

  constructor(
    readonly layout: Layout,
    readonly parent: Scope | undefined,
  ) {}

  has(name: string): boolean {
    return this.bindings.has(name);
  }

  declare(name: string): Binding {
    const known = this.bindings.get(name);
    if (known) return known;
    const binding: Binding = { name, scope: "local", slot: this.layout.slots++, value: null };
    this.layout.names[binding.slot] = name;
    this.bindings.set(name, binding);
    return binding;
  }

  /** Finds a local, and captures it if it belongs to an enclosing function. */
  find(name: string): Binding | undefined {
    const own = this.bindings.get(name);
    if (own || !this.parent) return own;
    const outer = this.parent.find(name);
    if (!outer || this.parent.layout === this.layout) return outer;
    if (outer.scope === "local") this.parent.layout.cells.push(outer.slot);
    const inner = this.declare(name);
    outer.scope = inner.scope = "cell";
    this.layout.captures.push({ outer: outer.slot, inner: inner.slot });
    return inner;
  }

  names(): string[] {
    return [...this.bindings.keys(), ...(this.parent?.names() ?? [])];
  }
}

/** Visits the names that an assignment to `target` binds. */
export function forEachTargetName(target: Expression, visit: (name: Name) => void): void {
  if (target.kind === "name") visit(target);
  else if (target.kind === "list" || target.kind === "tuple")
    for (const item of target.items) forEachTargetName(item, visit);
}

/** Visits the names that statements bind in their own function or file. */
export function forEachBoundName(statements: readonly Statement[], visit: (name: Name, by: Statement) => void): void {
  for (const statement of statements) {
    if (statement.kind === "expression") continue;
    if ("target" in statement && statement.target)
      forEachTargetName(statement.target, (name) => visit(name, statement));
    if (statement.kind === "load") for (const { local } of statement.symbols) visit(local, statement);
    else if (statement.kind === "for") forEachBoundName(statement.body.statements, visit);
    else if (statement.kind === "if") {
      for (const { body } of statement.branches) forEachBoundName(body.statements, visit);
      forEachBoundName(statement.otherwise?.statements ?? [], visit);
    }
  }
}
