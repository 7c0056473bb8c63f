import {
  exportsFiles,
  glob,
  moduleName,
  moduleVersion,
  packageDefaults,
  packageDefaultVisibility,
  packageGroup,
  packageName,
  packageRelativeLabel,
  repoName,
  subpackages,
} from "@rulesim/loading";
import { nativeRules } from "@rulesim/rules";
import { existingRule, existingRules } from "./existing-rules";

/** Bazel's own rules, and the functions that ask about or set up the package being loaded. */
export const native = Object.freeze({
  ...nativeRules,
  existingRule,
  existingRules,
  exportsFiles,
  glob,
  moduleName,
  moduleVersion,
  package: packageDefaults,
  packageDefaultVisibility,
  packageGroup,
  packageName,
  packageRelativeLabel,
  repoName,
  subpackages,
});
