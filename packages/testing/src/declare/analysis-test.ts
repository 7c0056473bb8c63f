import {
  type Aspect,
  attr,
  type Attribute,
  type Attributes,
  type CommonArguments,
  type DictLike,
  checkItems,
  entriesOf,
  type LabelLike,
  NATIVE_OPTION_PREFIX,
  type NoAttributes,
  Parameters,
  type RuleContext,
  snakeCase,
  struct,
  type Target,
  type TestArguments,
  type Transition,
} from "@rulesim/model";
import { adopt, call, inStarlark, RulesimError, truth, type Value } from "@rulesim/starlark";
import type { ProviderSubjectFactory } from "../assertions/meta";
import { listed } from "../assertions/values";
import { type Env, TestEnv } from "./env";
import { completeAttribute, inferTargetAttribute, type TargetAttribute } from "./target-attributes";
import { functionName, requireTestFunction, requireUnusedName } from "./test-functions";
import { declareAnalysisTestRule } from "./test-rule";
import { testingAspect } from "./testing-aspect";

/** One label, a list of them, or labels with a string for each. */
export type TargetSpec =
  LabelLike | readonly LabelLike[] | ReadonlyMap<LabelLike, string> | Readonly<Record<string, string>>;

/** What a `TargetSpec` has become by analysis. */
export type Analyzed<Spec> = Spec extends LabelLike
  ? Target
  : Spec extends readonly unknown[]
    ? readonly Target[]
    : ReadonlyMap<Target, string>;

export type TestAttributes = Readonly<Record<string, Attribute | TargetAttribute>>;

/** The attributes that were given whole. */
type Plain<A> = { [Name in keyof A as A[Name] extends Attribute ? Name : never]: Extract<A[Name], Attribute> };

export interface AnalysisTestOptions<A extends TestAttributes = NoAttributes> {
  name: string;
  /** More attributes for the test, which `impl` reads from `env.ctx.attr`. */
  attrs?: A;
  /** Values for the test's attributes: its own, and common ones such as `tags`. */
  attrValues?: Omit<CommonArguments, "name"> & TestArguments & { [Name in keyof A]?: unknown };
  /** Lets the targets fail analysis, for `failures()` to check. */
  expectFailure?: boolean;
  /** Flags and build settings for the targets, by label: `//command_line_option:compilation_mode`, `//pkg:flag`. */
  configSettings?: DictLike<unknown>;
  /** Analyses the targets as tools, or through a transition. `configSettings` apply after it. */
  cfg?: "exec" | Transition;
  fragments?: readonly string[];
  /** From `util.makeTestingAspect`, to see the actions of other aspects. */
  testingAspect?: Aspect;
  extraTargetUnderTestAspects?: readonly Aspect[];
  providerSubjectFactories?: readonly ProviderSubjectFactory[];
}

export interface UntypedAnalysisTest extends AnalysisTestOptions<TestAttributes> {
  target?: unknown;
  targets?: DictLike<unknown>;
  impl(env: Env<Attributes>, target: never): void;
}

/** What the real library takes. */
export const PORTABLE_SIGNATURE =
  "*, name: string, target?, targets?: dict|NoneType, impl: callable, expect_failure?, attrs?: dict, attr_values?: dict, " +
  "fragments?: sequence, config_settings?: dict, testing_aspect?: Aspect, extra_target_under_test_aspects?: sequence, " +
  "provider_subject_factories?: sequence";

export const ANALYSIS_TEST_PARAMETERS = new Parameters<UntypedAnalysisTest>(
  "analysisTest",
  `${PORTABLE_SIGNATURE}, cfg?`,
);

/** Declares a test whose `impl` runs during analysis, and looks at a target that has been analysed. */
export function analysisTest<Spec extends TargetSpec, A extends TestAttributes = NoAttributes>(
  options: AnalysisTestOptions<A> & { target: Spec; impl(env: Env<Plain<A>>, target: Analyzed<Spec>): void },
): void;
export function analysisTest<
  Specs extends Readonly<Record<string, TargetSpec>>,
  A extends TestAttributes = NoAttributes,
>(
  options: AnalysisTestOptions<A> & {
    targets: Specs;
    impl(env: Env<Plain<A>>, targets: { readonly [Name in keyof Specs]: Analyzed<Specs[Name]> }): void;
  },
): void;
export function analysisTest(options: object): void {
  declareAnalysisTest(ANALYSIS_TEST_PARAMETERS.check(options as UntypedAnalysisTest));
}

export function declareAnalysisTest(options: UntypedAnalysisTest): void {
  const { name, fragments } = options;
  const impl = requireTestFunction(options.impl, `the impl of ${name}`);
  requireUnusedName(name);
  const targets = targetsOf(options);
  const attrs = attributesOf(options, targets);
  const providerSubjects = [...(options.providerSubjectFactories ?? [])];
  const isList = new Map(targets.map(([key, target]) => [key, Array.isArray(target)]));
  declareAnalysisTestRule({
    name,
    attrs,
    fragments,
    attrValues: new Map([...attributeValuesOf(options, attrs), ...targets]),
    implementation(ctx) {
      const env = new TestEnv(ctx, providerSubjects);
      call(impl, [env, targetsUnderTest(ctx, isList)]);
      return env.finish();
    },
  });
}

function targetsOf({ target, targets }: UntypedAnalysisTest): [string, unknown][] {
  const named = entriesOf(targets ?? undefined);
  if (!truth(adopt(target))) {
    if (named.length > 0) return named;
    throw new RulesimError("Exactly one of target and targets must be provided");
  }
  if (named.length > 0) throw new RulesimError("only one of target or targets can be provided");
  return [["target", target]];
}

function attributesOf(options: UntypedAnalysisTest, targets: readonly [string, unknown][]): Map<string, Attribute> {
  const given = new Map(entriesOf(options.attrs));
  given.set("_impl_name", attr.string({ default: functionName(options.impl) }));
  for (const [name, target] of targets) if (!given.has(name)) given.set(name, inferTargetAttribute(target));
  const settings = new Map(entriesOf(options.configSettings));
  if (truth(adopt(options.expectFailure))) settings.set(`${NATIVE_OPTION_PREFIX}allow_analysis_failures`, "True");
  const aspects = [options.testingAspect ?? testingAspect, ...(options.extraTargetUnderTestAspects ?? [])];
  const treatment = { aspects, settings, cfg: options.cfg ?? undefined };
  return new Map(Array.from(given, ([name, attribute]) => [name, completeAttribute(attribute, treatment)]));
}

function attributeValuesOf({ attrValues }: UntypedAnalysisTest, attrs: ReadonlyMap<string, unknown>) {
  const bazelName = (name: string) => (inStarlark() || attrs.has(name) ? name : snakeCase(name));
  const given = entriesOf<unknown>(attrValues);
  checkItems(
    given.map(([name]) => name),
    "string",
    "attr_values keys",
  );
  const values = new Map(given.map(([name, value]) => [bazelName(name), value ?? null]));
  return values.set("tags", [...listed((values.get("tags") ?? []) as string[]), "starlark_analysis_test"]);
}

function targetsUnderTest(ctx: RuleContext<Attributes>, isList: ReadonlyMap<string, boolean>): Value {
  const entries = Array.from(isList, ([name, wantsList]) => {
    const value = ctx.attr[name];
    // A transition makes a list of a single label.
    return [name, adopt(Array.isArray(value) && !wantsList ? value[0] : value)] as const;
  });
  return entries.length === 1 && entries[0][0] === "target" ? entries[0][1] : struct(Object.fromEntries(entries));
}
