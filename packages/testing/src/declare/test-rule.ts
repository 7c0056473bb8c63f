import {
  type Attributes,
  checkedEntries,
  defineRule,
  type DictLike,
  entriesOf,
  packageScope,
  type Providers,
  type RuleContext,
  type ToolchainTypes,
} from "@rulesim/model";
import { builtin, RulesimError } from "@rulesim/starlark";

export interface TestRuleOptions {
  name: string;
  implementation(ctx: RuleContext<Attributes>): Providers;
  attrs?: DictLike<Attributes[string]>;
  fragments?: readonly string[];
  toolchains?: ToolchainTypes;
  /** By Bazel's attribute names. */
  attrValues?: DictLike<unknown>;
}

/** Defines a rule for a single analysis test, and declares that test. */
export function declareAnalysisTestRule({ name, attrValues, ...rule }: TestRuleOptions): void {
  const scope = packageScope("analysis_test()");
  if (!/^[A-Za-z_]\w*$/.test(name)) throw new RulesimError(`'name' is limited to Starlark identifiers, got ${name}`);
  const values = entriesOf(attrValues);
  if (values.some(([key]) => key === "name")) {
    throw new RulesimError("'name' cannot be set or overridden in 'attr_values'");
  }
  const attrs = Object.fromEntries(checkedEntries(rule.attrs, "Attribute", "attrs"));
  const { definition } = defineRule({ ...rule, attrs, analysisTest: true });
  definition.export(`${name}_test`);
  scope.declareRule(definition, {
    names: ["name", ...values.map(([key]) => key)],
    values: [name, ...values.map(([, value]) => value)],
  });
}

type Given<Key extends keyof TestRuleOptions> = TestRuleOptions[Key];

/** Starlark's `testing.analysis_test`. */
export const analysisTestBuiltin = builtin(
  "analysis_test",
  "name: string, implementation: callable, attrs?: dict, fragments?: sequence, toolchains?: sequence, attr_values?: dict",
  (
    name: string,
    implementation: Given<"implementation">,
    attrs: Given<"attrs">,
    fragments: Given<"fragments">,
    toolchains: Given<"toolchains">,
    attrValues: Given<"attrValues">,
  ) => declareAnalysisTestRule({ name, implementation, attrs, fragments, toolchains, attrValues }),
);
