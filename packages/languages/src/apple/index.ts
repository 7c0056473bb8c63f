import type { LanguageFactory } from "../language";
import { outlinedRules } from "../support/outline";
import { appleCommon } from "./apple-common";
import { APPLE_RULES } from "./outlines";

export const apple: LanguageFactory = () => ({
  globals: { apple_common: appleCommon },
  rules: outlinedRules(APPLE_RULES),
  fragments: { apple: {}, j2objc: {}, objc: {} },
});
