import { struct } from "@rulesim/model";
import { docExtract, languageRule, languageRuleNames, nativeRules, shellRules } from "@rulesim/rules";
import { builtin, createType, didYouMean, universe, type Value } from "@rulesim/starlark";
import { analysisGlobals } from "../analysis";
import { setLoadVisibility } from "../files/file-scope";
import { languageGlobals, legacyGlobals } from "../languages";
import { repositoryGlobals, repositoryNativeMembers } from "@rulesim/modules";
import { definitionGlobals } from "./definitions";
import { buildOnlyFunctions, packageFunctions } from "./package-functions";
import { labelConstructor, valueGlobals } from "./values";

export const BAZEL_VERSION = "8.7.0";

export type FileKind = "bzl" | "bzl without autoloads" | "scl" | "build";

/** Values that are made only when a file names them. */
interface OnDemand {
  readonly names: readonly string[];
  get(name: string): Value;
}

class NameTable {
  private readonly values: Map<string, Value>;

  constructor(
    values: Record<string, Value>,
    private readonly onDemand?: OnDemand,
  ) {
    this.values = new Map(Object.entries(values));
  }

  get(name: string): Value | undefined {
    if (!this.values.has(name) && this.onDemand?.names.includes(name)) this.values.set(name, this.onDemand.get(name));
    return this.values.get(name);
  }

  keys(): string[] {
    return [...new Set([...this.values.keys(), ...(this.onDemand?.names ?? [])])].sort();
  }
}

const nativeType = createType<{ members: NameTable }>({
  name: "struct",
  getField: ({ members }, name) => members.get(name),
  fieldNames: ({ members }) => members.keys(),
  noSuchField: ({ members }, name) => `no native function or rule '${name}'${didYouMean(name, members.keys())}`,
});

function createTables() {
  const rules = [...Object.values(nativeRules), ...Object.values(shellRules), docExtract];
  const shared = { ...Object.fromEntries(rules.map((rule) => [rule.definition.kind, rule])), ...packageFunctions() };
  const languageRules = { names: languageRuleNames, get: languageRule };
  const members = { ...shared, ...repositoryNativeMembers(), bazel_version: BAZEL_VERSION };
  const native = new NameTable(members, languageRules);
  const values = valueGlobals();
  const scl = { struct, visibility: builtin("visibility", "value, /", setLoadVisibility) };
  const bzl = {
    ...values,
    ...scl,
    ...definitionGlobals(),
    ...analysisGlobals(),
    ...repositoryGlobals(),
    Label: labelConstructor(),
    native: nativeType.tag({ members: native }),
  };
  const withLegacyGlobals = new NameTable(members, {
    names: [...languageRuleNames, "legacy_globals"],
    get: (name) => (name === "legacy_globals" ? legacyGlobals() : languageRule(name)),
  });
  return {
    bzl: new NameTable(bzl, languageGlobals),
    "bzl without autoloads": new NameTable(
      { ...bzl, native: nativeType.tag({ members: withLegacyGlobals }) },
      languageGlobals,
    ),
    scl: new NameTable(scl),
    build: new NameTable({ ...values, ...shared, ...buildOnlyFunctions() }, languageRules),
    native,
  };
}

let tables: ReturnType<typeof createTables> | undefined;

/** The names that a kind of file has without loading them, or the members of `native`. */
export function predeclared(kind: FileKind | "native"): NameTable {
  return (tables ??= createTables())[kind];
}

/** Every predeclared name, sorted. `universe` is the language's own, which all files have. */
export function globalNames(): Record<"universe" | "bzl" | "scl" | "build" | "native", string[]> {
  return {
    universe: [...universe.keys()].sort(),
    bzl: predeclared("bzl").keys(),
    scl: predeclared("scl").keys(),
    build: predeclared("build").keys(),
    native: predeclared("native").keys(),
  };
}
