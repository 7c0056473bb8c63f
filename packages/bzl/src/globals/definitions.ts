import {
  ANALYSIS_TEST_TRANSITION_PARAMETERS,
  analysisTestTransition,
  Aspect,
  ASPECT_PARAMETERS,
  AspectDefinition,
  ATTRIBUTE_PARAMETERS,
  type AttributeType,
  BUILD_SETTING_PARAMETERS,
  buildSetting,
  checkedEntries,
  checkItems,
  config,
  currentScope,
  defineMacro,
  defineProvider,
  defineRule,
  defineSubrule,
  describeCurrentPlace,
  EXEC_GROUP_PARAMETERS,
  execGroup,
  MACRO_PARAMETERS,
  makeAttribute,
  type Parameters,
  requireDefinitionScope,
  RULE_PARAMETERS,
  SUBRULE_PARAMETERS,
  transition,
  TRANSITION_PARAMETERS,
} from "@rulesim/model";
import { builtin, type Callable, Dict, namespace, RulesimError, Tuple, type Value } from "@rulesim/starlark";
import { configurationField } from "../analysis/fragments";
import { inWorkspaceFile } from "@rulesim/modules";

/** A function of an options object, as a Starlark built-in with keyword parameters. */
export function withOptions<Options extends object>(
  parameters: Parameters<Options>,
  run: (options: Options) => unknown,
): Callable {
  return builtin(parameters.functionName, parameters.signature, (...args: unknown[]) => run(parameters.collect(args)));
}

function mapValues<Key extends string, From>(table: Record<Key, From>, make: (from: From, key: Key) => Value) {
  return Object.fromEntries(Object.entries<From>(table).map(([key, from]) => [key, make(from, key as Key)]));
}

function provider(_doc?: Value, fields?: readonly string[] | Dict<string, string> | null, init?: Value): Value {
  const names =
    fields instanceof Dict
      ? checkedEntries(fields, "string", "fields").map(([name]) => name)
      : fields && [...checkItems(fields, "string", "fields")];
  const defined = defineProvider(undefined, names ?? undefined, init ?? undefined);
  return init ? new Tuple([defined.provider, defined.raw]) : defined.provider;
}

const attribute: typeof makeAttribute = (type, options) => {
  const kind = currentScope()?.kind ?? "file";
  if (kind === "file" || kind === "package" || inWorkspaceFile()) return makeAttribute(type, options);
  throw new RulesimError(
    `attr.${type}() can only be used during .bzl initialization (top-level evaluation) or package evaluation ` +
      `(a BUILD file or macro); it was called ${describeCurrentPlace()}`,
  );
};

/** The globals of a .bzl file that define rules and what goes with them. */
export function definitionGlobals(): Record<string, Value> {
  return {
    rule: withOptions(RULE_PARAMETERS, (options) => {
      requireDefinitionScope("rule()");
      return defineRule(options);
    }),
    aspect: withOptions(ASPECT_PARAMETERS, (options) => {
      requireDefinitionScope("aspect()");
      return new Aspect(new AspectDefinition(undefined, options));
    }),
    macro: withOptions(MACRO_PARAMETERS, (options) => defineMacro(undefined, options)),
    subrule: withOptions(SUBRULE_PARAMETERS, (options) => defineSubrule(undefined, options)),
    provider: builtin(
      "provider",
      "doc?: string|NoneType, *, fields?: sequence|dict|NoneType, init?: callable|NoneType",
      provider,
    ),
    attr: namespace(
      "attr",
      mapValues(ATTRIBUTE_PARAMETERS, (parameters, type: AttributeType) =>
        withOptions(parameters, (options) => attribute(type, options)),
      ),
    ),
    config: namespace("config", {
      ...mapValues(BUILD_SETTING_PARAMETERS, (parameters, type) =>
        withOptions(parameters, (options) => buildSetting(type, options)),
      ),
      exec: builtin("exec", "exec_group?: string|NoneType", (group?: string | null) => config.exec(group ?? undefined)),
      target: builtin("target", "", config.target),
      none: builtin("none", "", config.none),
    }),
    transition: withOptions(TRANSITION_PARAMETERS, transition),
    analysis_test_transition: withOptions(ANALYSIS_TEST_TRANSITION_PARAMETERS, analysisTestTransition),
    exec_transition: builtin("exec_transition", TRANSITION_PARAMETERS.signature, () => {
      throw new RulesimError("this file cannot use private API: exec_transition() is for Bazel's own built-ins");
    }),
    exec_group: withOptions(EXEC_GROUP_PARAMETERS, execGroup),
    configuration_field: builtin("configuration_field", "fragment: string, name: string", configurationField),
  };
}
