import { setField } from "../operations/fields";
import { augment } from "../operations/operators";
import { setIndex } from "../operations/sequences";
import { budget } from "../runtime/limits";
import { frameCodes, MAX_CALL_DEPTH, stack } from "../runtime/stack";
import type { Assignment, Block, For, FunctionNode, If, Layout, Statement } from "../syntax/ast";
import type { Range, Value } from "../values/value";
import type { Entry } from "./closure";
import type { Body } from "./code";
import { ExpressionGenerator } from "./generate-expressions";
import { Cell, enterFunction, type Locals } from "./semantics";

/** Finishes a loop that the interpreter started, from turn `from` on. Returns what a `return` in it gave, if any. */
export type LoopEntry = (locals: Locals, sequence: readonly Value[] | Range, from: number) => Value | undefined;

/** `node` is the body's function, or one that means the same. */
export function generateFunction(body: Body, node: FunctionNode): Entry {
  const slots = node.parameters.map(({ name }) => name.binding.slot);
  return new Generator(body).whole(node.body, node.layout, slots, true);
}

/** The file's frame must be on the stack already. */
export function generateFile(body: Body): () => void {
  return new Generator(body).whole(body.block, body.layout, [], false);
}

export function generateLoop(body: Body, loop: For): LoopEntry {
  return new Generator(body).takeOver(loop);
}

class Generator extends ExpressionGenerator {
  /** How many loops a `return` has to end. */
  private openLoops = 0;
  private ownsFrame = true;

  whole<T>(
    block: Block,
    { slots, cells, captures }: Layout,
    parameterSlots: readonly number[],
    isFunction: boolean,
  ): T {
    const parameters = parameterSlots.map((slot) => `v${slot}`);
    this.assigned = new Set(parameterSlots);
    if (isFunction) this.enter();
    else this.emit(`const frame = ${this.constant(stack)}.top;`);
    for (let slot = 0; slot < slots; slot++) if (!this.assigned.has(slot)) this.emit(`let v${slot};`);
    for (const slot of cells) this.emit(`v${slot} = new ${this.constant(Cell)}(v${slot});`);
    captures.forEach(({ inner }, i) => this.emit(`v${inner} = closure.cells[${i}];`));
    this.block(block);
    this.leave("null");
    return this.factory<T>(["closure", ...parameters])();
  }

  takeOver(loop: For): LoopEntry {
    const { slots } = this.body.layout;
    this.ownsFrame = false;
    this.emit(`const frame = ${this.constant(stack)}.top;`);
    for (let slot = 0; slot < slots; slot++) this.emit(`let v${slot} = locals[${slot}];`);
    this.loop(loop, "sequence", "from");
    for (let slot = 0; slot < slots; slot++) this.emit(`locals[${slot}] = v${slot};`);
    return this.factory<LoopEntry>(["locals", "sequence", "from"])();
  }

  /** What `enterFunction` does for a function that is not running, written out since V8 seldom inlines it. */
  private enter(): void {
    const [code, codes, frames] = [this.body, frameCodes, stack].map((each) => this.constant(each));
    this.emit(`const frame = ${frames}.top + 1;`);
    this.emit(
      `if (frame > ${MAX_CALL_DEPTH} || (${code}.outermost < frame && ${codes}[${code}.outermost] === ${code}))`,
    );
    this.emit(`${this.call(enterFunction, code)};`);
    this.emit(`else ${codes}[${frames}.top = ${code}.outermost = frame] = ${code};`);
  }

  private leave(result: string): void {
    for (let i = 0; i < this.openLoops; i++) this.endLoop();
    if (this.ownsFrame) this.emit(`${this.constant(stack)}.top = frame - 1;`);
    this.emit(`return ${result};`);
  }

  private block({ offset, cost, statements }: Block, isBranch = false): void {
    if (isBranch) this.emit(`${this.constant(budget)}.fuel -= ${cost};`);
    else this.charge(offset, cost);
    for (const statement of statements) {
      // The braces let the engine reuse the registers of a statement's temporaries.
      this.emit("{");
      this.statement(statement);
      this.emit("}");
    }
  }

  private statement(node: Statement): void {
    switch (node.kind) {
      case "expression":
        return void this.evaluate(node.value);
      case "assign":
        return this.assign(node.target, this.evaluate(node.value), node.operatorOffset);
      case "if":
        return this.branch(node);
      case "return":
        return this.leave(this.evaluate(node.value));
      case "for":
        return this.loop(node, this.startLoop(node, node.exits ? 0 : node.body.cost), "0");
      case "augment":
        return this.augment(node);
      case "def":
        return this.assign(node.target, this.close(node.value), node.offset);
      case "load":
        return this.emit(`${this.constant(this.body.state)}.load(${this.constant(node)});`);
      case "break":
      case "continue":
        return this.emit(`${node.kind};`);
      case "pass":
    }
  }

  private branch({ branches, otherwise }: If): void {
    const label = this.fresh();
    this.nested(`${label}:`, () => {
      for (const { condition, body } of branches) {
        this.nested(`if ${this.truthOf(this.evaluate(condition))}`, () => {
          this.block(body, true);
          this.emit(`break ${label};`);
        });
      }
      if (otherwise) this.block(otherwise, true);
    });
  }

  private loop(node: For, sequence: string, from: string): void {
    this.openLoops++;
    this.turns(node, sequence, from, () => this.block(node.body));
    this.openLoops--;
  }

  private augment({ target, operator, operatorOffset, value }: Assignment): void {
    const combine = (current: string) => this.operate(operatorOffset, operator, current, this.evaluate(value), augment);
    if (target.kind === "index") {
      const object = this.evaluate(target.object);
      const key = this.evaluate(target.key);
      this.attempt(operatorOffset, setIndex, object, key, combine(this.subscript(operatorOffset, object, key)));
    } else if (target.kind === "dot") {
      const object = this.evaluate(target.object);
      const result = combine(this.field(target.offset, object, target.name));
      this.attempt(operatorOffset, setField, object, this.constant(target.name), result);
    } else this.assign(target, combine(this.evaluate(target)), operatorOffset);
  }
}
