import { Depset, type File } from "@rulesim/model";
import {
  addJavacOptions,
  classpathArguments,
  classpathMode,
  type Compilation,
  flagFile,
  labelArgument,
  progressMessage,
  runCompiler,
} from "./compilation";
import type { Processors } from "./providers";

export interface HeaderRequest {
  readonly processors: Processors;
  readonly jar: File;
  readonly dependencyList: File;
  /** A smaller jar, which serves only to compile other headers. */
  readonly headerCompilationJar?: File;
  /** The class path, where direct dependencies suffice. Undefined where they do not. */
  readonly directClasspath?: Depset<File>;
  readonly moreOptions?: readonly string[];
  /** Set where Turbine runs the processors in the place of Javac. */
  readonly processing?: {
    readonly sources: File;
    readonly resources: File;
    readonly manifest: File;
    readonly additionalOutputs: readonly File[];
  };
}

/** Registers the action that compiles a target's signatures alone (JavaHeaderCompileAction). */
export function compileHeaders(compilation: Compilation, request: HeaderRequest): void {
  const { ctx, toolchain, sources, sourceJars, classpath, bootClassPath } = compilation;
  const { processors, jar, dependencyList, headerCompilationJar, directClasspath, processing } = request;
  const classes = processors.classes.toList();
  const builtin = classes.filter((name) => toolchain.builtinProcessors.includes(name));
  const isDirect = !processing && toolchain.hasDirectHeaderCompiler && builtin.length === classes.length;
  const compiler = toolchain.tool(isDirect ? "_header_compiler_direct" : "_header_compiler");

  const { args, add, addAll } = flagFile(ctx);
  add("--output", jar);
  add("--header_compilation_output", headerCompilationJar);
  add("--gensrc_output", processing?.sources);
  add("--resource_output", processing?.resources);
  add("--output_manifest_proto", processing?.manifest);
  add("--output_deps", dependencyList);
  addAll("--bootclasspath", bootClassPath?.jars);
  addAll("--sources", sources);
  addAll("--source_jars", sourceJars);
  add("--injecting_rule_kind", compilation.injectingRuleKind);
  addJavacOptions(args, [...compilation.options, ...(request.moreOptions ?? [])]);
  add("--target_label", labelArgument(compilation));

  const inputs = Depset.of(
    [...compilation.additionalInputs, ...sourceJars, ...sources],
    [bootClassPath?.jars ?? Depset.of([]), toolchain.tools, compiler.inputs],
  );
  const made = processing
    ? [...processing.additionalOutputs, processing.sources, processing.resources, processing.manifest]
    : [];
  const common = {
    command: compiler.command,
    outputs: [jar, dependencyList, ...made, headerCompilationJar],
    dependencyList,
    progressMessage: progressMessage("Compiling Java headers", jar, compilation, processors),
  };

  if (directClasspath && classes.length === 0) {
    const used = directClasspath.isEmpty ? classpath : directClasspath;
    addAll("--classpath", used);
    add("--reduce_classpath_mode", "NONE");
    runCompiler(compilation, { ...common, mnemonic: "Turbine", flags: [args], inputs: Depset.of([], [inputs, used]) });
    return;
  }

  addAll("--builtin_processors", builtin);
  addAll("--processors", classes);
  if (!isDirect) addAll("--processorpath", processors.jars);
  addAll("--direct_dependencies", compilation.directJars);
  const { dependencyLists } = compilation;
  const processorFiles = isDirect ? [] : [processors.jars, processors.data];
  runCompiler(compilation, {
    ...common,
    mnemonic: "JavacTurbine",
    flags: [args, classpathArguments(ctx, classpath, classpathMode(compilation, processors), dependencyLists)],
    inputs: Depset.of([], [inputs, ...processorFiles, classpath, dependencyLists]),
    tools: [toolchain.tools],
  });
}
