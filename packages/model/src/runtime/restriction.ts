import { callerModule, inStarlark, RulesimError } from "@rulesim/starlark";
import { pathWithin } from "../files/paths";
import type { Label } from "../labels/label";
import type { LabelContext } from "../labels/repo-mapping";
import { currentScope } from "./scope";

/** Who may call a private API: a repository's apparent name, and a package in it with those below. */
export type Allowlist = readonly (readonly [repository: string, packagePrefix: string])[];

/** Packages of the main repository, with spaces between them. */
export const inMainRepository = (packages: string): Allowlist => packages.split(" ").map((name) => ["", name]);

/** Whole repositories, with spaces between them. */
export const inRepositories = (names: string): Allowlist => names.split(" ").map((name) => [name, ""]);

/** BuiltinRestriction.INTERNAL_STARLARK_API_ALLOWLIST. */
const IN_EVERY_VERSION: Allowlist = [
  ...inRepositories(
    "rules_cc rules_shell rules_android build_bazel_rules_android rules_apple build_bazel_rules_apple " +
      "protobuf com_google_protobuf",
  ),
  ["rules_java", "java"],
  ["rules_rust", "rust/private"],
  ["bazel_tools", "tools/build_defs/build_info"],
  ...inMainRepository(
    "test bazel_internal/test_rules tools/build_defs/android tools/build_defs/build_info " +
      "tools/build_defs/go tools/build_defs/packaging third_party/crubit " +
      "third_party/gpus/cuda third_party/protobuf " +
      "third_party/bazel_rules/rules_android third_party/bazel_rules/rules_apple third_party/bazel_rules/rules_cc " +
      "third_party/bazel_rules/rules_java/java third_party/bazel_rules/rules_rust/rust/private",
  ),
];

const restriction = () => currentScope()?.environment.bazel.languages.privateApi;

function isRepository(apparent: string, { packageId: { repo }, mapping }: LabelContext): boolean {
  if (restriction()?.goesByMapping) return apparent === "" ? repo === "" : mapping.canonicalName(apparent) === repo;
  if (repo === "") return apparent === "" || mapping.canonicalName(apparent) === "";
  // As in Bazel, any canonical name that starts so will do, and the empty name therefore matches every repository.
  return repo === "bazel_tools" ? apparent === repo : repo.startsWith(apparent);
}

/** Without a list, Bazel's default one applies. */
export function isAllowlisted(place: LabelContext, allowlist?: Allowlist): boolean {
  const { morePackages = [] } = restriction() ?? {};
  const allows = ([repository, prefix]: Allowlist[number]) =>
    isRepository(repository, place) && pathWithin(prefix, place.packageId.path) !== undefined;
  return allowlist
    ? allowlist.some(allows)
    : IN_EVERY_VERSION.some(allows) || morePackages.some((name) => allows(["", name]));
}

/**
 * Refuses a Starlark caller that is not on the list (BuiltinRestriction). TypeScript is never refused.
 * `depth` skips that many of the innermost functions.
 */
export function checkPrivateApi(allowlist?: Allowlist, depth = 0): void {
  if (!inStarlark(depth)) return;
  const file = callerModule(depth)?.owner as (LabelContext & { label?: Label }) | undefined;
  if (!file?.label) throw new RulesimError("only a .bzl file can use private API");
  if (isAllowlisted(file, allowlist)) return;
  throw new RulesimError(`file '${file.label.toString()}' cannot use private API`, {
    hint: "Bazel keeps this for a few rulesets of its own, such as rules_cc.",
  });
}
