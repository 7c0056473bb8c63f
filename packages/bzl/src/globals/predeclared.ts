import { type Environment, struct, vocabularyOf } from "@rulesim/model";
import { repositoryGlobals, repositoryNativeMembers } from "@rulesim/modules";
import { docExtract, nativeRules } from "@rulesim/rules";
import { builtin } from "@rulesim/starlark";
import { analysisGlobals } from "../analysis";
import { type LoadPurpose, setLoadVisibility } from "../files/file-scope";
import { definitionGlobals } from "./definitions";
import { languageNames } from "./language-names";
import { type Names, NameTable, names } from "./name-table";
import { nativeModule } from "./native-module";
import { buildOnlyFunctions, packageFunctions } from "./package-functions";
import { labelConstructor, valueGlobals } from "./values";

export type FileKind = "bzl" | "bzl without autoloads" | "scl" | "build" | "build without autoloads";

/** The names that each kind of file has without loading them, in one workspace's Bazel (BazelStarlarkEnvironment). */
export function predeclaredNames(
  environment: Environment,
  purpose: LoadPurpose,
): Record<FileKind | "native", NameTable> {
  const vocabulary = vocabularyOf(environment);
  const table = (...layers: Names[]) => new NameTable(layers, vocabulary, environment.tracker);
  const autoloaded = languageNames(environment, true);
  const builtIn = languageNames(environment, false);

  const rules = [...Object.values(nativeRules), docExtract];
  const declaring = names({
    ...Object.fromEntries(rules.map((rule) => [rule.definition.kind, rule])),
    ...packageFunctions(),
  });
  const forRepositories = names({ ...repositoryNativeMembers(), bazel_version: environment.bazel.release });
  const prefix = purpose === "packages" ? "native." : "repository_native.";
  const nativeMembers = (...more: Names[]) =>
    new NameTable([declaring, forRepositories, ...more], vocabulary, environment.tracker, prefix);
  const native = nativeMembers(autoloaded.rules);
  const legacy: Names = { names: ["legacy_globals"], get: () => struct(environment.languages.legacyGlobals()) };

  const values = names(valueGlobals());
  const scl = names({ struct, visibility: builtin("visibility", "value, /", setLoadVisibility) });
  const bzl = names({
    ...definitionGlobals(),
    ...analysisGlobals(),
    ...repositoryGlobals(),
    Label: labelConstructor(),
  });
  const bzlWith = (members: NameTable, languageGlobals: Names) =>
    table(values, scl, bzl, names({ native: nativeModule(members) }), languageGlobals);
  const buildOnly = names(buildOnlyFunctions());
  const buildWith = (languageRules: Names) => table(values, declaring, buildOnly, languageRules);
  return {
    bzl: bzlWith(native, autoloaded.globals),
    "bzl without autoloads": bzlWith(nativeMembers(builtIn.rules, legacy), builtIn.globals),
    scl: table(scl),
    build: buildWith(autoloaded.rules),
    "build without autoloads": buildWith(builtIn.rules),
    native,
  };
}
