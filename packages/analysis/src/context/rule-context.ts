import type { File, Info, Label, RuleDefinition } from "@rulesim/model";
import { call, RulesimError, type StarlarkRecord, type Value } from "@rulesim/starlark";
import { declaredSetting, settingForStarlark } from "../configuration/build-settings";
import type { Edge } from "../targets/configured-target";
import { returnedProviders } from "../targets/returned-providers";
import { Ctx } from "./context";
import { emptyOutputs } from "./view-records";

/** The argument of a rule's implementation. */
export class RuleCtx extends Ctx {
  /** `ctx.outputs.executable`, once it has been read: reading it is what declares it. */
  defaultExecutable: File | undefined = undefined;
  private outputFiles: Map<Label, File> | undefined = undefined;
  private outputsRecord: StarlarkRecord | undefined = undefined;

  protected get variableEdges(): readonly Edge[] {
    return this.evaluation.result.edges;
  }

  protected get ruleFeatures(): readonly string[] {
    return this.evaluation.result.configuredValue("features") as string[];
  }

  declarePredeclaredOutputs(): ReadonlyMap<Label, File> | undefined {
    const { target, outputs } = this.evaluation;
    if (target.outputs.length === 0) return undefined;
    for (const { label } of target.outputs)
      (this.outputFiles ??= new Map()).set(label, outputs.declare(label.name, "file"));
    return this.outputFiles;
  }

  get outputs(): StarlarkRecord {
    this.live("outputs");
    return (this.outputsRecord ??= this.buildOutputs());
  }

  get splitAttr(): StarlarkRecord {
    return this.views("split_attr").forTypeScript("splitAttr");
  }

  get buildSettingValue(): Value {
    const { target, configuration } = this.live("build_setting_value");
    const setting = declaredSetting(target);
    if (setting) return settingForStarlark(configuration, setting);
    throw new RulesimError(
      `attempting to access 'build_setting_value' of non-build setting ${target.label.toString()}`,
    );
  }

  super(): Info[] {
    const evaluation = this.live("super");
    const child = evaluation.running as RuleDefinition;
    if (!child.parent) throw new RulesimError("Can't use 'super' call, the rule has no parent.");
    evaluation.running = child.parent;
    try {
      return [...returnedProviders(call(child.parent.implementation, [this]))];
    } finally {
      evaluation.running = child;
    }
  }

  private buildOutputs(): StarlarkRecord {
    const { target, outputs } = this.evaluation;
    const record = emptyOutputs();
    const fileOf = (label: Label) => this.outputFiles?.get(label) as File;
    for (const { name, type } of target.definition.schema.outputs) {
      const files = target.outputs
        .filter(({ attribute }) => attribute?.name === name)
        .map(({ label }) => fileOf(label));
      record[name] = type === "output_list" ? Object.freeze(files) : (files.at(0) ?? null);
    }
    for (const { key, label, attribute } of target.outputs) if (!attribute) record[key] = fileOf(label);
    if (target.definition.isExecutable && record.executable === undefined) {
      const get = () =>
        (this.defaultExecutable ??= this.live("outputs.executable") && outputs.declare(target.label.name, "file"));
      Object.defineProperty(record, "executable", { enumerable: true, get });
    }
    return Object.freeze(record);
  }
}
