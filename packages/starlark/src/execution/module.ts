import { fail } from "../runtime/error";
import type { Source } from "../runtime/location";
import { didYouMean } from "../runtime/spelling";
import { type Module, reach } from "../runtime/stack";
import type { Binding, Load } from "../syntax/ast";
import type { Predeclared } from "../syntax/resolver";
import type { Value } from "../values/value";
import type { Counters } from "./coverage";

/**
 * How code runs. `auto` interprets it until it is hot and then generates JavaScript. The others exist so that tests
 * can hold each way to the same semantics: never generate, always, or only on entering a loop's second turn.
 */
export type Tier = "auto" | "interpreter" | "generated" | "loops";

/** What `compile` made of a file, apart from its statements. */
export interface Unit {
  readonly source: Source;
  readonly loads: readonly Load[];
  /** By slot. */
  readonly globalNames: readonly string[];
  readonly predeclared: Predeclared;
  readonly rebindsGlobals: boolean;
  readonly tier: Tier;
  readonly counters: Counters | undefined;
}

export interface RunOptions {
  /** Called when the load statement with this index is reached. */
  load(index: number): ReadonlyMap<string, Value>;
  owner?: unknown;
  /** Called after each top-level assignment. */
  onGlobal?(name: string, value: Value): void;
}

/** One run of a file: its globals, loaded names included. */
export class ModuleState {
  readonly module: Module;
  readonly values: (Value | undefined)[];
  private readonly own = new Map<string, Value>();
  private loadsDone = 0;

  constructor(
    readonly unit: Unit,
    private readonly options: RunOptions,
  ) {
    this.module = { file: unit.source.file, owner: options.owner, globals: this.own };
    this.values = new Array<undefined>(unit.globalNames.length).fill(undefined);
  }

  assign({ name, slot }: Binding, value: Value): void {
    this.values[slot] = value;
    this.own.set(name, value);
    this.options.onGlobal?.(name, value);
  }

  load(statement: Load): void {
    reach(statement.offset);
    const exported = this.options.load(this.loadsDone++);
    for (const { offset, original, local } of statement.symbols) {
      const value = exported.get(original);
      reach(offset);
      if (value === undefined) {
        const visible = [...exported.keys()].filter((name) => !name.startsWith("_"));
        fail(`file '${statement.module}' does not contain symbol '${original}'${didYouMean(original, visible)}`);
      }
      this.values[local.binding.slot] = value;
      this.own.delete(local.name);
    }
  }
}
