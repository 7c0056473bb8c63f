import type { Value } from "@rulesim/starlark";
import { constantFunction, languageModule, languageProvider } from "./stand-ins";

const FUNCTIONS =
  "check_collocated compile declare_generated_files experimental_filter_sources experimental_should_generate_code get_import_path";

export function protoCommon(): Value {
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
