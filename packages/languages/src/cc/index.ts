import type { Environment } from "@rulesim/model";
import type { Language } from "../language";
import { ccCommon } from "./cc-common";
import { cppFragment } from "./cpp-fragment";
import { findProgram, runGcc } from "./gcc";
import { libcTopAlias } from "./libc-top-alias";
import { ccRules, toolchainSuite } from "./native-rules";
import { CC_RULES } from "./outlines";
import { CC_STAND_INS } from "./stand-ins";

export function cc(environment: Environment): Language {
  const { ccRulesAreExternal } = environment.bazel.languages;
  return {
    globals: ccRulesAreExternal ? { cc_common: () => ccCommon(environment) } : CC_STAND_INS,
    rules: {
      ...ccRules(CC_RULES, ccRulesAreExternal),
      ...(ccRulesAreExternal && { cc_toolchain_suite: toolchainSuite }),
      cc_libc_top_alias: libcTopAlias,
    },
    fragments: { cpp: cppFragment(ccRulesAreExternal) },
    programs: { cc_autoconf: { which: findProgram, execute: runGcc } },
  };
}
