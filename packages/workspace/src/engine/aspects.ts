import type { TopLevelAspects } from "@rulesim/analysis";
import { Aspect, type AspectDefinition } from "@rulesim/model";
import { didYouMean, RulesimError, typeName } from "@rulesim/starlark";
import type { Engine } from "./engine";

/** The aspect that `//pkg:file.bzl%name` names. */
export function loadAspect(engine: Engine, reference: string): AspectDefinition {
  const percent = reference.lastIndexOf("%");
  if (percent < 0) {
    throw new RulesimError(`Aspect '${reference}' is unknown`, { hint: "Name an aspect as //pkg:file.bzl%name." });
  }
  const file = reference.slice(0, percent);
  const name = reference.slice(percent + 1);
  // Bazel reads a bare path as a file of the root package.
  const label = engine.parseLabel(/^(?:\/\/|@|:)/.test(file) ? file : `//:${file}`);
  const globals = engine.evaluator.loadModule(label);
  const value = globals.get(name);
  if (value === undefined) {
    throw new RulesimError(`${name} is not exported from ${engine.display(label)}${didYouMean(name, globals.keys())}`);
  }
  if (!(value instanceof Aspect)) {
    throw new RulesimError(`${name} from ${engine.display(label)} is not an aspect, but a ${typeName(value)}`);
  }
  return value.definition;
}

export interface AspectOptions {
  /** Each as `//pkg:file.bzl%name`. */
  aspects?: readonly string[];
  aspectsParameters?: ReadonlyMap<string, string>;
}

export function loadAspects(engine: Engine, { aspects, aspectsParameters }: AspectOptions): TopLevelAspects {
  return { aspects: [...new Set(aspects)].map((name) => loadAspect(engine, name)), parameters: aspectsParameters };
}
