// `java_common.internal_DO_NOT_USE()`: what rules_java cannot do in Starlark (JavaStarlarkCommon).

import { type ActionFactory, ConfiguredTarget, type Ctx, tokenize } from "@rulesim/analysis";
import {
  checkItems,
  checkPrivateApi,
  Depset,
  type Environment,
  File,
  isProvider,
  parentPath,
  providerDefinition,
  providerOf,
  struct,
  unsupportedFunction,
} from "@rulesim/model";
import { builtin, getField, RulesimError, typeName, type Value } from "@rulesim/starlark";
import { expander, reportingTo } from "../support/expand";
import { checkToolchainIsDeclared, compileFunctions } from "./compile-functions";
import { tokenizeOptions } from "./javac-options";

function checkProviderInstances(items: readonly Value[], what: string, wanted: Value): void {
  if (!isProvider(wanted)) throw new RulesimError(`wanted Provider, got ${typeName(wanted)}`);
  const { key, displayName } = providerDefinition(wanted);
  const index = items.findIndex((item) => providerOf(item)?.key !== key);
  if (index < 0) return;
  const found = providerOf(items[index])?.displayName ?? typeName(items[index]);
  throw new RulesimError(`at index ${index} of ${what}, got element of type ${found}, want ${displayName}`);
}

const INTERFACE_LIBRARY = /\.(?:ifso|tbd|lib|dll\.a)$/;

/** The folders of the runfiles that hold the shared libraries. */
function nativeLibraryFolders(libraries: Depset<Value>): readonly string[] {
  const files = libraries
    .toList()
    .map((library) => getField(library, "interface_library") ?? getField(library, "dynamic_library"))
    .filter((file) => file instanceof File)
    .filter(({ basename }) => !INTERFACE_LIBRARY.test(basename));
  return Object.freeze([...new Set(files.map(({ shortPath }) => parentPath(shortPath)))]);
}

function withoutJars(jars: Depset<File>, excluded: Depset<File>): Depset<File> {
  if (excluded.isEmpty) return jars;
  const paths = new Set(excluded.toList().map(({ path }) => path));
  return Depset.of(jars.toList().filter(({ path }) => !paths.has(path)));
}

function expandOptions(ctx: Ctx, name: string, splits: boolean, execPaths = false): readonly string[] {
  const { definition, result } = ctx.live("attr");
  const attribute = definition.schema.get(name);
  if (attribute?.type !== "string_list") throw new RulesimError(`no attribute '${name}' that is a list of strings`);
  const texts = (result.values[attribute.index] as readonly string[]).map(expander(ctx, name, { execPaths }));
  return Object.freeze(splits ? texts.flatMap((text) => reportingTo(ctx, name, [], () => tokenize(text))) : texts);
}

function targetKind(target: Value): string {
  const declared = target instanceof ConfiguredTarget ? target.actual.declared : undefined;
  return declared?.kind === "rule" ? declared.definition.kind : "";
}

type Row = readonly [signature: string, run: (...args: never[]) => unknown];

/** Bazel 8's own Starlark, which only rules_java before 8.3 calls. */
const OLD_MEMBERS = "compile run_ijar_private_for_builtins to_java_binary_info wrap_java_info";

export function javaInternals({ bazel }: Environment): Value {
  const { flags, hasOldJavaInternals } = bazel.rulesets;
  const restricted: Record<string, Row> = {
    check_java_toolchain_is_declared_on_rule: [
      "actions: actions, /",
      (actions: ActionFactory) => checkToolchainIsDeclared(actions),
    ],
    check_provider_instances: ["providers: sequence, what: string, provider_type, /", checkProviderInstances],
    collect_native_deps_dirs: ["libraries: depset, /", nativeLibraryFolders],
    get_runtime_classpath_for_archive: ["jars: depset, excluded_jars: depset, /", withoutJars],
    // The flag that turns it on is unsupported.
    google_legacy_api_enabled: ["", () => false],
    incompatible_java_info_merge_runtime_module_flags: [
      "",
      () => flags.incompatible_java_info_merge_runtime_module_flags,
    ],
    target_kind: ["target, /", targetKind],
  };
  const open: Record<string, Row> = {
    expand_java_opts: ["ctx: ctx, attr: string, /, *, tokenize: bool, exec_paths?: bool", expandOptions],
    incompatible_disable_non_executable_java_binary: ["", () => flags.incompatible_disable_non_executable_java_binary],
  };
  const members: Record<string, Value> = compileFunctions();
  if (hasOldJavaInternals) {
    open.tokenize_javacopts = [
      "opts: sequence, /",
      (options: string[]) => tokenizeOptions(checkItems(options, "string", "opts")),
    ];
    for (const name of OLD_MEMBERS.split(" "))
      members[name] = unsupportedFunction(`Bazel 8's own java_common.${name}`, name);
  }
  for (const [name, [signature, run]] of Object.entries(open)) members[name] = builtin(name, signature, run);
  for (const [name, [signature, run]] of Object.entries(restricted)) {
    members[name] = builtin(name, signature, (...args: never[]) => {
      checkPrivateApi();
      return run(...args);
    });
  }
  return struct(members);
}
