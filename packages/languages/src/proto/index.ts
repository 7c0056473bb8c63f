import type { Value } from "@rulesim/starlark";
import type { LanguageFactory } from "../language";
import { labelOption, option } from "../support/fragment";
import { outlinedRules } from "../support/outline";
import { constantFunction, languageModule, languageProvider, providerKeys } from "../support/stand-ins";
import { PROTO_RULES } from "./outlines";

const FUNCTIONS =
  "check_collocated compile declare_generated_files experimental_filter_sources experimental_should_generate_code get_import_path";

function protoCommon(): Value {
  return languageModule("proto_common", FUNCTIONS, {
    ProtoLangToolchainInfo: languageProvider("ProtoLangToolchainInfo"),
    INCOMPATIBLE_ENABLE_PROTO_TOOLCHAIN_RESOLUTION: false,
    INCOMPATIBLE_PASS_TOOLCHAIN_TYPE: true,
    incompatible_enable_proto_toolchain_resolution: constantFunction(
      "incompatible_enable_proto_toolchain_resolution",
      false,
    ),
  });
}

export const proto: LanguageFactory = () => ({
  globals: { ...providerKeys("ProtoInfo"), proto_common: protoCommon, proto_common_do_not_use: protoCommon },
  rules: outlinedRules(PROTO_RULES),
  fragments: {
    proto: {
      members: { experimental_protoc_opts: option("protocopt") },
      labelFields: { proto_compiler: labelOption("proto_compiler") },
    },
  },
});
