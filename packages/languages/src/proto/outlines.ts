import { only, SOURCES } from "../support/outline";

export const PROTO_RULES = {
  proto_library: { attributes: [SOURCES, { label_list: "exports", string: "import_prefix strip_import_prefix" }] },
  proto_lang_toolchain: {
    attributes: [{ label: "plugin runtime", label_list: "blacklisted_protos", string: "command_line" }],
    mandatory: ["command_line"],
    tools: ["plugin"],
  },
  cc_proto_library: only({ label_list: "deps" }),
  java_proto_library: only({ label_list: "deps" }),
  java_lite_proto_library: only({ label_list: "deps" }),
};
