import { type AttributeNames, only, SOURCES } from "../support/outline";

const APPLE_SDK: AttributeNames = {
  string_list: "includes sdk_dylibs sdk_frameworks sdk_includes weak_sdk_frameworks",
};

export const OBJC_RULES = {
  objc_library: {
    attributes: [
      SOURCES,
      APPLE_SDK,
      {
        label_list: "hdrs textual_hdrs non_arc_srcs implementation_deps",
        label: "pch module_map",
        string_list: "copts conlyopts cxxopts defines linkopts",
        string: "module_name",
        bool: "alwayslink enable_modules",
      },
    ],
  },
  objc_import: {
    attributes: [APPLE_SDK, { label_list: "archives deps data hdrs textual_hdrs" }],
    mandatory: ["archives"],
  },
};

export const XCODE_RULES = {
  available_xcodes: only({ label: "default", label_list: "versions" }, "default"),
  xcode_config: only({ label: "default local_versions remote_versions", label_list: "versions" }),
  xcode_config_alias: only({}),
  xcode_version: only({ string: "version", string_list: "aliases" }, "version"),
};
