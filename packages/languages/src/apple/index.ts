import { ccRules } from "../cc/native-rules";
import type { LanguageFactory } from "../language";
import { outlinedRules } from "../support/outline";
import { appleCommon } from "./apple-common";
import { appleFragment, objcFragment } from "./fragments";
import { OBJC_RULES, XCODE_RULES } from "./outlines";

export const apple: LanguageFactory = ({ bazel }) => {
  const { ccRulesAreExternal } = bazel.languages;
  return {
    globals: { apple_common: () => appleCommon(ccRulesAreExternal) },
    rules: { ...ccRules(OBJC_RULES, ccRulesAreExternal), ...outlinedRules(XCODE_RULES) },
    fragments: {
      apple: appleFragment(bazel.languages),
      j2objc: {},
      objc: objcFragment(ccRulesAreExternal),
    },
  };
};
