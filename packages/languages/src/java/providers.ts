// Reads the providers that rules_java defines in Starlark, as Bazel's StarlarkInfoWrapper classes do.

import { checkDepset, Depset, type File, type FilesToRun, type Label, providerOf } from "@rulesim/model";
import { getField, RulesimError, typeName, type Value } from "@rulesim/starlark";
import { filesField, listField, requiredField } from "../support/records";

/** Undefined for a field that is absent or None. */
const field = <T = Value>(info: Value, name: string) => (getField(info, name) ?? undefined) as T | undefined;

function required<T = Value>(info: Value, name: string): T {
  const value = field<T>(info, name);
  if (value === undefined) throw new RulesimError(`the Java toolchain has no value for '${name}'`);
  return value;
}

/** None is the empty depset. */
export function depsetOf<T>(value: Value | undefined, type: string, what: string): Depset<T> {
  if (value === undefined || value === null) return Depset.of([]);
  if (value instanceof Depset) return checkDepset(value as Depset<T>, type, what);
  throw new RulesimError(`for ${what}, got ${typeName(value)}, want a depset of ${type}`);
}

const strings = (info: Value, name: string) => depsetOf<string>(field(info, name), "string", name);
const list = <T>(info: Value, name: string) => listField(info, name) as readonly T[];

/** Annotation processors (JavaPluginData). */
export interface Processors {
  readonly classes: Depset<string>;
  readonly jars: Depset<File>;
  readonly data: Depset<File>;
}

const readProcessors = (info: Value): Processors => ({
  classes: strings(info, "processor_classes"),
  jars: filesField(info, "processor_jars"),
  data: filesField(info, "processor_data"),
});

export function mergeProcessors(all: readonly Processors[]): Processors {
  const unite = <T>(part: (each: Processors) => Depset<T>) => Depset.of([], all.map(part), "preorder");
  return { classes: unite((each) => each.classes), jars: unite((each) => each.jars), data: unite((each) => each.data) };
}

/** Of a JavaPluginInfo. */
export const processorsOf = (info: Value, which: "plugins" | "api_generating_plugins"): Processors =>
  readProcessors(requiredField(info, which));

export interface BootClassPath {
  readonly jars: Depset<File>;
  readonly auxiliary: Depset<File>;
  readonly systemInputs: Depset<File>;
  readonly systemPath: string | undefined;
}

/** Undefined for what is no BootClassPathInfo, or an empty one. */
export function readBootClassPath(info: Value): BootClassPath | undefined {
  if (!providerOf(info)) return undefined;
  const path: BootClassPath = {
    jars: filesField(info, "bootclasspath"),
    auxiliary: filesField(info, "_auxiliary"),
    systemInputs: filesField(info, "_system_inputs"),
    systemPath: field<string>(info, "_system_path"),
  };
  const isEmpty = path.jars.isEmpty && path.auxiliary.isEmpty && path.systemInputs.isEmpty;
  return isEmpty && path.systemPath === undefined ? undefined : path;
}

/** How an action starts a tool (JavaToolchainTool). */
export interface Tool {
  readonly command: readonly string[];
  readonly inputs: Depset<File>;
}

interface PackageSpecification {
  contains(label: Label): boolean;
}

const covers = (info: Value, name: string, label: Label) =>
  list<PackageSpecification>(info, name).some((specification) => specification.contains(label));

const WORKER_REQUIREMENTS = {
  _javac_supports_workers: "supports-workers",
  _javac_supports_multiplex_workers: "supports-multiplex-workers",
  _javac_supports_worker_cancellation: "supports-worker-cancellation",
  _javac_supports_worker_multiplex_sandboxing: "supports-multiplex-sandboxing",
};

const TOOLCHAIN_INFO = /^(?:@@rules_java\+|@@|)\/\/java\/common\/rules:java_toolchain\.bzl%JavaToolchainInfo$/;

/** A JavaToolchainInfo (JavaToolchainProvider). */
export class JavaToolchain {
  constructor(private readonly info: Value) {
    const key = String(providerOf(info)?.key);
    if (!TOOLCHAIN_INFO.test(key)) throw new RulesimError(`expected JavaToolchainInfo, got: ${typeName(info)}`);
  }

  get bootClassPath(): BootClassPath | undefined {
    return readBootClassPath(required(this.info, "_bootclasspath_info"));
  }

  get tools(): Depset<File> {
    return filesField(this.info, "tools");
  }

  get runtimeFiles(): Depset<File> {
    return filesField(required(this.info, "java_runtime"), "files");
  }

  get singleJar(): FilesToRun {
    return required(this.info, "single_jar");
  }

  get genClass(): Tool {
    return this.jarTool(required(this.info, "_gen_class"));
  }

  get optimizer(): FilesToRun {
    return required(required(this.info, "_bytecode_optimizer"), "tool");
  }

  get optimizerConfiguration(): readonly File[] {
    return list(this.info, "_local_java_optimization_config");
  }

  /** The processors that the header compiler has built in. */
  get builtinProcessors(): readonly string[] {
    return strings(this.info, "_header_compiler_builtin_processors").toList();
  }

  get workerRequirements(): string[] {
    return Object.entries(WORKER_REQUIREMENTS).flatMap(([name, key]) => (field(this.info, name) ? [key] : []));
  }

  get hasDirectHeaderCompiler(): boolean {
    return field(this.info, "_header_compiler_direct") !== undefined;
  }

  tool(name: "_javabuilder" | "_header_compiler" | "_header_compiler_direct", moreFlags = Depset.of<string>([])): Tool {
    const tool = required(this.info, name);
    const executable = required<FilesToRun>(tool, "tool").executable;
    if (!executable) throw new RulesimError(`the Java toolchain's '${name}' has no executable`);
    const flags = Depset.of([], [strings(tool, "jvm_opts"), moreFlags]).toList();
    const { command, inputs } =
      executable.extension === "jar"
        ? this.jarTool(executable, flags)
        : { command: [executable.path, ...flags], inputs: Depset.of([executable]) };
    return { command, inputs: Depset.of([], [filesField(tool, "data"), inputs]) };
  }

  /** Whether any of these processors needs the whole class path. */
  needsFullClasspath({ classes }: Processors): boolean {
    const incompatible = strings(this.info, "_reduced_classpath_incompatible_processors").toList();
    return classes.toList().some((name) => incompatible.includes(name));
  }

  /** The data of each java_package_configuration that covers the target. */
  packageData(label: Label): Depset<File>[] {
    return list<Value>(this.info, "_package_configuration")
      .filter((configuration) => covers(configuration, "package_specs", label))
      .map((configuration) => filesField(configuration, "data"));
  }

  /** The nullness checker, if it covers the target. */
  jspecify(label: Label) {
    const info = field(this.info, "_jspecify_info");
    if (info === undefined || !covers(info, "packages", label)) return undefined;
    return {
      processors: readProcessors(requiredField(info, "processor")),
      classpath: filesField(info, "implicit_deps"),
      options: list<string>(info, "javacopts"),
    };
  }

  private jarTool(jar: File, flags: readonly string[] = []): Tool {
    const java = required<string>(required(this.info, "java_runtime"), "java_executable_exec_path");
    return {
      command: [java, ...strings(this.info, "jvm_opt").toList(), ...flags, "-jar", jar.path],
      inputs: Depset.of([jar], [this.runtimeFiles]),
    };
  }
}
