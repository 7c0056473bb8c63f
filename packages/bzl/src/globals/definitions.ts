import {
  allowsFeature,
  ANALYSIS_TEST_TRANSITION_PARAMETERS,
  analysisTestTransition,
  Aspect,
  ASPECT_PARAMETERS,
  AspectDefinition,
  assembleProvider,
  ATTRIBUTE_PARAMETERS,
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
  PackageId,
  type Parameters,
  ProviderDefinition,
  requireDefinitionScope,
  RULE_PARAMETERS,
  SUBRULE_PARAMETERS,
  transition,
  TRANSITION_PARAMETERS,
  unsupported,
  type UntypedRuleOptions,
} from "@rulesim/model";
import { builtin, type Callable, Dict, namespace, routine, RulesimError, Tuple, type Value } from "@rulesim/starlark";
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
  const scope = currentScope();
  if (
    options?.cfg === "host" &&
    scope?.environment.bazel.dialect.flags.incompatible_disable_starlark_host_transitions
  ) {
    throw new RulesimError(
      `'cfg = "host"' is deprecated and should no longer be used. Please use 'cfg = "exec"' instead.`,
    );
  }
  const kind = scope?.kind ?? "file";
  if (kind === "file" || kind === "package" || kind === "callback" || inWorkspaceFile())
    return makeAttribute(type, options);
  throw new RulesimError(
    `attr.${type}() can only be used during .bzl initialization (top-level evaluation) or package evaluation ` +
      `(a BUILD file or macro); it was called ${describeCurrentPlace()}`,
  );
};

/** Bazel takes only strings for constraints, where TypeScript may give labels. */
function withConstraintStrings<Options extends { execCompatibleWith?: readonly unknown[] }>(options: Options): Options {
  checkItems(options.execCompatibleWith ?? [], "string", "exec_compatible_with");
  return options;
}

/** Bazel looks for it in the main repository, so `skip_validations` fails in a workspace that does not define it. */
const SKIP_VALIDATIONS = {
  label: PackageId.of("", "tools/allowlists/skip_validations_allowlist").label("skip_validations_allowlist"),
  refusal: "Non-allowlisted use of skip_validations",
};

function rule(options: UntypedRuleOptions): Value {
  requireDefinitionScope("rule()");
  const defined = defineRule(withConstraintStrings(options));
  const { schema, allowlists } = defined.definition;
  if (!schema.dependencies.some(({ skipValidations }) => skipValidations)) return defined;
  const refusal = new RulesimError(`skip_validations needs the package group ${SKIP_VALIDATIONS.label.toString()}`);
  if (!allowsFeature("skip_validations without an allowlist", refusal)) allowlists.push(SKIP_VALIDATIONS);
  return defined;
}

function refuseMaterializing(): never {
  throw unsupported("materializer rules");
}

/** The globals of a .bzl file that define rules and what goes with them. */
export function definitionGlobals(): Record<string, Value> {
  return {
    rule: withOptions(RULE_PARAMETERS, rule),
    materializer_rule: builtin(
      "materializer_rule",
      "*, implementation: function, attrs?: dict, doc?: string|NoneType, allow_real_deps?: bool",
      (_: Value, attrs?: UntypedRuleOptions["attrs"]) => rule({ attrs, implementation: refuseMaterializing }),
    ),
    MaterializedDepsInfo: assembleProvider(
      () => refuseMaterializing(),
      new ProviderDefinition("MaterializedDepsInfo", () =>
        routine("MaterializedDepsInfo", "deps", refuseMaterializing),
      ),
    ),
    aspect: withOptions(ASPECT_PARAMETERS, (options) => {
      requireDefinitionScope("aspect()");
      return new Aspect(new AspectDefinition(undefined, withConstraintStrings(options)));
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
      mapValues(ATTRIBUTE_PARAMETERS, (parameters, type) =>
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
    exec_group: withOptions(EXEC_GROUP_PARAMETERS, (options) => execGroup(withConstraintStrings(options))),
    configuration_field: builtin("configuration_field", "fragment: string, name: string", configurationField),
  };
}
