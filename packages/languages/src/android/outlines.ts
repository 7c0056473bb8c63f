import { JAVA_LIBRARY_OUTPUTS } from "../java/outlines";
import { type AttributeNames, only, SOURCES, TEST } from "../support/outline";

const ANDROID: AttributeNames = {
  label_list: "assets resource_files proguard_specs plugins",
  label: "manifest",
  string: "custom_package",
};

export const ANDROID_RULES = {
  aar_import: only({ label: "aar srcjar", label_list: "deps data exports" }, "aar"),
  android_binary: {
    attributes: [SOURCES, ANDROID],
    outputs: ["%{name}.apk", "%{name}_unsigned.apk", "%{name}_deploy.jar"],
    tools: ["plugins"],
  },
  android_library: {
    attributes: [SOURCES, ANDROID, { label_list: "exports exported_plugins idl_srcs idl_parcelables" }],
    outputs: [...JAVA_LIBRARY_OUTPUTS, "%{name}.aar"],
    tools: ["plugins", "exported_plugins"],
  },
  android_local_test: { attributes: [SOURCES, ANDROID, TEST, { label_list: "runtime_deps" }], tools: ["plugins"] },
  android_sdk: only({}),
  android_tools_defaults_jar: only({}),
};
