export type { BuildFile, BuildFileEvaluator } from "./declaring/build-package";
export { type ExistingRule, existingRule, existingRules } from "./declaring/existing-rules";
export {
  exportsFiles,
  type ExportsFilesOptions,
  glob,
  type GlobOptions,
  licenses,
  moduleName,
  moduleVersion,
  PACKAGE_GROUP_PARAMETERS,
  packageDefaults,
  packageDefaultVisibility,
  packageGroup,
  type PackageGroupOptions,
  packageName,
  type PackageOptions,
  packageRelativeLabel,
  repoName,
  setPackageDefaults,
  subpackages,
  type SubpackagesOptions,
} from "./declaring/package-functions";
export { declaredSoFar, tryInScratchPackage } from "./declaring/scratch";
export { PackageLocator } from "./files/package-locator";
export { Loader, type MatchOptions } from "./loader";
export type { LoadingOptions } from "./options";
export { dependenciesOf, type Edge, edgesOf } from "./targets/edges";
export { buildTargetGraph, type TargetEdge, type TargetGraph, type TargetNode } from "./targets/graph";
export { MacroInstance } from "./targets/macro-instance";
export { Package, type PackageDefaults } from "./targets/package";
export {
  type DeclaredTarget,
  isTest,
  isTestSuite,
  OutputFileTarget,
  PackageGroupTarget,
  type PredeclaredOutput,
  RuleTarget,
  SourceFileTarget,
  targetKind,
} from "./targets/targets";
export { PackageSpecifications } from "./visibility/package-specifications";
export { ExistingRulesView, ExistingRuleView } from "./declaring/dict-view";
