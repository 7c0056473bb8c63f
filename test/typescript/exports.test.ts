import * as rulesim from "rulesim";
import * as jest from "rulesim/jest";
import * as testing from "rulesim/testing";
import { readProjectFile } from "./test-support/documents";

// A name listed here is promised to users: add to these lists freely, but take nothing out.
const words = (text: string) => text.trim().split(/\s+/).sort();

test("the exports of rulesim", () => {
  expect(Object.keys(rulesim).sort()).toEqual(
    words(`AnalysisFailureInfo AnalysisTestResultInfo DefaultInfo ExecutionInfo FeatureFlagInfo InstrumentedFilesInfo
      OutputGroupInfo PackageSpecificationInfo RulesimError RunEnvironmentInfo TemplateVariableInfo ToolchainInfo analysisTestTransition aspect
      attr config depset execGroup fail glob label load macro native openWorkspace platformCommon print provider rule
      select struct subrule toPlain toolchainType transition workspace`),
  );
});

test("the members of native", () => {
  expect(Object.keys(rulesim.native).sort()).toEqual(
    words(`alias configSetting constraintSetting constraintValue existingRule existingRules exportsFiles filegroup genrule
      glob labelFlag labelSetting moduleName moduleVersion package packageGroup packageName packageRelativeLabel platform
      packageDefaultVisibility repoName subpackages testSuite toolchain toolchainType`),
  );
});

test("docs/typescript-reference.md names every export", () => {
  const reference = readProjectFile("docs/typescript-reference.md").split("## Exports")[1].split("\n## ")[0];
  const { native, attr, config, platformCommon } = rulesim;
  const names = [rulesim, native, attr, config, platformCommon].flatMap((holder) => Object.keys(holder));
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(reference))).toEqual([]);
});

test("the exports of rulesim/testing and rulesim/jest", () => {
  expect(Object.keys(testing).sort()).toEqual(
    words(
      "Subject TestingAspectInfo analysisTest helperTarget macroTest matching moduleExtensionTest repositoryRuleTest subjects testSuite truth unitTest util",
    ),
  );
  expect(Object.keys(jest)).toEqual(["describeTargets"]);
});

test("a workspace's own files get the same exports", () => {
  const source = `import * as a from "rulesim"; import * as b from "rulesim/testing";
    export const names = [a, b].map((module) => Object.keys(module).filter((name) => name !== "__esModule").sort());`;
  const { names } = rulesim.workspace({ BUILD: "", "a.ts": source }).module("//:a.ts");
  expect(names).toEqual([Object.keys(rulesim).sort(), Object.keys(testing).sort()]);
});
