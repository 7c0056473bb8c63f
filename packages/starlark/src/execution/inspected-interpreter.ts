import type { Activation, Inspector } from "../runtime/inspection";
import type { Location } from "../runtime/location";
import { frameOffsets } from "../runtime/stack";
import type { Block, Expression, Statement } from "../syntax/ast";
import type { Value } from "../values/value";
import type { Body } from "./code";
import { Interpreter, type Outcome } from "./interpreter";
import { Cell, type Locals } from "./semantics";

/** The interpreter, telling an inspector of each step. It is a subclass so that no other run pays for the telling. */
export class InspectedInterpreter extends Interpreter implements Activation {
  steps = 0;

  constructor(
    body: Body,
    frame: number,
    slots: Locals,
    private readonly inspector: Inspector,
  ) {
    super(body, frame, slots);
  }

  get name(): string {
    return this.body.name;
  }

  get definition(): Location {
    return this.body.source.locate(this.body.offset);
  }

  get text(): string {
    return this.body.source.text;
  }

  location(): Location {
    return this.body.source.locate(frameOffsets[this.frame]);
  }

  locals(): Map<string, Value> {
    return assigned(
      this.body.layout.names,
      this.slots.map((slot) => (slot instanceof Cell ? slot.value : slot)),
    );
  }

  globals(): Map<string, Value> {
    const { unit, values } = this.body.state;
    return assigned(unit.globalNames, values);
  }

  predeclared(name: string): Value | undefined {
    return this.body.state.unit.predeclared.get(name);
  }

  override run(): Value {
    frameOffsets[this.frame] = this.body.offset;
    this.inspector.enter(this);
    try {
      return super.run();
    } catch (error) {
      this.inspector.onError?.(this, error);
      throw error;
    } finally {
      this.inspector.leave(this);
    }
  }

  protected override charge(offset: number, steps: number): void {
    this.steps += steps;
    super.charge(offset, steps);
  }

  protected override block(block: Block, isBranch = false): Outcome {
    if (isBranch) this.steps += block.cost;
    return super.block(block, isBranch);
  }

  protected override statement(node: Statement): Outcome {
    this.arriveAt(node.offset);
    return super.statement(node);
  }

  protected override test(offset: number, condition: Expression): boolean {
    if (this.text.startsWith("elif", offset)) this.arriveAt(offset);
    return super.test(offset, condition);
  }

  private arriveAt(offset: number): void {
    frameOffsets[this.frame] = offset;
    this.inspector.beforeStatement?.(this);
  }
}

function assigned(names: readonly string[], values: readonly (Value | undefined)[]): Map<string, Value> {
  const variables = new Map<string, Value>();
  values.forEach((value, slot) => value !== undefined && variables.set(names[slot], value));
  return variables;
}
