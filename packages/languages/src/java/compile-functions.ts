// The two functions of JavaStarlarkCommon that register actions.

import { type ActionFactory, type Ctx, ToolchainContext } from "@rulesim/analysis";
import { checkItems, DEFAULT_EXEC_GROUP, Depset, type File, type Label, Parameters } from "@rulesim/model";
import { builtin, RulesimError, type Value } from "@rulesim/starlark";
import { type Compilation, TOOLCHAIN_TYPE } from "./compilation";
import { compile } from "./compile";
import { compilesHeadersAgainstHeaderJars } from "./fragment";
import { compileHeaders } from "./header-action";
import { optionsOf } from "./javac-options";
import { depsetOf, JavaToolchain, processorsOf, readBootClassPath } from "./providers";
import { placeResources } from "./resources";

interface SharedArguments {
  ctx: Ctx;
  javaToolchain: Value;
  pluginInfo: Value;
  sources?: Value;
  sourceJars?: File[];
  compilationClasspath: Value;
  directJars: Value;
  bootclasspath?: Value;
  compileTimeJavaDeps: Value;
  javacOpts: Value;
  strictDepsMode: string;
  targetLabel: Label;
  injectingRuleKind?: string;
  additionalInputs?: File[];
}

interface CompileArguments extends SharedArguments {
  output: File;
  manifestProto: File;
  javabuilderJvmFlags: Value;
  depsProto?: File;
  genClass?: File;
  genSource?: File;
  nativeHeaderJar?: File;
  resources?: File[];
  resourceJars?: Value;
  classpathResources?: File[];
  sourcepath?: File[];
  enableJspecify?: boolean;
  additionalOutputs?: File[];
}

interface HeaderArguments extends SharedArguments {
  compileJar: File;
  compileDepsProto: File;
  enableDirectClasspath: boolean;
  headerCompilationJar?: File;
  headerCompilationDirectDeps?: Value;
}

const CLASSPATHS = "compilation_classpath: depset, direct_jars: depset, bootclasspath";
const OPTIONS = "compile_time_java_deps: depset, javac_opts: depset, strict_deps_mode: string, target_label: Label";

const COMPILE = new Parameters<CompileArguments>(
  "create_compilation_action",
  `ctx: ctx, java_toolchain, output: File, manifest_proto: File, plugin_info, ${CLASSPATHS}, ` +
    `javabuilder_jvm_flags: depset, ${OPTIONS}, /, deps_proto?: File|NoneType, gen_class?: File|NoneType, ` +
    "gen_source?: File|NoneType, native_header_jar?: File|NoneType, sources?, source_jars?: sequence, " +
    "resources?: sequence, resource_jars?, classpath_resources?: sequence, sourcepath?: sequence, " +
    "injecting_rule_kind?: string|NoneType, enable_jspecify?: bool, enable_direct_classpath?: bool, " +
    "additional_inputs?: sequence, additional_outputs?: sequence",
);

const HEADERS = new Parameters<HeaderArguments>(
  "create_header_compilation_action",
  "ctx: ctx, java_toolchain, compile_jar: File, compile_deps_proto: File, plugin_info, sources: depset, " +
    `source_jars: sequence, ${CLASSPATHS}, ${OPTIONS}, injecting_rule_kind: string|NoneType, ` +
    "enable_direct_classpath: bool, additional_inputs: sequence, /, header_compilation_jar?: File|NoneType, " +
    "header_compilation_direct_deps?",
);

const STRICT_DEPS: Readonly<Record<string, Compilation["strictDeps"]>> = {
  OFF: "OFF",
  WARN: "WARN",
  ERROR: "ERROR",
  DEFAULT: "ERROR",
};

const fileSet = (value: Value | undefined, what: string) => depsetOf<File>(value, "File", what);
const fileList = (files: readonly File[] | undefined, what: string) => [...checkItems(files ?? [], "File", what)];

export function checkToolchainIsDeclared({ evaluation }: ActionFactory): void {
  const { execGroups, result, target } = evaluation;
  if (new ToolchainContext(execGroups, DEFAULT_EXEC_GROUP, result.edges).has(TOOLCHAIN_TYPE)) return;
  const { file, line, column } = target.location ?? {};
  throw new RulesimError(
    `Rule '${target.definition.kind}' in '${file}:${line}:${column}' must declare '${TOOLCHAIN_TYPE.toString()}' ` +
      "toolchain in order to use java_common. See https://github.com/bazelbuild/bazel/issues/18970.",
  );
}

function readCompilation(given: SharedArguments): Compilation {
  const { ctx } = given;
  checkToolchainIsDeclared(ctx.actions);
  const strictDeps = STRICT_DEPS[given.strictDepsMode.toUpperCase()];
  if (!strictDeps) {
    throw new RulesimError(
      `StrictDepsMode ${given.strictDepsMode} not allowed. Only OFF and ERROR values are accepted.`,
    );
  }
  const toolchain = new JavaToolchain(given.javaToolchain);
  const ifStrict = (files: Depset<File>) => (strictDeps === "OFF" ? Depset.of<File>([]) : files);
  return {
    ctx,
    configuration: ctx.live("configuration").configuration,
    toolchain,
    sources: fileSet(given.sources, "sources")
      .toList()
      .filter(({ extension }) => extension === "java"),
    sourceJars: fileList(given.sourceJars, "source_jars"),
    classpath: fileSet(given.compilationClasspath, "compilation_classpath"),
    directJars: ifStrict(fileSet(given.directJars, "direct_jars")),
    dependencyLists: ifStrict(fileSet(given.compileTimeJavaDeps, "compile_time_java_deps")),
    bootClassPath: readBootClassPath(given.bootclasspath ?? null) ?? toolchain.bootClassPath,
    options: optionsOf(depsetOf(given.javacOpts, "string", "javac_opts")),
    strictDeps,
    targetLabel: given.targetLabel,
    injectingRuleKind: given.injectingRuleKind,
    additionalInputs: fileList(given.additionalInputs, "additional_inputs"),
  };
}

function createCompilationAction(given: CompileArguments): void {
  compile(readCompilation(given), {
    processors: processorsOf(given.pluginInfo, "plugins"),
    jar: given.output,
    manifest: given.manifestProto,
    dependencyList: given.depsProto,
    nativeHeaders: given.nativeHeaderJar,
    generatedSources: given.genSource,
    generatedClasses: given.genClass,
    additionalOutputs: fileList(given.additionalOutputs, "additional_outputs"),
    sourcePath: fileList(given.sourcepath, "source_path"),
    jvmFlags: depsetOf(given.javabuilderJvmFlags, "string", "javabuilder_jvm_flags"),
    allowsJspecify: given.enableJspecify ?? true,
    resources: {
      byPath: placeResources(given.ctx, fileList(given.resources, "resources")),
      jars: fileSet(given.resourceJars, "resource_jars"),
      onClasspath: fileList(given.classpathResources, "classpath_resources"),
    },
  });
}

const DAGGER = "dagger.internal.codegen.ComponentProcessor";

function createHeaderCompilationAction(given: HeaderArguments): void {
  const compilation = readCompilation(given);
  const processors = processorsOf(given.pluginInfo, "api_generating_plugins");
  const usesHeaderJars = compilesHeadersAgainstHeaderJars(compilation.configuration);
  const directJars = usesHeaderJars ? given.headerCompilationDirectDeps : given.directJars;
  compileHeaders(compilation, {
    processors,
    jar: given.compileJar,
    dependencyList: given.compileDepsProto,
    headerCompilationJar: usesHeaderJars ? given.headerCompilationJar : undefined,
    directClasspath: given.enableDirectClasspath ? fileSet(directJars, "header_compilation_direct_deps") : undefined,
    moreOptions: processors.classes.toList().includes(DAGGER) ? ["-Aexperimental_turbine_hjar"] : [],
  });
}

function withOptions<Options extends object>(parameters: Parameters<Options>, run: (options: Options) => void): Value {
  const { functionName, signature } = parameters;
  return builtin(functionName, signature, (...args: unknown[]) => run(parameters.collectChecked(args)));
}

export const compileFunctions = () => ({
  create_compilation_action: withOptions(COMPILE, createCompilationAction),
  create_header_compilation_action: withOptions(HEADERS, createHeaderCompilationAction),
});
