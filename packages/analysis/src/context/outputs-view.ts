import type { File, Label } from "@rulesim/model";
import { fieldNames, recordPrototype, RulesimError, type StarlarkRecord, type Value } from "@rulesim/starlark";
import type { Evaluation } from "./evaluation";
import { noSuchField } from "./view-records";

const OWNER = Symbol("owner");
type OutputsRecord = Record<string, Value> & { [OWNER]: OutputsView };

const prototype = recordPrototype({
  name: "Outputs",
  noSuchField: noSuchField("outputs"),
  repr: (self, nested) => (self as OutputsRecord)[OWNER].describe(nested),
});

/** `ctx.outputs`, which expires with its `ctx` (StarlarkRuleContext.Outputs). */
export class OutputsView {
  /** `ctx.outputs.executable`, once it has been read: reading it is what declares it. */
  executable: File | undefined = undefined;
  readonly record: StarlarkRecord;

  constructor(
    private readonly evaluation: Evaluation,
    files: ReadonlyMap<Label, File> | undefined,
  ) {
    const { target, outputs } = evaluation;
    const record = Object.create(prototype) as OutputsRecord;
    this.record = record;
    record[OWNER] = this;
    const define = (name: string, get: () => Value, enumerable = true) => {
      if (Object.hasOwn(record, name)) throw new RulesimError(`Multiple outputs with the same key: ${name}`);
      Object.defineProperty(record, name, { enumerable, configurable: true, get: () => this.live() && get() });
    };
    if (target.definition.isExecutable && !target.definition.native) {
      const declare = () => {
        Object.defineProperty(record, "executable", { enumerable: true });
        return outputs.declare(target.label.name, "file");
      };
      define("executable", () => (this.executable ??= declare()), false);
    }
    const fileOf = (label: Label) => files?.get(label) as File;
    for (const { name, type } of target.definition.schema.outputs) {
      const own = target.outputs.filter(({ attribute }) => attribute?.name === name).map(({ label }) => fileOf(label));
      const value = type === "output_list" ? Object.freeze(own) : (own.at(0) ?? null);
      define(name, () => value);
    }
    for (const { key, label, attribute } of target.outputs) if (!attribute) define(key, () => fileOf(label));
  }

  describe(nested: (value: Value) => string): string {
    const { isExpired, target } = this.evaluation;
    if (isExpired) return `ctx.outputs(for ${target.label.toString()})`;
    return `ctx.outputs(${fieldNames(this.record)
      .map((name) => `${name} = ${nested(this.record[name])}`)
      .join(", ")})`;
  }

  private live(): true {
    const { isExpired, activeSubrule, target } = this.evaluation;
    if (!isExpired && !activeSubrule) return true;
    throw new RulesimError(
      `cannot access outputs of rule '${target.label.toString()}' outside of its own rule implementation function`,
    );
  }
}
