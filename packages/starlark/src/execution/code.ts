import { inspection } from "../runtime/inspection";
import type { Source } from "../runtime/location";
import { type Code, currentLocation, frameOffsets, type Module, stack } from "../runtime/stack";
import { observation, pushFrame } from "../runtime/thread";
import type { Block, For, FunctionNode, Layout } from "../syntax/ast";
import type { Value } from "../values/value";
import { Closure, type Entry, type FunctionCode, functionValue } from "./closure";
import { canGenerateCode } from "./emitter";
import { generateFile, generateFunction, generateLoop, type LoopEntry } from "./generate";
import { InspectedInterpreter } from "./inspected-interpreter";
import { Interpreter } from "./interpreter";
import type { ModuleState } from "./module";
import { Cell, enterFunction, type Locals } from "./semantics";

/** Larger or deeper bodies stay with the interpreter: the JavaScript engine would not optimize them, or not parse them. */
const MAX_GENERATED_SIZE = 5000;
const MAX_GENERATED_DEPTH = 100;

/** The steps to interpret before generating JavaScript pays: a fixed cost, and one for each node. */
const WARM_UP_STEPS = 20_000;
const WARM_UP_STEPS_PER_NODE = 200;

/** Calls deeper than this run generated code however cold they are: it needs far less of the JavaScript stack. */
const MAX_INTERPRETED_CALL_DEPTH = 100;

/** The code of a file or a function in one run of its module. It starts in the interpreter. */
export abstract class Body implements Code {
  readonly source: Source;
  readonly module: Module;
  /** The interpreter counts this down. Below zero, the code is hot. */
  warmUp: number;
  private children: Map<FunctionNode, FunctionBody> | undefined;
  private loops: Map<For, LoopEntry> | undefined;

  constructor(
    readonly name: string,
    /** Where its `def` or its file begins. */
    readonly offset: number,
    readonly block: Block,
    readonly layout: Layout,
    readonly state: ModuleState,
  ) {
    this.source = state.unit.source;
    this.module = state.module;
    const { tier } = state.unit;
    const eligible = tier !== "interpreter" && layout.size <= MAX_GENERATED_SIZE && layout.depth <= MAX_GENERATED_DEPTH;
    this.warmUp = !eligible ? Infinity : tier === "auto" ? WARM_UP_STEPS + WARM_UP_STEPS_PER_NODE * layout.size : -1;
  }

  /** Evaluates a `def` or a lambda that appears in this body. */
  close(node: FunctionNode, defaults: readonly (Value | undefined)[], cells: readonly Cell[]): Value {
    let code = this.children?.get(node);
    if (!code) {
      code = new FunctionBody(node, this.state, this instanceof FileBody && node.name !== "lambda");
      (this.children ??= new Map()).set(node, code);
    }
    return functionValue(new Closure(code, defaults, cells));
  }

  /** Generated code that takes over a running loop, once this body is hot. */
  hotLoop(node: For): LoopEntry | undefined {
    if (!this.isHot()) return undefined;
    let entry = this.loops?.get(node);
    if (!entry) (this.loops ??= new Map()).set(node, (entry = generateLoop(this, node)));
    return entry;
  }

  protected isHot(): boolean {
    return this.warmUp < 0 && canGenerateCode();
  }

  protected interpret(frame: number, locals: Locals, captured: readonly Cell[]): Value {
    const { slots, cells, captures } = this.layout;
    while (locals.length < slots) locals.push(undefined);
    for (const slot of cells) locals[slot] = new Cell(locals[slot] as Value | undefined);
    for (let i = 0; i < captures.length; i++) locals[captures[i].inner] = captured[i];
    const { inspector } = inspection;
    const result = (
      inspector ? new InspectedInterpreter(this, frame, locals, inspector) : new Interpreter(this, frame, locals)
    ).run();
    stack.top = frame - 1;
    return result;
  }
}

export class FileBody extends Body {
  constructor(block: Block, layout: Layout, state: ModuleState) {
    super("<toplevel>", 0, block, layout, state);
  }

  run(): void {
    // A captured stack outlives the run, and must not keep the file's whole tree alive.
    const { name, source, module } = this;
    const frame = pushFrame({ name, source, module });
    frameOffsets[frame] = 0;
    if (this.state.unit.tier === "generated" && this.isHot()) generateFile(this)();
    else this.interpret(frame, [], []);
  }
}

export class FunctionBody extends Body implements FunctionCode {
  entry: Entry = (closure, ...args) => this.run(closure, args);
  private generated = false;

  constructor(
    readonly node: FunctionNode,
    state: ModuleState,
    readonly isTopLevel: boolean,
  ) {
    super(node.name, node.offset, node.body, node.layout, state);
  }

  run(closure: Closure, args: Value[]): Value {
    const { tier, counters } = this.state.unit;
    if (stack.top > MAX_INTERPRETED_CALL_DEPTH && this.warmUp !== Infinity) this.warmUp = -1;
    if (!this.generated && tier !== "loops" && this.isHot()) {
      this.entry = generateFunction(this);
      this.generated = true;
    }
    if (this.generated) return this.entry(closure, ...args);
    counters?.countFunction(this.node.offset);
    const { observer } = observation;
    if (!observer) return this.interpret(enterFunction(this), args, closure.cells);
    observer.enter(this.name, this.source.locate(this.node.offset), currentLocation());
    try {
      return this.interpret(enterFunction(this), args, closure.cells);
    } finally {
      observer.leave();
    }
  }
}
