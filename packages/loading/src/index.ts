export { MacroInstance } from "./targets/macro-instance";
export { Package, type PackageDefaults } from "./targets/package";
export {
  type DeclaredTarget,
  OutputFileTarget,
  PackageGroupTarget,
  type PredeclaredOutput,
  RuleTarget,
  SourceFileTarget,
  targetKind,
} from "./targets/targets";
export { PackageSpecifications } from "./visibility/package-specifications";
