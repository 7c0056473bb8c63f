export { languageRule, languageRuleNames } from "./language-rule";
export { shellRules } from "./shell";
