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

export interface JavacRequest {
  readonly processors: Processors;
  readonly jar: File;
  readonly dependencyList: File | undefined;
  readonly nativeHeaders: File | undefined;
  readonly generatedSources: File | undefined;
  readonly manifest: File | undefined;
  readonly additionalOutputs: readonly File[];
  readonly sourcePath: readonly File[];
  readonly jvmFlags: Depset<string>;
  /** The list of the sources to instrument. */
  readonly coverageList: File | undefined;
}

/** Registers the action that makes class files (JavaCompileActionBuilder). */
export function runJavac(compilation: Compilation, request: JavacRequest): void {
  const { ctx, configuration, toolchain, sources, sourceJars, bootClassPath, strictDeps } = compilation;
  const { processors, jar, dependencyList, nativeHeaders, generatedSources, manifest, coverageList } = request;
  const none = Depset.of<File>([]);
  const withAuxiliary = (jars: Depset<File>) =>
    bootClassPath && !bootClassPath.auxiliary.isEmpty
      ? Depset.of([], [bootClassPath.auxiliary, jars], "preorder")
      : jars;
  const classpath = withAuxiliary(compilation.classpath);

  const { args, add, addAll } = flagFile(ctx);
  add("--output", jar);
  add("--native_header_output", nativeHeaders);
  add("--generated_sources_output", generatedSources);
  add("--output_manifest_proto", manifest);
  args.add("--compress_jar");
  add("--output_deps_proto", dependencyList);
  addAll("--bootclasspath", bootClassPath?.jars);
  add("--system", bootClassPath?.systemPath);
  addAll("--sourcepath", request.sourcePath);
  addAll("--processorpath", processors.jars);
  addAll("--processors", processors.classes);
  addAll("--source_jars", sourceJars);
  addAll("--sources", sources);
  addJavacOptions(args, compilation.options);
  add("--target_label", labelArgument(compilation));
  add("--injecting_rule_kind", compilation.injectingRuleKind);
  if (strictDeps !== "OFF") {
    add("--strict_java_deps", strictDeps);
    addAll("--direct_dependencies", withAuxiliary(compilation.directJars));
  }
  add("--experimental_fix_deps_tool", String(configuration.option("experimental_fix_deps_tool")));
  if (coverageList) addAll("--post_processor", ["jacoco", coverageList, ...jacocoFilters(compilation)]);

  const mode = classpathMode(compilation, processors);
  const dependencyLists = mode === "off" ? none : compilation.dependencyLists;
  const reduces = strictDeps !== "OFF" && dependencyList !== undefined;
  const builder = toolchain.tool("_javabuilder", request.jvmFlags);
  const inputs = Depset.of(
    [
      ...sourceJars,
      ...sources,
      ...request.sourcePath,
      ...compilation.additionalInputs,
      ...(coverageList ? [coverageList] : []),
    ],
    [
      processors.jars,
      processors.data,
      ...toolchain.packageData(ctx.label),
      toolchain.runtimeFiles,
      bootClassPath?.jars ?? none,
      bootClassPath?.systemInputs ?? none,
    ],
  );
  runCompiler(compilation, {
    mnemonic: "Javac",
    command: builder.command,
    flags: [args, classpathArguments(ctx, classpath, reduces ? mode : "off", dependencyLists)],
    inputs: Depset.of([], [inputs, classpath, dependencyLists]),
    tools: [builder.inputs, toolchain.tools],
    outputs: [jar, ...request.additionalOutputs, dependencyList, nativeHeaders, generatedSources, manifest],
    dependencyList,
    requirements: toolchain.workerRequirements,
    progressMessage: progressMessage("Building", jar, compilation, processors),
  });
}

function jacocoFilters({ ctx, configuration }: Compilation): string[] {
  if (!ctx.live("actions").environment.bazel.rulesets.jacocoTakesFilters) return [];
  return [configuration.binDir.path.replace(/bin$/, "coverage-metadata"), "-*Test", "-*TestCase"];
}
