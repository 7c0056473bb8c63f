import { type Environment, struct } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import type { FragmentMember, LanguageFactory } from "../language";
import { labelOption, option, privateMethod } from "../support/fragment";
import { outlinedRules } from "../support/outline";
import { constantFunction, languageModule, languageProvider, providerKeys } from "../support/stand-ins";
import { PROTO_RULES } from "./outlines";

const FUNCTIONS =
  "check_collocated compile declare_generated_files experimental_filter_sources experimental_should_generate_code get_import_path";

const resolvesToolchains = ({ bazel }: Environment) =>
  bazel.rulesets.flags.incompatible_enable_proto_toolchain_resolution;

/** What stands for protobuf's `proto_common` where that module is missing. */
function protoCommon(environment: Environment): Value {
  return languageModule("proto_common", FUNCTIONS, {
    ProtoLangToolchainInfo: languageProvider("ProtoLangToolchainInfo"),
    INCOMPATIBLE_ENABLE_PROTO_TOOLCHAIN_RESOLUTION: resolvesToolchains(environment),
    INCOMPATIBLE_PASS_TOOLCHAIN_TYPE: true,
    incompatible_enable_proto_toolchain_resolution: constantFunction(
      "incompatible_enable_proto_toolchain_resolution",
      resolvesToolchains(environment),
    ),
  });
}

const strictness = (name: string): FragmentMember =>
  privateMethod(name, (configuration) => String(configuration.option(name)).toUpperCase());

export const proto: LanguageFactory = (environment) => ({
  globals: {
    ...providerKeys("ProtoInfo"),
    proto_common: () => protoCommon(environment),
    proto_common_do_not_use: () =>
      struct({ INCOMPATIBLE_ENABLE_PROTO_TOOLCHAIN_RESOLUTION: resolvesToolchains(environment) }),
  },
  rules: outlinedRules(PROTO_RULES),
  fragments: {
    // ProtoConfiguration.
    proto: {
      isComplete: true,
      members: {
        cc_proto_library_header_suffixes: option("cc_proto_library_header_suffixes"),
        cc_proto_library_source_suffixes: option("cc_proto_library_source_suffixes"),
        experimental_proto_descriptorsets_include_source_info: privateMethod(
          "experimental_proto_descriptorsets_include_source_info",
          option("experimental_proto_descriptor_sets_include_source_info"),
        ),
        experimental_protoc_opts: option("protocopt"),
        strict_proto_deps: strictness("strict_proto_deps"),
        strict_public_imports: strictness("strict_public_imports"),
      },
      labelFields: {
        proto_compiler: labelOption("proto_compiler"),
        proto_toolchain_for_cc: labelOption("proto_toolchain_for_cc"),
        proto_toolchain_for_j2objc: labelOption("proto_toolchain_for_j2objc"),
        proto_toolchain_for_java: labelOption("proto_toolchain_for_java"),
        proto_toolchain_for_java_lite: labelOption("proto_toolchain_for_javalite"),
      },
    },
  },
});
