import { ActionFactory, type Configuration, type ConfigurationView, type Evaluation } from "@rulesim/analysis";
import {
  checkedEntries,
  checkItems,
  Depset,
  type DictLike,
  type File,
  type FileKind,
  normalizePath,
  toDepset,
} from "@rulesim/model";
import { addMembers, RulesimError } from "@rulesim/starlark";
import { ExpandedArgs, QUOTING } from "../../support/expanded-args";
import { type Functions, keywords, positional } from "../../support/functions";
import type { FeatureConfiguration } from "../features/feature-configuration";
import type { Variables } from "../features/variables";

/** `actions` that declare files anywhere in one configuration's folder, for any caller: WrappedStarlarkActionFactory. */
class LinkActions extends ActionFactory {
  constructor(
    evaluation: Evaluation,
    readonly configuration: Configuration,
  ) {
    super(evaluation);
  }
}

const declares = (kind: FileKind) => (actions: LinkActions, path: string) =>
  actions.evaluation.outputs.declareAt(normalizePath(path), kind, actions.configuration.binDir);

addMembers(LinkActions, {
  methods: {
    declare_shareable_artifact: ["path: string, /, artifact_root?", declares("file")],
    declare_shareable_directory: ["path: string, /", declares("directory")],
  },
});

interface Linking {
  readonly actionName: string;
  readonly featureConfiguration: FeatureConfiguration;
  readonly buildVariables: Variables;
  readonly parameterFileType?: string;
}

const PARAM_FILE = "linker_param_file";
const PLACEHOLDER = "LINKER_PARAM_FILE_PLACEHOLDER";

/** LinkCommandLine. The flag that names the param file is taken out of the flags that go in it. */
function linkArgs({ actionName, featureConfiguration, buildVariables, parameterFileType }: Linking): ExpandedArgs {
  const expand = () => featureConfiguration.commandLine(actionName, buildVariables);
  const withoutParamFile = (flags: string[]) => {
    const path = buildVariables.has(PARAM_FILE) ? buildVariables.text(PARAM_FILE) : undefined;
    return path === undefined ? flags : flags.filter((flag) => !flag.includes(path));
  };
  if (parameterFileType === undefined) return new ExpandedArgs(() => withoutParamFile(expand()));
  if (!Object.hasOwn(QUOTING, parameterFileType)) {
    throw new RulesimError(`no parameter file type is called '${parameterFileType}'`);
  }
  const flags = expand();
  const naming = flags.find((flag) => flag.includes(PLACEHOLDER));
  return new ExpandedArgs(
    () => withoutParamFile(flags),
    QUOTING[parameterFileType as keyof typeof QUOTING],
    naming?.replaceAll("%", "%%").replaceAll(PLACEHOLDER, "%s"),
  );
}

interface LtoBackend {
  readonly actions: ActionFactory;
  readonly featureConfiguration: FeatureConfiguration;
  readonly buildVariables: Variables;
  readonly usePic: boolean;
  readonly inputs: Depset<File>;
  readonly outputs: readonly File[];
  readonly env: DictLike<string>;
}

/** LtoBackendArtifacts. */
function registerLtoBackend({ actions, featureConfiguration, buildVariables, usePic, ...given }: LtoBackend): void {
  const flags = () => [
    ...featureConfiguration.commandLine("lto-backend", buildVariables),
    ...(usePic ? ["-fPIC"] : []),
  ];
  actions.evaluation.outputs.register({
    mnemonic: "CcLtoBackendCompile",
    inputs: toDepset(given.inputs, "File", "inputs"),
    outputs: [...new Set(checkItems(given.outputs, "File", "outputs"))],
    commandLine: [featureConfiguration.tool("lto-backend").path, new ExpandedArgs(flags)],
    env: checkedEntries(given.env, "string", "env"),
    progressMessage: "LTO Backend Compile %{output}",
  });
}

interface LtoBackendTemplate {
  readonly actions: ActionFactory;
  readonly additionalInputs: Depset<File>;
  readonly index?: File;
  readonly bitcodeFile: File;
  readonly objectFile: File;
  readonly dwoFile?: File;
}

/** LtoBackendActionTemplate, for a directory of bitcode files. */
function registerLtoTemplate({ actions, index, bitcodeFile, objectFile, dwoFile, ...given }: LtoBackendTemplate): void {
  const additional = toDepset(given.additionalInputs, "File", "additional_inputs");
  actions.evaluation.outputs.register({
    mnemonic: "LtoBackendActionTemplate",
    inputs: Depset.of(index ? [bitcodeFile, index] : [bitcodeFile], [additional]),
    outputs: dwoFile ? [objectFile, dwoFile] : [objectFile],
    description: `LtoBackendActionTemplate compiling ${bitcodeFile.path}`,
    isTemplate: true,
  });
}

const LTO_BACKEND =
  "*, actions: actions, feature_configuration: FeatureConfiguration, build_variables: Variables, use_pic: bool, " +
  "all_bitcode_files: depset|NoneType, env: dict";

export const LINK_FUNCTIONS: Functions = {
  wrap_link_actions: positional(
    "actions: actions, build_configuration?: configuration|NoneType, sharable_artifacts?: bool, /",
    ({ evaluation }: ActionFactory, view?: ConfigurationView | null) =>
      new LinkActions(evaluation, (view ?? evaluation).configuration),
  ),
  get_link_args: keywords(
    "*, action_name: string, feature_configuration: FeatureConfiguration, build_variables: Variables, " +
      "parameter_file_type: string|NoneType",
    linkArgs,
  ),
  create_lto_backend_action: keywords(
    `${LTO_BACKEND}, inputs: depset, imports: File|NoneType, outputs: sequence`,
    registerLtoBackend,
  ),
  create_lto_backend_action_template: keywords(
    `${LTO_BACKEND}, additional_inputs: depset, index: File|NoneType, bitcode_file: File, object_file: File, dwo_file: File|NoneType`,
    registerLtoTemplate,
  ),
};
