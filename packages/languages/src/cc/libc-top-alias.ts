import { Attribute, builtinAttribute, LateBoundDefault, nativeRule, type Rule } from "@rulesim/model";
import { labelOption } from "../support/fragment";

/** Stands for `--grte_top`, and for no files where that is not set: CcLibcTopAlias. */
export function libcTopAlias(): Rule {
  const lateBoundDefault = new LateBoundDefault("cpp", "libc_top", { valueIn: labelOption("grte_top") });
  const actual = new Attribute(builtinAttribute("label", { allowFiles: true, lateBoundDefault }));
  return nativeRule(
    "cc_libc_top_alias",
    { attrs: { _alias: actual }, implementation: () => [] },
    { skipsToolchainResolution: true, aliasOf: "_alias" },
  );
}
