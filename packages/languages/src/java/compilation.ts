// What Javac's and Turbine's actions share (JavaTargetAttributes, JavaCompileAction).

import type { CommandLine, Configuration, Ctx } from "@rulesim/analysis";
import { type Depset, displayLabel, type File, type Label, PackageId, type RunOptions } from "@rulesim/model";
import type { BootClassPath, JavaToolchain, Processors } from "./providers";

export const TOOLCHAIN_TYPE = PackageId.of("bazel_tools", "tools/jdk").label("toolchain_type");

export interface Compilation {
  readonly ctx: Ctx;
  readonly configuration: Configuration;
  readonly toolchain: JavaToolchain;
  readonly sources: readonly File[];
  readonly sourceJars: readonly File[];
  readonly classpath: Depset<File>;
  /** With strict deps off, this and `dependencyLists` are empty. */
  readonly directJars: Depset<File>;
  /** The .jdeps files, which say what each dependency really uses. */
  readonly dependencyLists: Depset<File>;
  readonly bootClassPath: BootClassPath | undefined;
  readonly options: readonly string[];
  readonly strictDeps: "OFF" | "WARN" | "ERROR";
  readonly targetLabel: Label;
  readonly injectingRuleKind: string | undefined;
  readonly additionalInputs: readonly File[];
}

type Argument = string | File;

/** Flags for a param file. One whose value is absent or empty is left out, as in Bazel's CustomCommandLine. */
export function flagFile(ctx: Ctx, format: "multiline" | "shell" = "multiline") {
  const args = ctx.actions.args().useParamFile("@%s").setParamFileFormat(format);
  const add = (name: string, value: Argument | undefined) => {
    if (value !== undefined) args.add(name, typeof value === "string" ? value : value.path);
  };
  const addAll = (name: string, values: readonly Argument[] | Depset<Argument> | undefined) => {
    if (values !== undefined) args.addAll(name, values);
  };
  return { args, add, addAll };
}

export function addJavacOptions(args: CommandLine, options: readonly string[]): void {
  args.addAll("--javacopts", options, { terminateWith: "--" });
}

/** A label of another repository gets one more `@`, or the tool would take it for a param file. */
export function labelArgument({ ctx, targetLabel }: Compilation): string {
  const text = displayLabel(targetLabel, ctx.live("label").environment.mainMapping());
  return targetLabel.repoName === "" ? text : `@${text}`;
}

export function classpathMode({ configuration, toolchain }: Compilation, processors: Processors): string {
  return toolchain.needsFullClasspath(processors) ? "off" : String(configuration.option("experimental_java_classpath"));
}

/** The end of a JavaCompileAction's command line. */
export function classpathArguments(ctx: Ctx, classpath: Depset<File>, mode: string, lists: Depset<File>): CommandLine {
  const { args, add, addAll } = flagFile(ctx);
  addAll("--classpath", classpath);
  if (mode === "javabuilder") {
    add("--reduce_classpath_mode", "JAVABUILDER_REDUCED");
    addAll("--deps_artifacts", lists);
  }
  return args;
}

export function progressMessage(verb: string, output: File, compilation: Compilation, { classes }: Processors): string {
  const count = ({ length }: readonly File[], noun: string) =>
    length === 0 ? [] : [`${length} ${noun}${length > 1 ? "s" : ""}`];
  const counts = [...count(compilation.sources, "source file"), ...count(compilation.sourceJars, "source jar")];
  const names = classes.toList().map((name) => name.slice(name.lastIndexOf(".") + 1));
  const processing = names.length === 0 ? "" : ` and running annotation processors (${names.join(", ")})`;
  return `${verb} ${output.rootRelativePath} (${counts.join(", ")})${processing}`;
}

interface CompilerRun extends Pick<RunOptions, "mnemonic" | "progressMessage" | "inputs" | "tools"> {
  readonly command: readonly string[];
  readonly flags: readonly CommandLine[];
  readonly outputs: readonly (File | undefined)[];
  readonly dependencyList: File | undefined;
  readonly requirements?: readonly string[];
}

export function runCompiler({ ctx, configuration }: Compilation, run: CompilerRun): void {
  const { command, flags, outputs, dependencyList, requirements = [], ...options } = run;
  const executionRequirements = new Map(["supports-path-mapping", ...requirements].map((key) => [key, "1"]));
  if (dependencyList && configuration.option("experimental_inmemory_jdeps_files")) {
    executionRequirements.set("internal-inline-outputs", dependencyList.path);
  }
  ctx.actions.run({
    ...options,
    executable: command[0],
    arguments: [...command.slice(1), ...flags],
    outputs: outputs.filter((file) => file !== undefined),
    useDefaultShellEnv: true,
    env: { LC_CTYPE: "C.UTF-8" },
    executionRequirements,
    toolchain: TOOLCHAIN_TYPE,
  });
}
