// Plans the actions that make a target's jar (JavaCompilationHelper).

import { Depset, type File } from "@rulesim/model";
import { type Compilation, flagFile, TOOLCHAIN_TYPE } from "./compilation";
import { bytecodeOptimizer } from "./fragment";
import { compileHeaders } from "./header-action";
import { type JavacRequest, runJavac } from "./javac-action";
import { mergeProcessors } from "./providers";
import { packResources, type Resources } from "./resources";

export interface CompileRequest extends Omit<JavacRequest, "coverageList"> {
  readonly manifest: File;
  /** The jar of the classes that processors generate. */
  readonly generatedClasses: File | undefined;
  readonly resources: Resources;
  readonly allowsJspecify: boolean;
}

/** A file beside `file`, whose name has `ending` in the place of the extension. */
function beside({ ctx }: Compilation, file: File, ending: string): File {
  return ctx.actions.declareFile(file.basename.replace(/\.[^.]*$/, "") + ending, { sibling: file });
}

export function compile(given: Compilation, request: CompileRequest): void {
  const { ctx, configuration, toolchain } = given;
  const { resources, processors } = request;
  if (request.generatedClasses) extractGeneratedClasses(given, request, request.generatedClasses);

  const checksNulls = request.allowsJspecify && configuration.option("experimental_enable_jspecify");
  const jspecify = checksNulls ? toolchain.jspecify(ctx.label) : undefined;
  let compilation = given;
  let javac: Omit<JavacRequest, "coverageList"> = request;
  if (jspecify) {
    const classpath = Depset.of([], [given.classpath, jspecify.classpath], "preorder");
    compilation = { ...given, classpath, options: [...given.options, ...jspecify.options] };
    javac = { ...javac, processors: mergeProcessors([processors, jspecify.processors]) };
  }

  const extraJars: File[] = [];
  const hasProcessors = given.options.includes("-processor") || !processors.classes.isEmpty;
  if (hasProcessors && configuration.option("experimental_turbine_annotation_processing")) {
    const made = processWithTurbine(given, request);
    extraJars.push(made.resources);
    compilation = { ...compilation, sourceJars: [...given.sourceJars, made.sources] };
    const idle = { ...javac.processors, classes: Depset.of<string>([]) };
    javac = { ...javac, processors: idle, generatedSources: undefined, manifest: undefined, additionalOutputs: [] };
  }

  let { jar } = request;
  if (extraJars.length + resources.byPath.size + resources.onClasspath.length > 0 || !resources.jars.isEmpty) {
    jar = beside(given, jar, `-class.${jar.extension}`);
    packResources(given, { ...resources, jars: Depset.of([...extraJars, jar], [resources.jars]) }, request.jar);
  }
  const optimized = configuration.option("experimental_local_java_optimizations") ? jar : undefined;
  if (optimized) jar = beside(given, jar, "-pre-optimization.jar");
  runJavac(compilation, { ...javac, jar, coverageList: listSourcesToInstrument(given, jar) });
  if (optimized) optimize(compilation, jar, optimized);
}

function extractGeneratedClasses(
  { ctx, toolchain }: Compilation,
  { jar, manifest }: CompileRequest,
  output: File,
): void {
  const { command, inputs } = toolchain.genClass;
  const flags = ctx.actions
    .args()
    .add("--manifest_proto", manifest)
    .add("--class_jar", jar)
    .add("--output_jar", output);
  ctx.actions.run({
    mnemonic: "JavaSourceJar",
    executable: command[0],
    arguments: [...command.slice(1), flags],
    inputs: Depset.of([manifest, jar], [inputs]),
    outputs: [output],
    progressMessage: "Building genclass jar %{output}",
    toolchain: TOOLCHAIN_TYPE,
  });
}

function processWithTurbine(compilation: Compilation, request: CompileRequest) {
  const { processors, manifest, additionalOutputs } = request;
  const declare = (ending: string) => beside(compilation, request.jar, `-turbine-${ending}`);
  const processing = {
    sources: request.generatedSources ?? declare("apt-gensrc.jar"),
    resources: declare("resources.jar"),
    manifest,
    additionalOutputs,
  };
  const outputs = { jar: declare("apt.jar"), dependencyList: declare("apt.jdeps") };
  compileHeaders(compilation, { ...outputs, processors, processing, directClasspath: Depset.of([]) });
  return processing;
}

function listSourcesToInstrument(compilation: Compilation, jar: File): File | undefined {
  const { ctx, sources } = compilation;
  if (sources.length === 0 || !ctx.coverageInstrumented()) return undefined;
  const list = beside(compilation, jar, "-paths-for-coverage.txt");
  ctx.actions.write(list, sources.map(({ path }) => `${path}\n`).join(""));
  return list;
}

function optimize(
  { ctx, configuration, toolchain, bootClassPath, classpath }: Compilation,
  input: File,
  output: File,
): void {
  const boot = bootClassPath ? [bootClassPath.jars, bootClassPath.auxiliary] : [];
  const libraries = Depset.of([], [...boot, classpath], "preorder");
  const { args, add } = flagFile(ctx);
  add("-runtype", "LOCAL_ONLY");
  add("-injars", input);
  add("-outjars", output);
  args
    .addAll(libraries, { beforeEach: "-libraryjars" })
    .addAll(toolchain.optimizerConfiguration, { formatEach: "@%s" });
  ctx.actions.run({
    mnemonic: bytecodeOptimizer(configuration).mnemonic,
    executable: toolchain.optimizer,
    arguments: [args],
    inputs: Depset.of([input, ...toolchain.optimizerConfiguration], [libraries]),
    outputs: [output],
    progressMessage: "Optimizing jar %{label}",
    toolchain: TOOLCHAIN_TYPE,
  });
}
