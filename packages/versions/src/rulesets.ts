import type { ByMajor } from "./major";

const FLAGS = {
  incompatible_disable_non_executable_java_binary: false,
  incompatible_enable_proto_toolchain_resolution: false,
  incompatible_java_info_merge_runtime_module_flags: false,
};

/** The native code under rules_java, rules_python and protobuf. */
export interface RulesetTraits {
  /** `ctx.fragments.java` has `disallow_java_import_empty_jars`. */
  readonly checksEmptyJars: boolean;
  /** `java_common.internal_DO_NOT_USE()` also offers Bazel's own Starlark. */
  readonly hasOldJavaInternals: boolean;
  /** Under coverage, Javac is told a folder for metadata and which classes to leave out. */
  readonly jacocoTakesFilters: boolean;
  /** `ctx.fragments.py` has `disable_py2`. */
  readonly knowsPython2: boolean;
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<typeof FLAGS>;
}

export const RULESETS: ByMajor<RulesetTraits> = {
  8: { checksEmptyJars: true, hasOldJavaInternals: true, jacocoTakesFilters: true, knowsPython2: true, flags: FLAGS },
  9: {
    checksEmptyJars: false,
    hasOldJavaInternals: false,
    jacocoTakesFilters: false,
    knowsPython2: false,
    flags: { ...FLAGS, incompatible_enable_proto_toolchain_resolution: true },
  },
};
