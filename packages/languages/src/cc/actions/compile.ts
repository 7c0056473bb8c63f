import {
  type Ctx,
  defaultShellEnv,
  type Evaluation,
  executionRequirementsOf,
  modifyExecutionInfo,
} from "@rulesim/analysis";
import { checkItems, Depset, type File, toDepset } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { ExpandedArgs, QUOTING } from "../../support/expanded-args";
import { type Functions, keywords } from "../../support/functions";
import { absoluteLabel } from "../../support/labels";
import type { Variables } from "../features/variables";
import { ASSEMBLER, CPP_HEADER, CPP_MODULE, CPP_MODULE_MAP, CPP_SOURCE } from "../file-types";
import {
  type CompileInputs,
  declaredHeaders,
  mandatoryInputs,
  toolchainInputs,
  usesHeaderModules,
} from "./compile-inputs";

interface Compilation extends CompileInputs {
  readonly actionConstructionContext: Ctx;
  readonly coptsFilter?: string;
  readonly compileBuildVariables: Variables;
  readonly toolchainType: string;
}

interface FileCompilation extends Compilation {
  readonly outputFile: File;
  readonly diagnosticsFile?: File;
  readonly gcnoFile?: File;
  readonly dwoFile?: File;
  readonly ltoIndexingFile?: File;
  readonly additionalOutputs?: readonly File[];
  readonly cacheKeyInputs?: Depset<File>;
}

interface DirectoryCompilation extends Compilation {
  readonly outputFiles: File;
  readonly dotdTreeArtifact?: File;
  readonly diagnosticsTreeArtifact?: File;
  readonly ltoIndexingTreeArtifact?: File;
}

const ACTION_BY_FILE_TYPE: readonly [RegExp, string][] = [
  [CPP_MODULE_MAP, "c++-module-compile"],
  [CPP_HEADER, "c++-header-parsing"],
  [/\.c$/, "c-compile"],
  [CPP_SOURCE, "c++-compile"],
  [/\.m$/, "objc-compile"],
  [/\.mm$/, "objc++-compile"],
  [ASSEMBLER, "assemble"],
  [/\.S$/, "preprocess-assemble"],
  [/\.ipb$/, "clif-match"],
  [CPP_MODULE, "c++-module-codegen"],
];

function actionOf({ actionName, source, featureConfiguration }: Compilation): string {
  const action = actionName ?? ACTION_BY_FILE_TYPE.find(([type]) => type.test(source.basename))?.[1];
  if (action === undefined) throw new RulesimError(`no action compiles a file such as ${source.shortPath}`);
  if (!featureConfiguration.isConfigured(action)) {
    throw new RulesimError(`Expected action_config for '${action}' to be configured`);
  }
  return action;
}

const MNEMONICS: Readonly<Record<string, string>> = {
  "objc-compile": "ObjcCompile",
  "objc++-compile": "ObjcCompile",
  "linkstamp-compile": "CppLinkstampCompile",
  "c++-header-analysis": "CppHeaderAnalysis",
  "c++-module-deps-scanning": "CppDepsScanning",
};

const PROGRESS: Readonly<Record<string, string>> = {
  "c++-header-analysis": "Header analysis for",
  "c++-module-deps-scanning": "Deps scanning for",
};

function mnemonicOf({ featureConfiguration, configuration }: Compilation, action: string): string {
  if (action !== "c++-header-parsing") return MNEMONICS[action] ?? "CppCompile";
  const suffix = configuration.configuration.option("incompatible_use_cpp_compile_header_mnemonic") ? "Header" : "";
  return `${featureConfiguration.isEnabled("lang_objc") ? "Objc" : "Cpp"}Compile${suffix}`;
}

/** What `nocopts` takes out. */
function droppedFlags(pattern: string | undefined): RegExp | undefined {
  try {
    return pattern ? new RegExp(`^(?:${pattern})$`) : undefined;
  } catch (error) {
    throw new RulesimError(`invalid regular expression '${pattern}': ${(error as Error).message}`);
  }
}

/** CompileCommandLine. */
function compilerOptions(given: Compilation, action: string, inputs: Depset<File>): () => string[] {
  const { featureConfiguration, compileBuildVariables } = given;
  const dropped = droppedFlags(given.coptsFilter);
  const hasModules = usesHeaderModules(given);
  return () => {
    const modules = hasModules && inputs.toList().filter((file) => CPP_MODULE.test(file.basename));
    const variables = modules ? compileBuildVariables.with("module_files", modules) : compileBuildVariables;
    return featureConfiguration
      .flagsByFeature(action, variables)
      .flatMap(([feature, flags]) =>
        dropped && feature !== "unfiltered_compile_flags" ? flags.filter((flag) => !dropped.test(flag)) : flags,
      );
  };
}

/** Under automatic exec groups, the compiler runs where its toolchain was resolved. */
function execGroupOf({ execGroups }: Evaluation, { toolchainType }: Compilation): string | undefined {
  const name = absoluteLabel(toolchainType.replace(/^@(?!@)/, "@@")).toString();
  return execGroups.isAutomatic && execGroups.has(name) ? name : undefined;
}

const present = (...files: (File | undefined)[]) => [...new Set(files.filter((file) => file !== undefined))];

/** CppCompileActionBuilder and CppCompileAction. */
function registerCompilation(given: FileCompilation): void {
  const { featureConfiguration, compileBuildVariables, outputFile, source } = given;
  const { configuration } = given.configuration;
  const evaluation = given.actionConstructionContext.live("actions");
  const action = actionOf(given);
  const tool = featureConfiguration.tool(action);
  const mnemonic = mnemonicOf(given, action);
  const requirements = modifyExecutionInfo(configuration, mnemonic, [
    ...(executionRequirementsOf(evaluation, mnemonic, undefined) ?? []),
    ...tool.executionRequirements.map((requirement) => [requirement, ""] as const),
  ]);
  const cacheKeys = toDepset(given.cacheKeyInputs, "File", "cache_key_inputs");
  const inputs = Depset.of([], [mandatoryInputs(given, toolchainInputs(given, action)), cacheKeys]);
  const options = compilerOptions(given, action, inputs);
  const showsParamFile = configuration.option("experimental_use_cpp_compile_action_args_params_file");
  const env = [...defaultShellEnv(configuration)];
  const additionalOutputs = checkItems(given.additionalOutputs ?? [], "File", "additional_outputs");
  const { gcnoFile, dotdFile, diagnosticsFile, dwoFile, ltoIndexingFile } = given;
  evaluation.outputs.register({
    mnemonic,
    outputs: present(outputFile, gcnoFile, ...additionalOutputs, dotdFile, diagnosticsFile, dwoFile, ltoIndexingFile),
    inputs,
    commandLine: [
      new ExpandedArgs(() => [tool.path, ...options()], QUOTING.GCC_QUOTED, showsParamFile ? "@%s" : undefined),
    ],
    env,
    executionRequirements: requirements,
    progressMessage: `${PROGRESS[action] ?? "Compiling"} ${source.prettyPath}`,
    execGroup: execGroupOf(evaluation, given),
    whenRun: () => ({
      inputs: Depset.of([], [inputs, declaredHeaders(given)]),
      argv: featureConfiguration.isEnabled("compiler_param_file")
        ? [tool.path, `@${outputFile.path}.params`]
        : undefined,
      env: new Map([
        ...env,
        ...(requirements.some(([key]) => key === "requires-darwin") ? [] : [["PWD", "/proc/self/cwd"] as const]),
        ...featureConfiguration.environment(action, compileBuildVariables),
      ]),
    }),
  });
}

/** CppCompileActionTemplate, which becomes actions only once the directory's files exist. */
function registerTemplate(given: DirectoryCompilation): void {
  const { outputFiles, dotdTreeArtifact, ltoIndexingTreeArtifact, source } = given;
  const evaluation = given.actionConstructionContext.live("actions");
  droppedFlags(given.coptsFilter);
  const mandatory = mandatoryInputs({ ...given, dotdFile: dotdTreeArtifact }, Depset.of([]));
  evaluation.outputs.register({
    mnemonic: "CppCompileActionTemplate",
    outputs: present(outputFiles, dotdTreeArtifact, ltoIndexingTreeArtifact),
    inputs: Depset.of([source], [mandatory, declaredHeaders(given)]),
    description: `CppCompileActionTemplate compiling ${source.path}`,
    execGroup: execGroupOf(evaluation, given),
    isTemplate: true,
  });
}

const SHARED =
  "*, action_construction_context: ctx, cc_compilation_context: struct, cc_toolchain: struct, " +
  "configuration: configuration, copts_filter?: string|NoneType, feature_configuration: FeatureConfiguration, " +
  "source: File, additional_compilation_inputs?: sequence, additional_include_scanning_roots?: sequence, " +
  "use_pic?: bool, compile_build_variables: Variables, needs_include_validation?: bool, toolchain_type: string";

const optionalFiles = (names: string) => names.replace(/\w+/g, "$&?: File|NoneType");

export const COMPILE_FUNCTIONS: Functions = {
  create_cc_compile_action: keywords(
    `${SHARED}, output_file: File, additional_compilation_inputs_set?: depset|NoneType, ` +
      "cache_key_inputs?: depset|NoneType, build_info_header_files?: sequence|NoneType, action_name?: string|NoneType, " +
      "should_scan_includes?: bool|NoneType, shareable?: bool|NoneType, module_files?: depset|NoneType, " +
      "additional_outputs?: sequence, " +
      optionalFiles(
        "dotd_file, diagnostics_file, gcno_file, dwo_file, lto_indexing_file, modmap_file, modmap_input_file",
      ),
    registerCompilation,
  ),
  create_cc_compile_action_template: keywords(
    `${SHARED}, output_categories: sequence, output_files: File, ` +
      optionalFiles("dotd_tree_artifact, diagnostics_tree_artifact, lto_indexing_tree_artifact"),
    registerTemplate,
  ),
};
