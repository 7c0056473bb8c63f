import { createType, type Routine, RulesimError } from "@rulesim/starlark";
import type {
  ArgumentsOf,
  Attributes,
  CommonArguments,
  Configurable,
  LoadedValues,
  NoAttributes,
  Providers,
  RuleContext,
  TestArguments,
} from "../api/context";
import { definitionContext, type LabelLike } from "../labels/label-type";
import type { ProviderKey } from "../providers/provider";
import { type DictLike, Parameters, snakeCase } from "../runtime/parameters";
import { definingPackage, packageScope, requireDefinitionScope } from "../runtime/scope";
import type { BuildSetting, RepeatedString } from "./config";
import type { ExecGroup, ExecGroupOptions } from "./requirements";
import { type NativeTraits, RuleDefinition } from "./rule-definition";
import type { Subrule } from "./subrule";
import { targetDeclarer } from "./target-declarer";
import type { Transition } from "./transition";

/** Called in a BUILD file or a macro, it declares a target. */
export interface Rule<Arguments = never> {
  (attributes: Arguments): void;
  /** @internal */
  readonly definition: RuleDefinition;
  /** @internal */
  readonly routine: () => Routine;
}

/** What an initializer gets: the name, and those of the rule's own attributes that the call set. */
type GivenValues<A extends Attributes> = { readonly name: string } & {
  readonly [Name in keyof A]?: Configurable<NonNullable<A[Name]["types"]["loaded"]>>;
};

export interface RuleOptions<
  A extends Attributes = NoAttributes,
  Setting = never,
  Outputs extends string = never,
  Inherited = unknown,
> extends ExecGroupOptions {
  implementation(ctx: RuleContext<A, Setting, Outputs>): Providers;
  attrs?: A;
  test?: boolean;
  executable?: boolean;
  analysisTest?: boolean;
  /** Predeclared outputs, as templates such as `%{name}.html`. */
  outputs?: Readonly<Record<Outputs, string>> | ((attrs: LoadedValues<A>) => Readonly<Record<Outputs, string>>);
  provides?: readonly ProviderKey[];
  execGroups?: DictLike<ExecGroup>;
  fragments?: readonly string[];
  buildSetting?: BuildSetting<Setting>;
  cfg?: Transition;
  /** Runs while loading, and returns the attributes to change. */
  initializer?: (attrs: GivenValues<A>) => Partial<ArgumentsOf<NoInfer<A>>> | null | undefined;
  parent?: Rule<Inherited>;
  /** Whether other rules may have it as their `parent`, or the package group of the packages that may define them. */
  extendable?: boolean | LabelLike;
  subrules?: readonly Subrule[];
  doc?: string;
}

export type UntypedRuleOptions = RuleOptions<Attributes, unknown, string, never> & {
  _skylarkTestable?: boolean;
  dependencyResolutionRule?: boolean;
  hostFragments?: readonly unknown[];
  outputToGenfiles?: boolean;
};

export type RuleArguments<A extends Attributes, Setting = never> = CommonArguments &
  Omit<TestArguments, keyof A> &
  ArgumentsOf<A> &
  ([Setting] extends [never]
    ? unknown
    : { buildSettingDefault: [Setting] extends [RepeatedString] ? string : Setting; help?: string });

export const RULE_PARAMETERS = new Parameters<UntypedRuleOptions>(
  "rule",
  "implementation: function, *, test?: bool, attrs?: dict|NoneType, outputs?: dict|NoneType|function, executable?: bool, " +
    "output_to_genfiles?: bool, fragments?: sequence, host_fragments?: sequence, _skylark_testable?: bool, " +
    "toolchains?: sequence, incompatible_use_toolchain_transition?: bool, doc?: string|NoneType, provides?: sequence, " +
    "dependency_resolution_rule?: bool, exec_compatible_with?: sequence, analysis_test?: bool, " +
    "build_setting?: BuildSetting|NoneType, cfg?, exec_groups?: dict|NoneType, initializer?: callable|NoneType, " +
    "parent?: rule|NoneType, extendable?, subrules?: sequence",
);

const ruleType = createType<Rule>({
  name: "rule",
  repr: ({ definition }) =>
    definition.native ? `<built-in rule ${definition.kind}>` : definition.name ? `<rule ${definition.name}>` : "<rule>",
  routine: (self) => self.routine(),
});

export const isRule = (value: unknown): value is Rule => ruleType.is(value);

/** A rule that has no name yet, and that may be made in any scope. */
export function defineRule(options: UntypedRuleOptions, native?: NativeTraits): Rule<object> {
  const definition = new RuleDefinition(RULE_PARAMETERS.check(options), native);
  definition.definedIn = definitionContext()?.packageId;
  const { fromTypeScript, routine } = targetDeclarer(definition, (attributes) => {
    const scope = packageScope(`the rule ${definition.kind}()`);
    if (definition.name === undefined) {
      throw new RulesimError("Invalid rule class hasn't been exported by a bzl file", {
        hint: "Assign the result of rule() to a global of the file that defines it.",
      });
    }
    scope.declareRule(definition, attributes);
  });
  return ruleType.tag(Object.assign(fromTypeScript, { definition, routine }));
}

function namedRule<Arguments>(name: string, options: object, native?: NativeTraits): Rule<Arguments> {
  const defined = defineRule(options as UntypedRuleOptions, native);
  defined.definition.export(name);
  return defined as Rule<Arguments>;
}

/** Defines a kind of target, and how one is analysed. */
export function rule<
  A extends Attributes = NoAttributes,
  Setting = never,
  Outputs extends string = never,
  Inherited = unknown,
>(name: string, options: RuleOptions<A, Setting, Outputs, Inherited>): Rule<RuleArguments<A, Setting> & Inherited> {
  requireDefinitionScope("rule()");
  if (typeof name !== "string") throw new RulesimError('rule() needs a name first, as in rule("my_library", {...})');
  const defined = namedRule<RuleArguments<A, Setting>>(name, options);
  defined.definition.definedIn = definingPackage();
  return defined;
}

/** One of Bazel's own rules. Its attributes are given in camelCase, and Starlark knows them in snake_case. */
export function nativeRule<A extends Attributes = NoAttributes, Setting = never, Outputs extends string = never>(
  name: string,
  options: RuleOptions<A, Setting, Outputs>,
  traits: NativeTraits = {},
): Rule<RuleArguments<A, Setting>> {
  const attrs = Object.entries(options.attrs ?? {}).map(
    ([key, value]) => [snakeCase(key), value.with({ isBuiltin: true })] as const,
  );
  return namedRule(name, { ...options, attrs: Object.fromEntries(attrs) }, traits);
}
