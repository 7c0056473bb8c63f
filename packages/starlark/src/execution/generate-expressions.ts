import { ROUTINE, routineOf } from "../calls/callable";
import { equals } from "../operations/compare";
import { requireField, setField } from "../operations/fields";
import { percentFormat } from "../operations/format";
import { addStrings, type augment, binary, unary } from "../operations/operators";
import { contains, index, setIndex, slice, truth } from "../operations/sequences";
import { spend } from "../runtime/limits";
import { iterated } from "../runtime/mutation";
import { frameOffsets } from "../runtime/stack";
import type {
  Call,
  Comprehension,
  Conditional,
  DictDisplay,
  Dot,
  Expression,
  FunctionNode,
  Logical,
  Loop,
  Name,
} from "../syntax/ast";
import { Dict } from "../values/dict";
import { listType, stringType, TYPE } from "../values/types";
import { Range, Tuple, type Value } from "../values/value";
import { closeOver } from "./closure";
import type { Body } from "./code";
import { Emitter } from "./emitter";
import { addEntry, collect, failUnbound, spreadKeywords, spreadPositional, startLoop, unpack } from "./semantics";
import { CallSite, FieldSite } from "./sites";

/**
 * Writes the JavaScript for expressions, method for method as the interpreter runs them. Each method emits statements
 * and returns a variable or constant that holds the result, so the output stays flat and in evaluation order.
 * Local slot N is the variable `vN`, and `frame` is the index of the running frame.
 */
export class ExpressionGenerator extends Emitter {
  /** The locals that are sure to have a value at this point. */
  protected assigned = new Set<number>();

  constructor(protected readonly body: Body) {
    super();
  }

  private reach(offset: number): string {
    return `${this.constant(frameOffsets)}[frame] = ${offset}`;
  }

  /** Notes the place to report if the next operation fails. */
  protected at(offset: number): void {
    this.emit(`${this.reach(offset)};`);
  }

  /** Calls the runtime for an operation that may fail at `offset`. */
  protected attempt(offset: number, target: (...args: never[]) => unknown, ...args: (string | number)[]): string {
    this.at(offset);
    return this.hold(this.call(target, ...args));
  }

  /** Spends the steps of a call or of a loop's turn, and fails if there were too few. */
  protected charge(offset: number, steps: number): void {
    this.attempt(offset, spend, steps);
  }

  /** Emits `head { ... }` for code that may not run. */
  protected nested(head: string, contents: () => void): void {
    const { assigned } = this;
    this.assigned = new Set(assigned);
    this.emit(`${head} {`);
    contents();
    this.emit("}");
    this.assigned = assigned;
  }

  protected truthOf(value: string): string {
    return `(typeof ${value} !== "object" ? ${value} : ${this.call(truth, value)})`;
  }

  protected evaluate(node: Expression): string {
    switch (node.kind) {
      case "literal":
        return this.constant(node.value);
      case "name":
        return this.read(node);
      case "call":
        return node.star || node.starStar ? this.spreadCall(node) : this.plainCall(node);
      case "list":
        return this.hold(`[${this.evaluateAll(node.items).join(", ")}]`);
      case "tuple":
        return this.hold(`new ${this.constant(Tuple)}([${this.evaluateAll(node.items).join(", ")}])`);
      case "dot":
        return this.field(node.offset, this.evaluate(node.object), node.name);
      case "binary":
        return node.rest.reduce(
          (left, { offset, operator, operand }) => this.operate(offset, operator, left, this.evaluate(operand), binary),
          this.evaluate(node.first),
        );
      case "index":
        return this.subscript(node.offset, this.evaluate(node.object), this.evaluate(node.key));
      case "and":
      case "or":
        return this.logical(node);
      case "unary": {
        const operand = this.evaluate(node.operand);
        if (node.operator === "-" && node.operand.kind === "literal" && typeof node.operand.value === "number") {
          return this.constant(0 - node.operand.value);
        }
        if (node.operator === "not") return this.hold(`!${this.truthOf(operand)}`);
        return this.attempt(node.offset, unary, this.constant(node.operator), operand);
      }
      case "dict":
        return this.dict(node);
      case "conditional":
        return this.conditional(node);
      case "comprehension":
        return this.clauses(node, 0, this.hold(node.key ? `new ${this.constant(Dict)}()` : "[]"));
      case "slice":
        return this.attempt(node.offset, slice, ...this.evaluateAll([node.object, ...node.bounds]));
      case "function":
        return this.close(node);
    }
  }

  private evaluateAll(nodes: readonly Expression[]): string[] {
    return nodes.map((node) => this.evaluate(node));
  }

  /** The value of a name that can have no other. */
  private fixedValueOf(node: Expression): Value | undefined {
    if (node.kind !== "name") return undefined;
    const { scope, slot, value } = node.binding;
    const { values, unit } = this.body.state;
    if (scope === "predeclared") return value;
    return scope === "global" && !unit.rebindsGlobals ? values[slot] : undefined;
  }

  private read(node: Name): string {
    const { scope, slot } = node.binding;
    const { values } = this.body.state;
    const fixed = this.fixedValueOf(node);
    if (fixed !== undefined) return this.constant(fixed);
    if (scope === "local" && this.assigned.has(slot)) return `v${slot}`;
    const variable = this.hold(
      scope === "global" ? `${this.constant(values)}[${slot}]` : scope === "cell" ? `v${slot}.value` : `v${slot}`,
    );
    this.emit(`if (${variable} === undefined) ${this.call(failUnbound, this.constant(node))};`);
    return variable;
  }

  protected assign(target: Expression, value: string, offset: number): void {
    if (target.kind === "name") {
      const { binding } = target;
      if (binding.scope === "global") {
        this.at(offset);
        this.emit(`${this.constant(this.body.state)}.assign(${this.constant(binding)}, ${value});`);
      } else this.emit(`v${binding.slot}${binding.scope === "cell" ? ".value" : ""} = ${value};`);
      if (binding.scope === "local") this.assigned.add(binding.slot);
    } else if (target.kind === "index") {
      this.attempt(offset, setIndex, this.evaluate(target.object), this.evaluate(target.key), value);
    } else if (target.kind === "dot") {
      this.attempt(target.offset, setField, this.evaluate(target.object), this.constant(target.name), value);
    } else if (target.kind === "tuple" || target.kind === "list") {
      const values = this.attempt(offset, unpack, value, target.items.length);
      target.items.forEach((item, i) => this.assign(item, this.hold(`${values}[${i}]`), offset));
    }
  }

  protected field(offset: number, object: string, name: string): string {
    const site = this.constant(new FieldSite(name));
    const key = this.constant(name);
    this.at(offset);
    this.emit(`if (${object}?.[${this.constant(TYPE)}] !== ${site}.type) ${site}.link(${object});`);
    const result = this.hold(
      `${site}.isRecord ? ${object}[${key}] : ${site}.getter && (${site}.getter(${object}) ?? null)`,
    );
    this.emit(`if (${result} === undefined) ${result} = ${this.call(requireField, object, key)};`);
    return result;
  }

  protected subscript(offset: number, object: string, key: string): string {
    const result = this.hold(
      `typeof ${key} === "number" && Array.isArray(${object}) ? ${object}[${key} < 0 ? ${key} + ${object}.length : ${key}] : ` +
        `typeof ${key} === "string" && ${object} instanceof ${this.constant(Dict)} ? ${object}.get(${key}) : undefined`,
    );
    this.emit(`if (${result} === undefined) { ${this.reach(offset)}; ${result} = ${this.call(index, object, key)}; }`);
    return result;
  }

  /** Handles small ints and strings in line, and leaves the rest to `general`. */
  protected operate(
    offset: number,
    operator: string,
    a: string,
    b: string,
    general: typeof binary | typeof augment,
  ): string {
    const result = this.hold("undefined");
    const failing = (expression: string) => `(${this.reach(offset)}, ${expression})`;
    const both = (type: string) => `typeof ${a} === "${type}" && typeof ${b} === "${type}"`;
    let slow = this.call(general, this.constant(operator), a, b);
    if (operator === "in") slow = this.call(contains, b, a);
    if (operator === "+") slow = `${both("string")} ? ${this.call(addStrings, a, b)} : ${slow}`;
    if (operator === "%") slow = `typeof ${a} === "string" ? ${this.call(percentFormat, a, b)} : ${slow}`;
    let text = failing(slow);
    switch (operator) {
      case "==":
      case "!=": {
        const differ = `typeof ${a} === "string" || ${b} === null || ${both("number")}`;
        text = `${operator === "!=" ? "!" : ""}(${a} === ${b} || (!(${differ}) && ${failing(this.call(equals, a, b))}))`;
        break;
      }
      case "<":
      case "<=":
      case ">":
      case ">=":
        text = `${both("number")} ? ${a} ${operator} ${b} : ${text}`;
        break;
      case "+":
      case "-":
      case "*":
        // Adding zero turns JavaScript's -0 into 0.
        text = `${both("number")} && Number.isSafeInteger(${result} = ${a} ${operator} ${b} + 0) ? ${result} : ${text}`;
        break;
      case "%":
      case "//": {
        const quick = operator === "%" ? `${a} % ${b}` : `(${a} - ${a} % ${b}) / ${b}`;
        text = `${both("number")} && ${a} >= 0 && ${b} > 0 ? ${quick} : ${text}`;
      }
    }
    this.emit(`${result} = ${text};`);
    return result;
  }

  private logical({ kind, operands }: Logical): string {
    const result = this.hold(this.evaluate(operands[0]));
    const label = this.fresh();
    this.nested(`${label}:`, () => {
      for (const operand of operands.slice(1)) {
        this.emit(`if (${kind === "and" ? "!" : ""}${this.truthOf(result)}) break ${label};`);
        this.emit(`${result} = ${this.evaluate(operand)};`);
      }
    });
    return result;
  }

  private conditional({ condition, ifTrue, ifFalse }: Conditional): string {
    const result = this.hold("undefined");
    this.nested(`if ${this.truthOf(this.evaluate(condition))}`, () =>
      this.emit(`${result} = ${this.evaluate(ifTrue)};`),
    );
    this.nested("else", () => this.emit(`${result} = ${this.evaluate(ifFalse)};`));
    return result;
  }

  private dict({ entries }: DictDisplay): string {
    const dict = this.hold(`new ${this.constant(Dict)}()`);
    for (const { offset, key, value } of entries)
      this.attempt(offset, addEntry, dict, this.evaluate(key), this.evaluate(value));
    return dict;
  }

  protected startLoop({ offset, iterable }: Loop, certainCost: number): string {
    return this.attempt(offset, startLoop, this.evaluate(iterable), certainCost);
  }

  /** Emits the turns of a loop that has been started, and then ends it. */
  protected turns({ offset, target }: Loop, sequence: string, from: string, turn: () => void): void {
    const isRange = this.hold(`${sequence} instanceof ${this.constant(Range)}`);
    const length = this.hold(`${sequence}.length`);
    const i = this.fresh();
    this.nested(`for (let ${i} = ${from}; ${i} < ${length}; ${i}++)`, () => {
      this.assign(target, this.hold(`${isRange} ? ${sequence}.at(${i}) : ${sequence}[${i}]`), offset);
      turn();
    });
    this.endLoop();
  }

  protected endLoop(): void {
    this.emit(`${this.constant(iterated)}.pop();`);
  }

  private clauses(node: Comprehension, from: number, result: string): string {
    const clause = node.clauses.at(from);
    if (clause?.kind === "if") {
      this.nested(`if ${this.truthOf(this.evaluate(clause.condition))}`, () => this.clauses(node, from + 1, result));
    } else if (clause) {
      this.turns(clause, this.startLoop(clause, clause.cost), "0", () => {
        this.charge(clause.offset, clause.cost);
        this.clauses(node, from + 1, result);
      });
    } else if (node.key)
      this.attempt(node.offset, setIndex, result, this.evaluate(node.key), this.evaluate(node.value));
    else this.attempt(node.offset, collect, result, this.evaluate(node.value));
    return result;
  }

  private plainCall({ offset, callee, args, names }: Call): string {
    const site = this.constant(new CallSite(args.length, names));
    const receiver = callee.kind === "dot" ? this.evaluate(callee.object) : undefined;
    const target = receiver && callee.kind === "dot" ? this.member(site, receiver, callee) : this.evaluate(callee);
    const method = receiver && this.hold(`${site}.method`);
    const values = this.evaluateAll(args);
    const invoke = (code: string, subject: string) => `${code}(${[subject, ...values].join(", ")})`;
    let text = `(${site}.callee !== ${target} && ${site}.link(${target}), ${invoke(`${site}.invoke`, `${site}.subject`)})`;
    // A site that is handed one function after another would otherwise link anew each time.
    if (names.length === 0 && this.fixedValueOf(callee) === undefined) {
      const closure = this.hold(`typeof ${target} === "function" ? ${target}[${this.constant(ROUTINE)}] : undefined`);
      const entry = this.hold(`${closure}?.code?.byCount[${args.length}]`);
      text = `${entry} ? ${invoke(entry, closure)} : ${text}`;
    }
    this.at(offset);
    return this.hold(receiver ? `${target} === undefined ? ${invoke(`${method}`, receiver)} : ${text}` : text);
  }

  /** What `receiver.name(...)` calls, or undefined for the site's method. */
  private member(site: string, receiver: string, { offset, name }: Dot): string {
    const [string, list, key] = [stringType, listType, name].map((each) => this.constant(each));
    const type = this.hold(
      `typeof ${receiver} === "string" ? ${string} : Array.isArray(${receiver}) ? ${list} : ${receiver}?.[${this.constant(TYPE)}]`,
    );
    const found = this.hold("undefined");
    this.nested(`if (${type} !== ${site}.receiverType)`, () => {
      this.emit(`if (${type}?.kind === "record") ${found} = ${receiver}[${key}];`);
      this.emit(
        `if (${found} === undefined) { ${this.reach(offset)}; ${found} = ${site}.linkMethod(${receiver}, ${key}); }`,
      );
    });
    return found;
  }

  private spreadCall({ offset, callee, args, names, star, starStar }: Call): string {
    const target = this.evaluate(callee);
    const values = this.hold(`[${this.evaluateAll(args).join(", ")}]`);
    let allNames = this.constant(names);
    if (star) this.attempt(star.offset, spreadPositional, values, names.length, this.evaluate(star.value));
    if (starStar)
      allNames = this.attempt(starStar.offset, spreadKeywords, values, allNames, this.evaluate(starStar.value));
    this.at(offset);
    return this.hold(`${this.call(routineOf, target)}.invoke(${values}, ${allNames})`);
  }

  protected close(node: FunctionNode): string {
    const defaults = node.parameters.map(({ fallback }) => (fallback ? this.evaluate(fallback) : "undefined"));
    const cells = node.layout.captures.map(({ outer }) => `v${outer}`);
    const code = this.constant(this.body.codeOf(node));
    return this.hold(this.call(closeOver, code, `[${defaults.join(", ")}]`, `[${cells.join(", ")}]`));
  }
}
