import type { RuleTarget } from "@rulesim/loading";
import { DefaultInfo, Depset, ExecutionInfo, File, type FileKind, InstrumentedFilesInfo } from "@rulesim/model";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "../targets/configured-target";
import { runsPerTest, runUnderOf, shardCountOf } from "../targets/test-options";
import type { ActionParts, Pairs } from "./action";
import { modifyExecutionInfo, requirementsOfTags } from "./execution-info";
import { outputRoot, type RunfilesSupport } from "./runfiles-support";
import { defaultShellEnv } from "./spawn";

const SHELL_TOOLS = ["_test_runtime", "_test_setup_script", "_xml_generator_script"];
const WINDOWS_TOOLS = ["_test_wrapper", "_xml_writer"];

const callable = (path: string) => (path.includes("/") ? path : `./${path}`);

/** One shard in one run. */
interface Attempt {
  readonly folder: string;
  readonly suffix: string;
}

/** How a test is started, which is known only while it is analysed. */
export interface Launch {
  /** Its `args`, expanded. */
  readonly args: readonly string[];
  readonly shell: string;
  readonly isOnWindows: boolean;
}

/** The actions that run a test, once for each shard and run (TestActionBuilder). */
export class TestActions {
  private readonly target: RuleTarget;
  private readonly configuration: Configuration;

  constructor(
    private readonly test: ConfiguredTarget,
    private readonly support: RunfilesSupport,
    private readonly launch: Launch,
  ) {
    this.target = test.declared as RuleTarget;
    this.configuration = test.configuration as Configuration;
  }

  list(): ActionParts[] {
    const { configuration, test } = this;
    const coverage = configuration.collectsCoverage ? this.coverage() : undefined;
    const tools = (this.launch.isOnWindows ? WINDOWS_TOOLS : SHELL_TOOLS).map((name) => this.filesOf(name));
    const runner = this.runUnderTarget()?.defaultInfo.filesToRun.executable;
    const shared = {
      mnemonic: "TestRunner",
      inputs: Depset.of(runner ? [runner] : [], [
        Depset.of([this.support.tree]),
        ...tools,
        ...(coverage?.inputs ?? []),
      ]),
      whenRun: () => ({ argv: this.commandLine(runner ?? undefined) }),
      env: [...defaultShellEnv(configuration)],
      executionRequirements: this.requirements(),
      execGroup: test.find(ExecutionInfo)?.execGroup ?? "test",
    };
    const runs = this.attempts().map(({ folder, suffix }) => ({
      ...shared,
      outputs: this.outputs(folder),
      progressMessage: `Testing %{label}${suffix}`,
    }));
    return coverage ? [coverage.listing, ...runs] : runs;
  }

  private dependency(attribute: string): ConfiguredTarget | undefined {
    return this.test.edges.find((edge) => edge.kind === "attribute" && edge.attribute === attribute)?.target;
  }

  private filesOf(attribute: string): Depset<File> {
    return this.dependency(attribute)?.files ?? Depset.of([]);
  }

  private runUnderTarget(): ConfiguredTarget | undefined {
    return this.dependency("_run_under_exec_config") ?? this.dependency("_run_under_target_config");
  }

  private commandLine(runner: File | undefined): string[] {
    const { configuration } = this;
    const collector = configuration.collectsCoverage && this.dependency("_collect_coverage_script");
    const scripts = [
      this.filesOf(this.launch.isOnWindows ? "_test_wrapper" : "_test_setup_script").onlyElement,
      collector && collector.defaultInfo.filesToRun.executable,
    ];
    return [
      ...scripts.flatMap((script) => (script ? callable(script.path) : [])),
      ...this.runUnderWords(runner),
      callable(this.support.executable.shortPath),
      ...this.launch.args,
      ...configuration.listOption("test_arg"),
    ];
  }

  private runUnderWords(runner: File | undefined): string[] {
    const runUnder = runUnderOf(this.configuration);
    if (!runUnder) return [];
    const { command, options } = runUnder;
    if (runner) return [callable(runner.shortPath), ...options];
    // A shell finds a bare name on the PATH.
    const { shell } = this.launch;
    return [...(command.includes("/") ? [] : [shell, "-c", '"$@"', shell]), command, ...options];
  }

  /** TestTargetProperties. */
  private requirements(): Pairs {
    const { target, configuration, test } = this;
    const isExclusive = target.tags.includes("exclusive");
    const isSandboxed = configuration.option("incompatible_exclusive_test_sandboxed") === true;
    const isLocal = target.get("local") === true || target.tags.includes("local") || (isExclusive && !isSandboxed);
    const implied = isLocal ? ["local"] : isExclusive ? ["no-remote-exec"] : [];
    const own = test.find(ExecutionInfo)?.requirements ?? [];
    return modifyExecutionInfo(configuration, "TestRunner", [
      ...requirementsOfTags([...target.tags, ...implied]),
      ...own,
    ]);
  }

  private attempts(): Attempt[] {
    const numbered = (noun: string, total: number) =>
      total > 1 ? Array.from({ length: total }, (_, i) => [`${noun} ${i + 1} of ${total}`]) : [[]];
    const runs = numbered("run", runsPerTest(this.configuration, this.target.label));
    return numbered("shard", shardCountOf(this.test))
      .flatMap((shard) => runs.map((run) => [...shard, ...run]))
      .map((words) => ({
        folder: words.length > 0 ? `/${words.join("_").replaceAll(" ", "_")}` : "",
        suffix: words.length > 0 ? ` (${words.join(", ")})` : "",
      }));
  }

  private outputs(folder: string): File[] {
    const { label } = this.target;
    const root = outputRoot(this.configuration, "testlogs");
    const output = (name: string, kind?: FileKind) =>
      File.inPackage(root, label.packageId, `${label.name}${folder}/${name}`, label, kind);
    return [
      ...["test.log", "test.xml", "test.cache_status"].map((name) => output(name)),
      ...(this.configuration.collectsCoverage ? [output("coverage.dat")] : []),
      output("test.outputs", "directory"),
    ];
  }

  private coverage(): { listing: ActionParts; inputs: Depset<File>[] } | undefined {
    const info = this.test.find(InstrumentedFilesInfo);
    if (!info) return undefined;
    const { label } = this.target;
    const manifest = File.inPackage(
      this.configuration.binDir,
      label.packageId,
      `${label.name}.instrumented_files`,
      label,
    );
    const programs = ["_collect_coverage_script", "_lcov_merger"].flatMap((name) => this.dependency(name) ?? []);
    const supportRunfiles = this.dependency("_coverage_support")?.get(DefaultInfo).dataRunfiles;
    const inputs = [
      ...programs.map((program) => program.defaultInfo.filesToRun.inputs),
      info.supportFiles,
      info.metadataFiles,
      this.filesOf("_coverage_support"),
      ...(supportRunfiles ? [supportRunfiles.allFiles] : []),
      this.filesOf("_collect_cc_coverage"),
      Depset.of([manifest]),
    ];
    const progressMessage = "Writing file %{output}";
    return { listing: { mnemonic: "FileWrite", outputs: [manifest], progressMessage }, inputs };
  }
}
