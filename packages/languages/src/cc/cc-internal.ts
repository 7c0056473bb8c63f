import { type Configuration, regexFilter } from "@rulesim/analysis";
import { checkItems, checkPrivateApi, type File, type Label, unsupported } from "@rulesim/model";
import {
  createType,
  describeFunction,
  Dict,
  elements,
  isIterable,
  RulesimError,
  Tuple,
  type Value,
} from "@rulesim/starlark";
import type { Fragment } from "../support/fragment";
import { type Functions, positional } from "../support/functions";
import { requiredField } from "../support/records";
import { COMPILE_FUNCTIONS } from "./actions/compile";
import { LINK_FUNCTIONS } from "./actions/link";
import { SYMLINK_FUNCTIONS } from "./actions/symlinks";
import { CONTEXT_FUNCTIONS } from "./context";
import { readToolchainConfig } from "./features/read-config";
import { ToolchainFeatures } from "./features/toolchain-features";
import { Variables } from "./features/variables";
import { HEADER_FUNCTIONS } from "./header-info";

function featuresOf(toolchain: Value): ToolchainFeatures {
  const features = requiredField(toolchain, "_toolchain_features");
  if (features instanceof ToolchainFeatures) return features;
  throw new RulesimError("got a value that is not a CcToolchainInfo");
}

const TOOLCHAIN_FUNCTIONS: Functions = {
  cc_toolchain_features: positional(
    "*, toolchain_config_info: struct, tools_directory: string",
    (info: Value, directory: string) => new ToolchainFeatures(readToolchainConfig(info, directory)),
  ),
  cc_toolchain_variables: positional("*, vars: dict", (vars: Dict<string>) => {
    checkItems([...vars.keys()], "string", "vars");
    return new Variables(new Map(vars));
  }),
  combine_cc_toolchain_variables: positional(
    "parent: Variables, /, *variables",
    (parent: Variables, others: Variables[]) => parent.combinedWith(checkItems(others, "Variables", "variables")),
  ),
  get_artifact_name_for_category: positional(
    "*, cc_toolchain: struct, category: string, output_name: string",
    (toolchain: Value, category: string, name: string) => featuresOf(toolchain).artifactName(category, name),
  ),
  get_artifact_name_extension_for_category: positional(
    "cc_toolchain: struct, category: string",
    (toolchain: Value, category: string) => featuresOf(toolchain).namePattern(category).extension,
  ),
};

/** The flags of each `FILTER@FLAG,FLAG` in an option whose filter takes in one of `subjects`: PerLabelOptions. */
function perFileOptions(configuration: Configuration, option: string, subjects: readonly string[]): readonly string[] {
  const flags = configuration.listOption(option).flatMap((entry) => {
    const at = entry.indexOf("@");
    if (at < 0 || !subjects.some(regexFilter(entry.slice(0, at)))) return [];
    return entry.slice(at + 1).split(/(?<!\\),/);
  });
  return Object.freeze(flags.filter((flag) => flag.trim() !== "").map((flag) => flag.replaceAll("\\,", ",")));
}

const OPTION_FUNCTIONS: Functions = {
  per_file_copts: positional(
    "cpp_configuration: cpp, source_file: File, label: Label, /",
    ({ configuration }: Fragment, source: File, label: Label) =>
      perFileOptions(configuration, "per_file_copt", [label.toString(), source.path]),
  ),
  collect_per_file_lto_backend_opts: positional(
    "cpp_config: cpp, obj: File, /",
    ({ configuration }: Fragment, object: File) =>
      perFileOptions(configuration, "per_file_ltobackendopt", [object.path]),
  ),
};

/** A copy that cannot change, though its elements still may. */
function frozenCopy(value: Value): Value {
  if (!(value instanceof Dict)) return isIterable(value) ? Object.freeze([...elements(value)]) : value;
  const copy = new Dict(value);
  copy.markFrozen();
  return copy;
}

const VALUE_FUNCTIONS: Functions = {
  check_private_api: positional("*, allowlist: sequence, depth?: int", (allowlist: Tuple[], depth: number = 1) => {
    const entries = checkItems(allowlist, "tuple", "allowlist").map(({ items }) => items as [string, string]);
    checkPrivateApi(entries, depth);
  }),
  check_toplevel: positional("fn: function, /", (fn: Value) => {
    const described = describeFunction(fn);
    if (described?.module.globals.get(described.name) === fn) return;
    throw new RulesimError("Passed function must be top-level functions.");
  }),
  freeze: positional("value, /", frozenCopy),
  intern_seq: positional("seq: sequence, /", (items: Value[]) => new Tuple([...items])),
  intern_string_sequence_variable_value: positional("string_sequence: sequence, /", (items: string[]) =>
    frozenCopy(checkItems(items, "string", "string_sequence")),
  ),
  is_tree_artifact: positional("artifact: File, /", (file: File) => file.isDirectory),
};

/** `cc_common.internal_DO_NOT_USE()`, on which rules_cc is built: CcStarlarkInternal. */
export const ccInternal: Value = createType<object>({
  name: "cc_internal",
  methods: {
    ...COMPILE_FUNCTIONS,
    ...CONTEXT_FUNCTIONS,
    ...HEADER_FUNCTIONS,
    ...LINK_FUNCTIONS,
    ...OPTION_FUNCTIONS,
    ...SYMLINK_FUNCTIONS,
    ...TOOLCHAIN_FUNCTIONS,
    ...VALUE_FUNCTIONS,
    ...Object.fromEntries(
      [
        "is_package_headers_checking_mode_set",
        "is_package_headers_checking_mode_set_for_aspect",
        "package_headers_checking_mode",
        "package_headers_checking_mode_for_aspect",
        "stl_computed_default",
      ].map((name) => [
        name,
        positional("*args, **kwargs", () => {
          throw unsupported(`cc_internal.${name}`);
        }),
      ]),
    ),
  },
}).tag({});
