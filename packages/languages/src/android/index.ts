import type { LanguageFactory } from "../language";
import { outlinedRules } from "../support/outline";
import { languageModule, providerKeys } from "../support/stand-ins";
import { ANDROID_RULES } from "./outlines";

/** Only what lets Android's rules load. */
export const android: LanguageFactory = () => ({
  globals: {
    ...providerKeys("AndroidIdeInfo"),
    android_common: () => languageModule("android_common", "create_dex_merger_actions resource_source_directory"),
  },
  rules: outlinedRules(ANDROID_RULES),
  fragments: { android: {}, bazel_android: {} },
});
