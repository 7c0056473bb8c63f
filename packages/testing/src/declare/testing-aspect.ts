import { starlarkAttributes } from "@rulesim/analysis";
import {
  type Action,
  Aspect,
  type AspectContext,
  AspectDefinition,
  type Attributes,
  nativeProvider,
  type Provider,
  type Target,
  type VisitedRule,
} from "@rulesim/model";
import { adopt, inStarlark } from "@rulesim/starlark";

export interface TestingAspectInfoFields {
  /** The target's `ctx.attr`. */
  attrs: VisitedRule["attr"];
  actions: readonly Action[];
  /** Its Make variables. */
  vars: ReadonlyMap<string, string>;
  binPath: string;
  /** The other aspects that the testing aspect sits on. */
  requiredAspects: readonly string[];
  /** @internal `attrs` under Bazel's names. */
  starlarkAttrs: object;
}

type Given = Omit<TestingAspectInfoFields, "starlarkAttrs">;

const testingAspectInfo = nativeProvider<TestingAspectInfoFields, Given>("TestingAspectInfo", {
  fields: ["attrs", "actions", "vars", "binPath", "requiredAspects"],
  construct: {
    signature: "*, attrs?, actions?, vars?, bin_path?, required_aspects?",
    create: (given) => ({ ...given, requiredAspects: given.requiredAspects ?? [], starlarkAttrs: given.attrs }),
  },
  type: {
    fields: {
      attrs: (info) => info.starlarkAttrs,
      actions: (info) => info.actions,
      vars: (info) => adopt(info.vars),
      bin_path: (info) => info.binPath,
      required_aspects: (info) => info.requiredAspects,
    },
  },
});

/** What an analysis test learns of a target under test, beyond its providers. */
export const TestingAspectInfo: Provider<TestingAspectInfoFields, Given> = testingAspectInfo.provider;

function implementation(target: Target, ctx: AspectContext<Attributes>) {
  return testingAspectInfo.instance({
    attrs: ctx.rule.attr,
    starlarkAttrs: starlarkAttributes(ctx.rule),
    actions: [...target.actions],
    vars: ctx.var,
    binPath: ctx.binDir.path,
    requiredAspects: ctx.aspectIds.slice(0, -1),
  });
}

const definition = new AspectDefinition("testing_aspect", { implementation });
definition.id = "@@rules_testing+//lib:util.bzl%testing_aspect";

/** Gives each target under test its `TestingAspectInfo`. */
export const testingAspect = new Aspect(definition);

/** A testing aspect that sits on other aspects, and so sees their actions too. */
export function makeTestingAspect(aspects: readonly Aspect[] = []): Aspect {
  // In Starlark it takes the name of the global that it is assigned to.
  const made = new AspectDefinition(undefined, { implementation, requires: aspects });
  if (!inStarlark()) made.name = made.id = `testing_aspect(${made.requires.map(({ id }) => id).join(", ")})`;
  return new Aspect(made);
}
