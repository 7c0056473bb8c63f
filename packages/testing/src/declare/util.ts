import {
  attr,
  DefaultInfo,
  defineRule,
  depset,
  type DictLike,
  entriesOf,
  type LabelLike,
  type Rule,
  type RuleArguments,
  type RuleOptions,
  type Attributes,
  type NoAttributes,
  type CommonArguments,
  type UntypedRuleOptions,
} from "@rulesim/model";
import { adopt, binary, RulesimError } from "@rulesim/starlark";
import { runfilesMap, runfilesPaths, shortPaths } from "../assertions/runfiles-paths";
import { callWithKeywords, requireFunction, show } from "../assertions/values";
import { makeTestingAspect, testingAspect } from "./testing-aspect";

export const PREVENT_IMPLICIT_BUILDING_TAGS: readonly string[] = Object.freeze(["manual", "nobuilder"]);

/** One of the library's rules, defined when it is first wanted. */
export function lazyRule<A extends Attributes = NoAttributes>(
  name: string,
  options: () => RuleOptions<A>,
): () => Rule<RuleArguments<A>> {
  let defined: Rule<object> | undefined;
  return () => {
    defined ??= defineRule(options() as unknown as UntypedRuleOptions);
    defined.definition.export(name);
    return defined;
  };
}

export const doNothingRule = lazyRule("do_nothing", () => ({ implementation: () => [] }));

const skippedRule = lazyRule("_skip_test", () => ({
  test: true,
  implementation() {
    throw new RulesimError("Should have been skipped");
  },
}));

const emptyFileRule = lazyRule("_write_file", () => ({
  attrs: { out: attr.output({ mandatory: true }) },
  implementation(ctx) {
    ctx.actions.write({ output: ctx.outputs.out, content: "" });
    return DefaultInfo({ files: depset([ctx.outputs.out]), runfiles: ctx.runfiles({ files: [ctx.outputs.out] }) });
  },
}));

export const forceExecConfigRule = lazyRule("force_exec_config", () => ({
  attrs: { tools: attr.labelList({ cfg: "exec", aspects: [testingAspect], allowFiles: true }) },
  implementation(ctx) {
    const merged = (kind: "defaultRunfiles" | "dataRunfiles") =>
      ctx.runfiles().mergeAll(ctx.attr.tools.map((tool) => tool.get(DefaultInfo)[kind]));
    const files = depset(ctx.files.tools);
    return DefaultInfo({ files, defaultRunfiles: merged("defaultRunfiles"), dataRunfiles: merged("dataRunfiles") });
  },
}));

export function mergeEntries(all: readonly DictLike<unknown>[]): Map<string, unknown> {
  const merged = new Map<string, unknown>();
  for (const [key, value] of all.flatMap((kwargs) => entriesOf(kwargs))) {
    const before = merged.get(key);
    if (before === undefined) merged.set(key, Array.isArray(value) ? [...(value as unknown[])] : value);
    else if (Array.isArray(value)) merged.set(key, binary("+", Array.isArray(before) ? before : adopt(before), value));
    else throw new RulesimError(`Key already exists: ${key}: ${show(before)}`);
  }
  return merged;
}

/** Declares a target for a test to look at, with tags that keep wildcards such as `//...` from building it. */
export function helperTarget<Arguments extends object>(
  rule: (args: Arguments) => unknown,
  args: NoInfer<Arguments>,
): void {
  const merged = mergeEntries([args as DictLike<unknown>, { tags: PREVENT_IMPLICIT_BUILDING_TAGS }]);
  callWithKeywords(requireFunction(rule, "the rule of a helper target"), merged);
}

/** Helpers for setting tests up. */
export const util = {
  /** Declares an empty generated file, and returns its name. */
  emptyFile(name: string): string {
    emptyFileRule()({ name: `write_${name}`, out: name });
    return name;
  },
  /** Declares a target with the files and runfiles that `tools` have in the exec configuration. */
  forceExecConfig: (args: CommonArguments & { tools: readonly LabelLike[] }): void => forceExecConfigRule()(args),
  helperTarget,
  makeTestingAspect,
  /** Lists are joined. Any other key that is given twice is an error. */
  mergeKwargs: (...all: Readonly<Record<string, unknown>>[]): Record<string, unknown> =>
    Object.fromEntries(mergeEntries(all)),
  runfilesMap,
  runfilesPaths,
  shortPaths,
  /** Declares a test that is always SKIPPED, for a setup function that has nothing to test here. */
  skipTest: (name: string): void => skippedRule()({ name, targetCompatibleWith: ["@platforms//:incompatible"] }),
  testingAspect,
};
