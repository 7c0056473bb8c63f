import { routineOf } from "../calls/callable";
import { requireField, setField } from "../operations/fields";
import { augment, binary, unary } from "../operations/operators";
import { index, setIndex, slice, truth } from "../operations/sequences";
import { budget, spend } from "../runtime/limits";
import { iterated } from "../runtime/mutation";
import { frameOffsets } from "../runtime/stack";
import type {
  Assignment,
  Binary,
  Block,
  Call,
  Comprehension,
  DictDisplay,
  Expression,
  For,
  FunctionNode,
  If,
  Logical,
  Name,
  Statement,
} from "../syntax/ast";
import { Dict } from "../values/dict";
import { Range, Tuple, type Value } from "../values/value";
import { closeOver } from "./closure";
import type { Body } from "./code";
import type { Counters } from "./coverage";
import {
  addEntry,
  type Cell,
  collect,
  failUnbound,
  findMethod,
  type Locals,
  spreadKeywords,
  spreadPositional,
  startLoop,
  unpack,
} from "./semantics";

const BREAK = Symbol("break");
const CONTINUE = Symbol("continue");

/** How a statement ended: undefined if it ran through, a value if it returned. */
export type Outcome = Value | undefined | typeof BREAK | typeof CONTINUE;

/** Runs one call of a body by walking its tree. There is nothing to prepare, which suits code that runs once. */
export class Interpreter {
  private readonly counters: Counters | undefined;

  constructor(
    protected readonly body: Body,
    protected readonly frame: number,
    protected readonly slots: Locals,
  ) {
    this.counters = body.state.unit.counters;
  }

  run(): Value {
    return (this.block(this.body.block) as Value | undefined) ?? null;
  }

  /** Notes the place to report if the next operation fails. */
  private at(offset: number): void {
    frameOffsets[this.frame] = offset;
  }

  protected charge(offset: number, steps: number): void {
    this.at(offset);
    this.body.warmUp -= steps;
    spend(steps);
  }

  /** A branch cannot repeat, so its steps wait for the next call or turn to be checked. */
  protected block({ offset, cost, statements }: Block, isBranch = false): Outcome {
    if (isBranch) budget.fuel -= cost;
    else this.charge(offset, cost);
    for (let i = 0; i < statements.length; i++) {
      const outcome = this.statement(statements[i]);
      if (outcome !== undefined) return outcome;
    }
    return undefined;
  }

  protected statement(node: Statement): Outcome {
    this.counters?.countStatement(node.offset);
    switch (node.kind) {
      case "expression":
        return void this.evaluate(node.value);
      case "assign":
        return void this.assign(node.target, this.evaluate(node.value), node.operatorOffset);
      case "if":
        return this.branch(node);
      case "return":
        return this.evaluate(node.value);
      case "for":
        return this.loop(node);
      case "augment":
        return void this.augment(node);
      case "def":
        return void this.assign(node.target, this.close(node.value), node.offset);
      case "load":
        return void this.body.state.load(node);
      case "break":
        return BREAK;
      case "continue":
        return CONTINUE;
      case "pass":
        return undefined;
    }
  }

  protected test(offset: number, condition: Expression): boolean {
    const outcome = truth(this.evaluate(condition));
    this.counters?.countCondition(offset, outcome);
    return outcome;
  }

  private branch({ branches, otherwise }: If): Outcome {
    for (let i = 0; i < branches.length; i++) {
      const { offset, condition, body } = branches[i];
      if (i > 0) this.counters?.countStatement(offset);
      if (this.test(offset, condition)) return this.block(body, true);
    }
    return otherwise && this.block(otherwise, true);
  }

  private loop(node: For): Outcome {
    const iterable = this.evaluate(node.iterable);
    this.at(node.offset);
    const sequence = startLoop(iterable, node.exits ? 0 : node.body.cost);
    let outcome: Outcome;
    for (let i = 0, { length } = sequence; i < length; i++) {
      const takeOver = i > 0 && this.body.hotLoop(node);
      if (takeOver) return takeOver(this.slots, sequence, i);
      this.assign(node.target, sequence instanceof Range ? sequence.at(i) : sequence[i], node.offset);
      outcome = this.block(node.body);
      if (outcome !== undefined && outcome !== CONTINUE) break;
    }
    iterated.pop();
    return typeof outcome === "symbol" ? undefined : outcome;
  }

  private assign(target: Expression, value: Value, offset: number): void {
    if (target.kind === "name") {
      const { binding } = target;
      if (binding.scope === "local") this.slots[binding.slot] = value;
      else if (binding.scope === "cell") (this.slots[binding.slot] as Cell).value = value;
      else {
        this.at(offset);
        this.body.state.assign(binding, value);
      }
    } else if (target.kind === "index") {
      const object = this.evaluate(target.object);
      const key = this.evaluate(target.key);
      this.at(offset);
      setIndex(object, key, value);
    } else if (target.kind === "dot") {
      const object = this.evaluate(target.object);
      this.at(target.offset);
      setField(object, target.name, value);
    } else if (target.kind === "tuple" || target.kind === "list") {
      this.at(offset);
      const values = unpack(value, target.items.length);
      for (let i = 0; i < values.length; i++) this.assign(target.items[i], values[i], offset);
    }
  }

  /** The target's own parts are evaluated once. */
  private augment(node: Assignment): void {
    const { target } = node;
    if (target.kind === "index") {
      const object = this.evaluate(target.object);
      const key = this.evaluate(target.key);
      this.at(node.operatorOffset);
      setIndex(object, key, this.combine(index(object, key), node));
    } else if (target.kind === "dot") {
      const object = this.evaluate(target.object);
      this.at(target.offset);
      setField(object, target.name, this.combine(requireField(object, target.name), node));
    } else this.assign(target, this.combine(this.evaluate(target), node), node.operatorOffset);
  }

  private combine(current: Value, { operator, operatorOffset, value }: Assignment): Value {
    const operand = this.evaluate(value);
    this.at(operatorOffset);
    return augment(operator, current, operand);
  }

  private evaluate(node: Expression): Value {
    switch (node.kind) {
      case "literal":
        return node.value;
      case "name":
        return this.read(node);
      case "call":
        return node.star || node.starStar ? this.spreadCall(node) : this.call(node);
      case "list":
        return this.evaluateAll(node.items);
      case "dot": {
        const object = this.evaluate(node.object);
        this.at(node.offset);
        return requireField(object, node.name);
      }
      case "binary":
        return this.binary(node);
      case "index": {
        const object = this.evaluate(node.object);
        const key = this.evaluate(node.key);
        this.at(node.offset);
        return index(object, key);
      }
      case "and":
      case "or":
        return this.logical(node);
      case "unary": {
        const operand = this.evaluate(node.operand);
        this.at(node.offset);
        return node.operator === "not" ? !truth(operand) : unary(node.operator, operand);
      }
      case "dict":
        return this.dict(node);
      case "tuple":
        return new Tuple(this.evaluateAll(node.items));
      case "conditional":
        return this.evaluate(this.test(node.offset, node.condition) ? node.ifTrue : node.ifFalse);
      case "comprehension":
        return this.clauses(node, 0, node.key ? new Dict() : []);
      case "slice": {
        const object = this.evaluate(node.object);
        const [start, stop, step] = this.evaluateAll(node.bounds);
        this.at(node.offset);
        return slice(object, start, stop, step);
      }
      case "function":
        return this.close(node);
    }
  }

  private evaluateAll(nodes: readonly Expression[]): Value[] {
    // Copying gives an array of just the right size, where pushing would reserve room for 17.
    const values: Value[] = nodes.slice();
    for (let i = 0; i < nodes.length; i++) values[i] = this.evaluate(nodes[i]);
    return values;
  }

  private read(node: Name): Value {
    const { scope, slot } = node.binding;
    if (scope === "predeclared") return node.binding.value;
    const stored = scope === "global" ? this.body.state.values[slot] : this.slots[slot];
    const value = scope === "cell" ? (stored as Cell).value : stored;
    return value === undefined ? failUnbound(node) : value;
  }

  private binary({ first, rest }: Binary): Value {
    let result = this.evaluate(first);
    for (let i = 0; i < rest.length; i++) {
      const operand = this.evaluate(rest[i].operand);
      this.at(rest[i].offset);
      result = binary(rest[i].operator, result, operand);
    }
    return result;
  }

  private logical({ kind, operands }: Logical): Value {
    let result = this.evaluate(operands[0]);
    for (let i = 1; i < operands.length && truth(result) === (kind === "and"); i++) result = this.evaluate(operands[i]);
    return result;
  }

  private dict({ entries }: DictDisplay): Value {
    const dict = new Dict();
    for (const entry of entries) {
      const key = this.evaluate(entry.key);
      const value = this.evaluate(entry.value);
      this.at(entry.offset);
      addEntry(dict, key, value);
    }
    return dict;
  }

  /** Runs a comprehension from one of its clauses on. */
  private clauses(node: Comprehension, from: number, result: Dict | Value[]): Value {
    const clause = node.clauses.at(from);
    if (!clause) {
      const key = node.key ? this.evaluate(node.key) : null;
      const value = this.evaluate(node.value);
      this.at(node.offset);
      if (result instanceof Dict) result.set(key, value);
      else collect(result, value);
    } else if (clause.kind === "if") {
      if (this.test(clause.offset, clause.condition)) this.clauses(node, from + 1, result);
    } else {
      const iterable = this.evaluate(clause.iterable);
      this.at(clause.offset);
      const sequence = startLoop(iterable, clause.cost);
      for (let i = 0, { length } = sequence; i < length; i++) {
        this.assign(clause.target, sequence instanceof Range ? sequence.at(i) : sequence[i], clause.offset);
        this.charge(clause.offset, clause.cost);
        this.clauses(node, from + 1, result);
      }
      iterated.pop();
    }
    return result;
  }

  private call({ offset, callee, args, names }: Call): Value {
    let target = this.evaluate(callee.kind === "dot" ? callee.object : callee);
    const method = callee.kind === "dot" ? findMethod(target, callee.name) : undefined;
    if (callee.kind === "dot" && !method) {
      this.at(callee.offset);
      target = requireField(target, callee.name);
    }
    const values = this.evaluateAll(args);
    this.at(offset);
    return method ? method.invoke(values, names, target) : routineOf(target).invoke(values, names);
  }

  private spreadCall({ offset, callee, args, names, star, starStar }: Call): Value {
    const target = this.evaluate(callee);
    const values = this.evaluateAll(args);
    let allNames: readonly string[] = names;
    if (star) {
      const iterable = this.evaluate(star.value);
      this.at(star.offset);
      spreadPositional(values, names.length, iterable);
    }
    if (starStar) {
      const dict = this.evaluate(starStar.value);
      this.at(starStar.offset);
      allNames = spreadKeywords(values, names, dict);
    }
    this.at(offset);
    return routineOf(target).invoke(values, allNames);
  }

  private close(node: FunctionNode): Value {
    const defaults = node.parameters.map(({ fallback }) => fallback && this.evaluate(fallback));
    const cells = node.layout.captures.map(({ outer }) => this.slots[outer] as Cell);
    return closeOver(this.body.codeOf(node), defaults, cells);
  }
}
