import { inspection } from "../runtime/inspection";
import type { Source } from "../runtime/location";
import { type Code, currentLocation, frameOffsets, type Module, stack } from "../runtime/stack";
import { observation, pushFrame } from "../runtime/thread";
import type { Block, For, FunctionNode, Layout } from "../syntax/ast";
import type { Value } from "../values/value";
import type { Closure, Entry, FunctionCode } from "./closure";
import { canGenerateCode } from "./emitter";
import { withoutForwarding } from "./forwarding";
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

function warmUpOf({ size, depth }: Layout, { unit: { tier } }: ModuleState): number {
  if (tier === "interpreter" || size > MAX_GENERATED_SIZE || depth > MAX_GENERATED_DEPTH) return Infinity;
  return tier === "auto" ? WARM_UP_STEPS + WARM_UP_STEPS_PER_NODE * size : -1;
}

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
    public block: Block,
    public layout: Layout,
    readonly state: ModuleState,
  ) {
    this.source = state.unit.source;
    this.module = state.module;
    this.warmUp = warmUpOf(layout, state);
  }

  /** The code of a `def` or a lambda that appears in this body. */
  codeOf(node: FunctionNode): FunctionBody {
    let code = this.children?.get(node);
    if (!code) {
      code = new FunctionBody(node, this.state, this instanceof FileBody && node.name !== "lambda");
      (this.children ??= new Map()).set(node, code);
    }
    return code;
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

/** Spreading costs more than many a whole function. */
function enter(entry: Entry, closure: Closure, args: readonly Value[]): Value {
  if (args.length === 1) return entry(closure, args[0]);
  if (args.length === 2) return entry(closure, args[0], args[1]);
  return args.length === 3 ? entry(closure, args[0], args[1], args[2]) : entry(closure, ...args);
}

export class FunctionBody extends Body implements FunctionCode {
  entry: Entry = (closure, ...args) => this.run(closure, args);
  readonly arity: number;
  readonly byCount: (Entry | undefined)[] = [];
  outermost = 0;
  private generated = false;
  /** `node`, or the whole of it once a body that was skipped has been read. */
  private whole: FunctionNode;

  constructor(
    readonly node: FunctionNode,
    state: ModuleState,
    readonly isTopLevel: boolean,
  ) {
    super(node.name, node.offset, node.body, node.layout, state);
    this.whole = node;
    this.arity = node.signature.positional === node.parameters.length ? node.parameters.length : -1;
  }

  run(closure: Closure, args: Value[]): Value {
    if (this.generated || this.prepare()) return enter(this.entry, closure, args);
    this.state.unit.counters?.countFunction(this.node.offset);
    const { observer } = observation;
    if (!observer) return this.interpret(enterFunction(this), args, closure.cells);
    observer.enter(this.name, this.source.locate(this.node.offset), currentLocation());
    try {
      return this.interpret(enterFunction(this), args, closure.cells);
    } finally {
      observer.leave();
    }
  }

  prepare(): boolean {
    if (this.whole.complete) this.takeBodyOf(this.whole.complete());
    if (stack.top > MAX_INTERPRETED_CALL_DEPTH && this.warmUp !== Infinity) this.warmUp = -1;
    if (this.generated || !this.isHot() || this.state.unit.tier === "loops") return this.generated;
    this.entry = generateFunction(this, this.whole);
    if (this.arity >= 0) this.byCount[this.arity] = this.entry;
    this.generated = true;
    return true;
  }

  forwarderFor(count: number, names: readonly string[]): Entry | undefined {
    const node = this.warmUp === Infinity ? undefined : withoutForwarding(this.whole, count, names);
    return node && generateFunction(this, node);
  }

  private takeBodyOf(whole: FunctionNode): void {
    this.whole = whole;
    this.block = whole.body;
    this.layout = whole.layout;
    this.warmUp = warmUpOf(whole.layout, this.state);
  }
}
