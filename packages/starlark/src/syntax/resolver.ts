import { RulesimError, translateError } from "../runtime/error";
import type { Source } from "../runtime/location";
import { didYouMean } from "../runtime/spelling";
import type { Value } from "../values/value";
import {
  type Assignment,
  type Binding,
  type Block,
  type Comprehension,
  type Expression,
  type For,
  type FunctionNode,
  isDocstring,
  Layout,
  type Name,
  type Statement,
} from "./ast";
import type { DialectRules } from "./dialect";
import { checkLoads, checkSpreads, describeForbidden, describeTopLevel, Problems } from "./problems";
import { forEachBoundName, forEachTargetName, Scope } from "./scopes";

export interface Predeclared {
  get(name: string): Value | undefined;
  keys(): Iterable<string>;
  /** Asked before an undefined name is reported: it may give a value after all, or add a hint to `refusal`. */
  recover?(name: string, refusal: RulesimError): Value | undefined;
}

/** Told of each place that coverage counts. */
export interface Probes {
  addStatement(offset: number): void;
  addCondition(offset: number): void;
  addFunction(offset: number, name: string): void;
}

export interface Global {
  readonly binding: Binding;
  readonly declaration: Name;
  readonly declaredBy: Statement;
  /** Whether any code names it, its own `def` aside. */
  referenced: boolean;
}

export interface Resolution {
  readonly layout: Layout;
  readonly globals: ReadonlyMap<string, Global>;
  /** The predeclared names that were used. Undefined if one had to be recovered. */
  readonly predeclared: readonly string[] | undefined;
  /** Resolves a top-level function that was parsed later. */
  resolveFunction(node: FunctionNode): FunctionNode;
}

/** Gives every name its binding, every local its slot and every block its cost, and makes the static checks. */
export function resolve(
  source: Source,
  file: Block,
  rules: DialectRules,
  predeclared: Predeclared,
  probes?: Probes,
): Resolution {
  const resolver = new Resolver(new Problems(source), rules, predeclared, probes);
  try {
    return resolver.resolveFile(file);
  } catch (error) {
    throw translateError(error, () => source.locate(resolver.current?.offset ?? 0));
  }
}

class Resolver {
  /** The top-level statement being resolved. */
  current: Statement | undefined;
  private readonly globals = new Map<string, Global>();
  private readonly predeclaredBindings = new Map<string, Binding>();
  private readonly fileLayout = new Layout();
  private scope = new Scope(this.fileLayout, undefined);
  private loops: For[] = [];
  /** The nodes met since the innermost block or comprehension loop began. */
  private cost = 0;
  private depth = 0;
  private hasRecovered = false;

  constructor(
    private readonly problems: Problems,
    private readonly rules: DialectRules,
    private readonly predeclared: Predeclared,
    private readonly probes: Probes | undefined,
  ) {}

  resolveFile(file: Block): Resolution {
    checkLoads(file.statements, this.rules, this.problems);
    forEachBoundName(file.statements, (name, by) => this.declareGlobal(name, by));
    for (this.current of file.statements) this.statement(this.current);
    file.cost = this.cost;
    this.problems.throwIfAny();
    return {
      layout: this.fileLayout,
      globals: this.globals,
      predeclared: this.hasRecovered ? undefined : [...this.predeclaredBindings.keys()],
      resolveFunction: (node) => {
        this.function(node, node.offset);
        this.problems.throwIfAny();
        return node;
      },
    };
  }

  private declareGlobal(declaration: Name, declaredBy: Statement): void {
    const { name } = declaration;
    const earlier = this.globals.get(name);
    if (!earlier) {
      declaration.binding = { name, scope: "global", slot: this.globals.size, value: null };
      this.globals.set(name, { binding: declaration.binding, declaration, declaredBy, referenced: false });
      return;
    }
    declaration.binding = earlier.binding;
    const [isLoad, wasLoad] = [declaredBy.kind === "load", earlier.declaredBy.kind === "load"];
    if (this.rules.rebindsGlobals || (isLoad && declaredBy === earlier.declaredBy)) return;
    const conflict = `conflicting ${isLoad ? "file-local" : "global"} declaration of '${name}'`;
    this.problems.add(declaration.offset, isLoad === wasLoad ? `'${name}' redeclared at top level` : conflict);
    this.problems.add(earlier.declaration.offset, `'${name}' previously declared here`);
  }

  private use(node: Name): void {
    const binding = this.scope.find(node.name) ?? this.useGlobal(node.name) ?? this.usePredeclared(node.name);
    if (binding) return void (node.binding = binding);
    const known = [...this.scope.names(), ...this.globals.keys(), ...this.predeclared.keys()];
    const refusal = new RulesimError(`name '${node.name}' is not defined${didYouMean(node.name, known)}`, {
      location: this.problems.source.locate(node.offset),
    });
    const value = this.predeclared.recover?.(node.name, refusal);
    this.hasRecovered = true;
    if (value === undefined) this.problems.add(node.offset, refusal.message, refusal.hint);
    else node.binding = { name: node.name, scope: "predeclared", slot: -1, value };
  }

  private useGlobal(name: string): Binding | undefined {
    const global = this.globals.get(name);
    if (global && global.declaredBy !== this.current) global.referenced = true;
    return global?.binding;
  }

  private usePredeclared(name: string): Binding | undefined {
    let binding = this.predeclaredBindings.get(name);
    if (binding) return binding;
    const value = this.predeclared.get(name);
    if (value !== undefined)
      this.predeclaredBindings.set(name, (binding = { name, scope: "predeclared", slot: -1, value }));
    return binding;
  }

  private get atTopLevel(): boolean {
    return this.scope.layout === this.fileLayout;
  }

  /** Counts a node on the way in. The caller lowers `depth` on the way out. */
  private enter(): void {
    const { layout } = this.scope;
    this.cost++;
    layout.size++;
    if (++this.depth > layout.depth) layout.depth = this.depth;
  }

  private block(block: Block): void {
    const { cost } = this;
    this.cost = 0;
    for (const statement of block.statements) this.statement(statement);
    block.cost = this.cost;
    this.cost = cost;
  }

  private statement(node: Statement): void {
    this.enter();
    if (!isDocstring(node)) this.probes?.addStatement(node.offset);
    switch (node.kind) {
      case "return":
        if (this.atTopLevel) this.problems.add(node.offset, "return statements must be inside a function");
        for (const loop of this.loops) loop.exits = true;
        this.expression(node.value);
        break;
      case "expression":
        this.expression(node.value);
        break;
      case "assign":
      case "augment":
        this.assignment(node);
        break;
      case "def":
        this.function(node.value, node.offset);
        this.use(node.target);
        break;
      case "if":
        this.checkControlFlow("if", node.offset);
        for (const { offset, condition, body } of node.branches) {
          this.probes?.addStatement(offset);
          this.condition(offset, condition);
          this.block(body);
        }
        if (node.otherwise) this.block(node.otherwise);
        break;
      case "for":
        this.checkControlFlow("for", node.offset);
        this.expression(node.iterable);
        this.target(node.target);
        this.loops.push(node);
        this.block(node.body);
        this.loops.pop();
        break;
      case "break":
      case "continue": {
        const loop = this.loops.at(-1);
        if (!loop) this.problems.add(node.offset, `${node.kind} statement must be inside a for loop`);
        else if (node.kind === "break") loop.exits = true;
        break;
      }
      case "pass":
        if (node.isAlias && !this.atTopLevel) this.problems.add(node.offset, "type alias statement not at top level");
        break;
      case "load":
        if (node !== this.current) this.problems.add(node.offset, "load statement not at top level");
    }
    this.depth--;
  }

  private checkControlFlow(construct: "if" | "for", offset: number): void {
    if (!this.atTopLevel) return;
    this.problems.add(
      offset,
      this.rules.declarative ? describeForbidden(construct, this.rules) : describeTopLevel(construct),
    );
  }

  private assignment({ kind, operatorOffset, target, value }: Assignment): void {
    this.expression(value);
    if (kind === "augment" && (target.kind === "list" || target.kind === "tuple")) {
      this.problems.add(operatorOffset, "cannot perform augmented assignment on a list or tuple expression");
    }
    this.target(target);
  }

  private target(node: Expression): void {
    if (node.kind === "list" || node.kind === "tuple") {
      this.enter();
      for (const item of node.items) this.target(item);
      this.depth--;
    } else if (node.kind === "name" || node.kind === "index" || node.kind === "dot") this.expression(node);
    else this.problems.add(node.offset, `cannot assign to this ${node.kind} expression`);
  }

  private condition(offset: number, node: Expression): void {
    this.probes?.addCondition(offset);
    this.expression(node);
  }

  private expressions(nodes: readonly Expression[]): void {
    for (let i = 0; i < nodes.length; i++) this.expression(nodes[i]);
  }

  private expression(node: Expression): void {
    this.enter();
    switch (node.kind) {
      case "literal":
        break;
      case "name":
        this.use(node);
        break;
      case "list":
      case "tuple":
        this.expressions(node.items);
        break;
      case "call":
        checkSpreads(node, this.rules, this.problems);
        this.expression(node.callee);
        this.expressions(node.args);
        if (node.star) this.expression(node.star.value);
        if (node.starStar) this.expression(node.starStar.value);
        break;
      case "dot":
        this.expression(node.object);
        break;
      case "binary":
        this.expression(node.first);
        for (const { operand } of node.rest) this.expression(operand);
        break;
      case "dict":
        for (const { key, value } of node.entries) this.expressions([key, value]);
        break;
      case "index":
        this.expressions([node.object, node.key]);
        break;
      case "slice":
        this.expressions([node.object, ...node.bounds]);
        break;
      case "unary":
        this.expression(node.operand);
        break;
      case "and":
      case "or":
        this.expressions(node.operands);
        break;
      case "conditional":
        this.expression(node.ifTrue);
        this.condition(node.offset, node.condition);
        this.expression(node.ifFalse);
        break;
      case "comprehension":
        this.comprehension(node);
        break;
      case "function":
        this.function(node, node.offset);
    }
    this.depth--;
  }

  private comprehension({ clauses, key, value }: Comprehension): void {
    const loops = clauses.filter((clause) => clause.kind === "for");
    // The first iterable alone is outside the comprehension's scope.
    this.expression(loops[0].iterable);
    const { scope, cost, depth } = this;
    this.scope = new Scope(scope.layout, scope);
    for (const { target } of loops) forEachTargetName(target, ({ name }) => this.scope.declare(name));
    let loop = loops[0];
    for (const clause of clauses) {
      this.enter();
      if (clause.kind === "if") this.condition(clause.offset, clause.condition);
      else {
        if (clause !== loop) this.expression(clause.iterable);
        loop.cost = this.cost;
        loop = clause;
        this.cost = 0;
        this.target(clause.target);
      }
    }
    this.expressions(key ? [key, value] : [value]);
    loop.cost = this.cost;
    this.scope = scope;
    this.cost = cost;
    this.depth = depth;
  }

  private function(node: FunctionNode, start: number): void {
    if (this.rules.declarative) this.problems.add(start, describeForbidden("function", this.rules));
    this.probes?.addFunction(node.offset, node.name);
    for (const { fallback } of node.parameters) if (fallback) this.expression(fallback);
    const { scope, loops, depth } = this;
    this.scope = new Scope(node.layout, scope);
    this.loops = [];
    this.depth = 0;
    for (const { name } of node.parameters) {
      if (this.scope.has(name.name)) this.problems.add(name.offset, `duplicate parameter: ${name.name}`);
      name.binding = this.scope.declare(name.name);
    }
    forEachBoundName(node.body.statements, ({ name, offset, isAnnotated }) => {
      if (isAnnotated && this.scope.has(name)) {
        this.problems.add(offset, `type annotation on '${name}' may only appear at its first declaration`);
      }
      this.scope.declare(name);
    });
    this.block(node.body);
    this.scope = scope;
    this.loops = loops;
    this.depth = depth;
  }
}
