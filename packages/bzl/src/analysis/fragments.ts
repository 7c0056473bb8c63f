import { type Configuration, NATIVE_OPTIONS, optionForStarlark } from "@rulesim/analysis";
import { type Label, unsupported } from "@rulesim/model";
import { builtin, defineType, RulesimError, type Value } from "@rulesim/starlark";

type Member = (configuration: Configuration) => Value;

const option =
  (name: string): Member =>
  (configuration) =>
    optionForStarlark(NATIVE_OPTIONS.get(name), configuration.option(name));
const method =
  (name: string): Member =>
  (configuration) =>
    builtin(name, "", () => option(name)(configuration));

/** Bazel's fragments, with those of their members that are plain options. */
const FRAGMENTS: Readonly<Record<string, Readonly<Record<string, Member>>>> = {
  platform: {
    platform: (configuration) => (option("platforms")(configuration) as Label[])[0],
    host_platform: option("host_platform"),
  },
  cpp: {
    copts: option("copt"),
    cxxopts: option("cxxopt"),
    conlyopts: option("conlyopt"),
    linkopts: option("linkopt"),
    objccopts: option("objccopt"),
    custom_malloc: option("custom_malloc"),
    apple_generate_dsym: option("apple_generate_dsym"),
    objc_generate_linkmap: option("objc_generate_linkmap"),
    objc_should_strip_binary: (configuration) =>
      configuration.option("objc_enable_binary_stripping") === true &&
      configuration.option("compilation_mode") === "opt",
    ...Object.fromEntries(
      [
        "compilation_mode",
        "minimum_os_version",
        "force_pic",
        "save_temps",
        "process_headers_in_dependencies",
        "fdo_instrument",
      ].map((name) => [name, method(name)]),
    ),
  },
  coverage: {
    output_generator: (configuration) =>
      configuration.collectsCoverage ? option("coverage_output_generator")(configuration) : null,
  },
  proto: { experimental_protoc_opts: option("protocopt") },
  py: {
    // It is on by default only on Windows.
    build_python_zip: (configuration) => configuration.option("build_python_zip") === "yes",
    default_to_explicit_init_py: option("incompatible_default_to_explicit_init_py"),
    disable_py2: option("incompatible_python_disable_py2"),
    disallow_native_rules: option("incompatible_python_disallow_native_rules"),
    use_toolchains: option("incompatible_use_python_toolchains"),
  },
  bazel_py: { python_import_all_repositories: option("experimental_python_import_all_repositories") },
  java: { default_jvm_opts: option("jvmopt"), use_ijars: method("use_ijars") },
  ...Object.fromEntries(["android", "apple", "bazel_android", "j2objc", "objc"].map((name) => [name, {}])),
};

class Fragment {
  constructor(
    readonly name: string,
    readonly configuration: Configuration,
  ) {}
}

/** `ctx.fragments`. */
export class Fragments {
  constructor(
    readonly configuration: Configuration,
    readonly owner: { readonly name: string | undefined; readonly fragments: readonly string[] },
  ) {}
}

export function bindFragmentTypes(): void {
  defineType(Fragment, {
    name: "fragment",
    repr: ({ name }) => `<${name} fragment>`,
    getField({ name, configuration }, member) {
      if (Object.hasOwn(FRAGMENTS[name], member)) return FRAGMENTS[name][member](configuration);
      if (name === "platform") return undefined;
      throw unsupported(`ctx.fragments.${name}.${member}`);
    },
    fieldNames: ({ name }) => Object.keys(FRAGMENTS[name]),
  });

  defineType(Fragments, {
    name: "fragments",
    getField({ configuration, owner }, name) {
      if (!Object.hasOwn(FRAGMENTS, name)) return undefined;
      if (name === "platform" || owner.fragments.includes(name)) return new Fragment(name, configuration);
      throw new RulesimError(
        `${owner.name} has to declare '${name}' as a required fragment in order to access it. ` +
          `Please update the 'fragments' argument of the rule definition (for example: fragments = ["${name}"])`,
      );
    },
    fieldNames: () => Object.keys(FRAGMENTS),
  });
}
