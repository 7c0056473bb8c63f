import { isCallable, RulesimError, type Value } from "@rulesim/starlark";
import { aspectDefinitions, withRequiredAspects } from "../definitions/aspect";
import { providerRequirements } from "../definitions/requirements";
import { EXEC_TRANSITION, Transition } from "../definitions/transition";
import { unsupported } from "../diagnostics/errors";
import { definitionContext } from "../labels/label-type";
import { checkItems, Parameters } from "../runtime/parameters";
import { Attribute, type AttributeSpec, type AttributeType, LateBoundDefault } from "./attribute";
import { ATTRIBUTE_TYPES, convertPlainValue } from "./convert";
import { attributeFlags } from "./flags";

export interface RawAttributeOptions {
  default?: unknown;
  doc?: string;
  mandatory?: boolean;
  configurable?: boolean;
  values?: readonly Value[];
  allowEmpty?: boolean;
  allowFiles?: boolean | readonly string[];
  allowSingleFile?: boolean | readonly string[];
  allowRules?: readonly string[];
  providers?: readonly unknown[];
  executable?: boolean;
  cfg?: unknown;
  aspects?: readonly unknown[];
  skipValidations?: boolean;
  forDependencyResolution?: unknown;
  flags?: readonly string[];
}

/** The types that `attr` has a function for. */
export type DeclarableType = Exclude<AttributeType, "string_set">;

const DOC = "doc?: string|NoneType";
const EDGE =
  "allow_files?: bool|sequence|NoneType, allow_rules?: sequence|NoneType, providers?: sequence, flags?: sequence, " +
  "mandatory?: bool, skip_validations?: bool, cfg?, aspects?: sequence, for_dependency_resolution?";
const value = (defaultTypes: string) => `configurable?: bool, default?: ${defaultTypes}, ${DOC}`;
const LIST = `mandatory?: bool, allow_empty?: bool, *, ${value("sequence")}`;
const DICT = `allow_empty?: bool, *, ${value("dict")}, mandatory?: bool`;
const LABEL_DICT = `allow_empty?: bool, *, ${value("dict|function")}, ${EDGE}`;

const SIGNATURES: Readonly<Record<DeclarableType, string>> = {
  bool: `*, ${value("bool")}, mandatory?: bool`,
  int: `*, ${value("int")}, mandatory?: bool, values?: sequence`,
  string: `*, ${value("string")}, mandatory?: bool, values?: sequence`,
  int_list: LIST,
  string_list: LIST,
  string_dict: DICT,
  string_list_dict: DICT,
  label: `*, ${value("Label|string|LateBoundDefault|function|NoneType")}, executable?: bool, allow_single_file?: bool|sequence|NoneType, ${EDGE}`,
  label_list: `allow_empty?: bool, *, ${value("sequence|function")}, ${EDGE}`,
  label_keyed_string_dict: LABEL_DICT,
  string_keyed_label_dict: LABEL_DICT,
  label_list_dict: LABEL_DICT,
  output: `*, ${DOC}, mandatory?: bool`,
  output_list: `allow_empty?: bool, *, ${DOC}, mandatory?: bool`,
};

/** The parameters of each `attr` function, for both languages. */
export const ATTRIBUTE_PARAMETERS = Object.fromEntries(
  Object.entries(SIGNATURES).map(([type, signature]) => [type, new Parameters<RawAttributeOptions>(type, signature)]),
) as Readonly<Record<DeclarableType, Parameters<RawAttributeOptions>>>;

export function makeAttribute(type: DeclarableType, raw?: RawAttributeOptions): Attribute {
  const options = ATTRIBUTE_PARAMETERS[type].check(raw);
  const isOutput = type === "output" || type === "output_list";
  if (options.executable && options.cfg === undefined) {
    throw new RulesimError("cfg parameter is mandatory when executable=True is provided", {
      hint: 'Use cfg = "exec" for a tool that actions run, or cfg = "target" for a program that ships with the target.',
    });
  }
  if (options.allowRules && options.flags?.includes("SILENT_RULECLASS_FILTER")) {
    throw unsupported("the attribute flag SILENT_RULECLASS_FILTER");
  }
  if (options.allowFiles !== undefined && options.allowSingleFile !== undefined) {
    throw new RulesimError("Cannot specify both allow_files and allow_single_file");
  }
  const files = options.allowFiles ?? options.allowSingleFile ?? false;
  const flags = attributeFlags(options.flags, options.forDependencyResolution);
  const providers = providerRequirements(options.providers, "providers");
  const transition = transitionOf(options.cfg);
  if (transition?.isCustom && options.default instanceof LateBoundDefault) {
    throw new RulesimError("late-bound attributes must not have a split configuration transition");
  }
  return new Attribute({
    type,
    doc: options.doc,
    mandatory: options.mandatory || flags.includes("MANDATORY"),
    ...defaultOf(type, options.default),
    configurable: (options.configurable ?? !isOutput) && !flags.includes("NONCONFIGURABLE"),
    configurableWasSet: options.configurable !== undefined || flags.includes("CONFIGURABLE_ATTR_WAS_USER_SET"),
    values: options.values?.length ? [...options.values] : undefined,
    allowEmpty: options.allowEmpty !== false && !flags.includes("NON_EMPTY"),
    isDependency: ATTRIBUTE_TYPES[type].holdsLabels && !isOutput,
    allowFiles: typeof files === "boolean" ? files : [...checkItems(files, "string", "allow_files argument")],
    singleFile: options.allowSingleFile !== undefined || flags.includes("SINGLE_ARTIFACT"),
    allowRules: options.allowRules && [
      ...checkItems(options.allowRules, "string", "allowed rule classes for attribute definition"),
    ],
    // An empty alternative lets anything through, and Bazel then takes it that none were given.
    providers: providers.some((all) => all.length === 0) ? [] : providers,
    executable: options.executable || (type === "label" && flags.includes("EXECUTABLE")),
    transition,
    aspects: withRequiredAspects(aspectDefinitions(options.aspects, "aspects")),
    skipValidations: options.skipValidations || flags.includes("SKIP_VALIDATIONS"),
    flags,
  });
}

type DefaultParts = Pick<AttributeSpec, "default" | "hasUnresolvedDefault" | "computedDefault" | "lateBoundDefault">;

function defaultOf(type: AttributeType, given: unknown): DefaultParts {
  const { empty, holdsLabels } = ATTRIBUTE_TYPES[type];
  if (given === undefined) return { default: empty };
  if (given instanceof LateBoundDefault) return { default: empty, lateBoundDefault: given };
  if (isCallable(given)) return { default: empty, computedDefault: given as Value };
  const context = definitionContext();
  const converted = convertPlainValue(type, given, context, () => `parameter 'default' of attr.${type}()`);
  return { default: converted, hasUnresolvedDefault: holdsLabels && !context };
}

function transitionOf(cfg: unknown): Transition | undefined {
  if (cfg === undefined || cfg === "target") return undefined;
  if (cfg === "exec" || cfg === "host") return EXEC_TRANSITION;
  if (cfg instanceof Transition) return cfg.spec.kind === "target" ? undefined : cfg;
  throw new RulesimError(
    "cfg must be either 'target', 'exec' or a starlark defined transition defined by the exec() or transition() functions.",
  );
}
