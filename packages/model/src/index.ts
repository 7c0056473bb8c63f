export {
  type ParamFile,
  type Action,
  type MapEach,
  type AddAllOptions,
  type AddJoinedOptions,
  type ArgumentValue,
  type Items,
  type Args,
  type TemplateJoinOptions,
  type TemplateDict,
  type Tool,
  type SpawnOptions,
  type RunOptions,
  type RunShellOptions,
  type WriteOptions,
  type ExpandTemplateOptions,
  type SymlinkOptions,
  type Actions,
} from "./api/actions";
export {
  type Attributes,
  type NoAttributes,
  type Configurable,
  type CommonArguments,
  type TestArguments,
  type ArgumentsOf,
  type CommonValues,
  type Toolchains,
  type ExecGroups,
  type RunfilesOptions,
  type ConfigurationFacts,
  type InstrumentedFilesOptions,
  type AttributeViews,
  type Context,
  type RuleContext,
  type VisitedRule,
  type AspectContext,
  type Providers,
} from "./api/context";
export { type Target } from "./api/target";
export { type AttributeFactories, attr } from "./attributes/attr";
export {
  type AttributeType,
  type AttributeSpec,
  LateBoundDefault,
  type AttributeTypes,
  Attribute,
  type NamedAttribute,
  AttributeSchema,
} from "./attributes/attribute";
export {
  builtinAttribute,
  COMMON_ATTRIBUTES,
  TARGET_COMPATIBLE_WITH,
  EXECUTION_ATTRIBUTES,
  STARLARK_RULE_ATTRIBUTES,
  BINARY_ATTRIBUTES,
  TEST_SIZE_TIMEOUTS,
  TEST_ATTRIBUTES,
  buildSettingAttributes,
} from "./attributes/common";
export { EMPTY_LIST, ATTRIBUTE_TYPES, convertPlainValue, convertAttributeValue, labelsIn } from "./attributes/convert";
export { type RawAttributeOptions, ATTRIBUTE_PARAMETERS, makeAttribute } from "./attributes/make-attribute";
export {
  type AspectOptions,
  ASPECT_PARAMETERS,
  AspectDefinition,
  Aspect,
  aspectDefinitions,
  aspect,
} from "./definitions/aspect";
export {
  type BuildSettingType,
  type BuildSettingOptions,
  BuildSetting,
  BUILD_SETTING_PARAMETERS,
  buildSetting,
  config,
} from "./definitions/config";
export {
  type Macro,
  type MacroOptions,
  MACRO_PARAMETERS,
  type MacroDefinition,
  isMacro,
  defineMacro,
  macro,
} from "./definitions/macro";
export {
  type ProviderRequirement,
  providerList,
  providerRequirements,
  labelList,
  ToolchainRequirement,
  toolchainType,
  type ToolchainTypes,
  toolchainRequirements,
  type ExecGroupOptions,
  ExecGroup,
  EXEC_GROUP_PARAMETERS,
  execGroup,
  DEFAULT_EXEC_GROUP,
  execGroupsOf,
  attributeEntries,
} from "./definitions/requirements";
export { type NativeTraits, RuleDefinition } from "./definitions/rule-definition";
export {
  type Rule,
  type RuleOptions,
  type UntypedRuleOptions,
  type RuleArguments,
  RULE_PARAMETERS,
  isRule,
  defineRule,
  rule,
  nativeRule,
} from "./definitions/rule";
export {
  type SubruleContext,
  type SubruleOptions,
  SUBRULE_PARAMETERS,
  type SubruleDefinition,
  type Subrule,
  isSubrule,
  defineSubrule,
  subrule,
  subruleList,
  subruleAttributes,
  isSubruleAttribute,
  withSubruleToolchains,
} from "./definitions/subrule";
export { targetDeclarer } from "./definitions/target-declarer";
export {
  NATIVE_OPTION_PREFIX,
  type FunctionTransition,
  type AnalysisTestTransition,
  type TransitionSpec,
  Transition,
  EXEC_TRANSITION,
  NO_CONFIG_TRANSITION,
  TARGET_TRANSITION,
  type Settings,
  type TransitionOptions,
  TRANSITION_PARAMETERS,
  transition,
  ANALYSIS_TEST_TRANSITION_PARAMETERS,
  analysisTestTransition,
} from "./definitions/transition";
export {
  DEFAULT_MAX_DEPSET_DEPTH,
  type DepsetOrder,
  Depset,
  type DepsetOptions,
  depset,
  checkedDepset,
  checkDepset,
  toDepset,
} from "./depset";
export { unsupported, amend, asRulesimError } from "./diagnostics/errors";
export {
  type SourceView,
  formatLocation,
  formatExcerpt,
  formatTraceback,
  formatDiagnostic,
} from "./diagnostics/format";
export {
  type LazyStack,
  type KnownCall,
  declaration,
  type HostStackReader,
  setHostStackReader,
  captureUserStack,
  userLocation,
  locateHostFunction,
  locateUserError,
  rememberThrow,
} from "./diagnostics/user-stack";
export { captureDeclaration, wholeFrames } from "./diagnostics/declaration-stack";
export { Root, type FileKind, File } from "./file";
export { type DecodedText, decodeText } from "./files/decode";
export { type DirectoryEntry, type ModuleExports, type FileSystem } from "./files/file-system";
export { type MemoryFile, MemoryFileSystem } from "./files/memory-file-system";
export { joinPath, parentPath, baseName, isAbsolutePath, normalizePath, resolvePath, pathWithin } from "./files/paths";
export { type Repository, type Registration, type Repositories } from "./files/repository";
export { type Question, SourceTree } from "./files/source-tree";
export { type LabelLike, definitionContext, callerContext, toLabel, pinLabel } from "./labels/label-type";
export { PackageId, Label, compareLabels } from "./labels/label";
export {
  targetNameProblem,
  packageNameProblem,
  repoNameProblem,
  labelIn,
  resolveRepoPrefix,
  parseLabel,
} from "./labels/parse-label";
export {
  type RepoMapping,
  type LabelContext,
  MAIN_ONLY_MAPPING,
  unknownRepoName,
  parseUnknownRepoName,
  displayLabel,
} from "./labels/repo-mapping";
export {
  type FilesToRun,
  filesToRun,
  type DefaultInfoFields,
  type DefaultInfoOptions,
  type StoredDefaultInfo,
  DefaultInfo,
  completeDefaultInfo,
} from "./providers/default-info";
export { type NativeProvider, nativeProvider } from "./providers/native-provider";
export { struct, ToolchainInfo, OutputGroupInfo } from "./providers/open-providers";
export {
  type ConstraintSetting,
  type ConstraintValue,
  type Platform,
  constraintSettingInfo,
  constraintValueInfo,
  platformInfo,
  hasConstraint,
  toolchainTypeInfo,
  type DeclaredToolchain,
  declaredToolchainInfo,
  type ConfigMatch,
  configMatchInfo,
  TemplateVariableInfo,
  FeatureFlagInfo,
  PackageSpecificationInfo,
  packageSpecificationInfo,
  platformCommon,
} from "./providers/platform-providers";
export {
  type Info,
  type ProviderInstance,
  type Provider,
  type ProviderKey,
  ProviderDefinition,
  assembleProvider,
  isProvider,
  providerDefinition,
  providerOf,
  exportProvider,
  setProviderIdentifier,
  type ProviderOptions,
  defineProvider,
  provider,
} from "./providers/provider";
export {
  AnalysisTestResultInfo,
  type AnalysisFailure,
  analysisFailure,
  analysisFailureInfo,
  AnalysisFailureInfo,
  runEnvironmentInfo,
  RunEnvironmentInfo,
  ExecutionInfo,
  instrumentedFilesInfo,
  InstrumentedFilesInfo,
  actionsInfo,
} from "./providers/test-providers";
export { SymlinkEntry, Runfiles } from "./runfiles";
export { type TraceEvent, type Environment } from "./runtime/environment";
export type { Findings } from "./runtime/findings";
export { Cell, Tracker, Memo, memoize } from "./runtime/incremental";
export {
  camelCase,
  snakeCase,
  Parameters,
  type DictLike,
  entriesOf,
  checkItems,
  checkedEntries,
} from "./runtime/parameters";
export {
  type AttributeArguments,
  type PackageScope,
  type AnalysisScope,
  type PlainScope,
  type Scope,
  currentScope,
  runInScope,
  failScope,
  observeScopes,
  describeCurrentPlace,
  packageScope,
  requireDefinitionScope,
} from "./runtime/scope";
export { DEFAULT_CONDITION, Selector, Select, select } from "./select";
export { refusing, unsupportedFunction } from "./diagnostics/stand-ins";
export { type BazelVocabulary, vocabularyOf } from "./runtime/vocabulary";
export * from "./runtime/languages";
export { compileJavaRegex } from "./regex/java-regex";
export * from "./runtime/restriction";
export { describeChoices, withRequiredAspects } from "./definitions/aspect";
export type { PropagationContext } from "./api/context";
export { isTestTool } from "./attributes/test-tools";
export { hintAtPhases } from "./file";
export { hasFlag } from "./attributes/flags";
export { allowsFeature, checkFeature } from "./runtime/features";
export { checkAttributeName } from "./definitions/requirements";
export type * from "./runtime/trials";
