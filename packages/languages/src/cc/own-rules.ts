import { unsupported } from "@rulesim/model";

/** For whatever is unsupported because a Bazel has C++ rules of its own. */
export const OWN_RULES_HINT =
  "rulesim analyses C++ as Bazel 9 does, with the rules of rules_cc. Pass --bazel_version=9, and load the rules from @rules_cc.";

export function refuse(feature: string): never {
  throw unsupported(feature, OWN_RULES_HINT);
}
