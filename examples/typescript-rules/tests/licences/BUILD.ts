import { analysisTest, helperTarget, testSuite } from "rulesim/testing";
import { licenceReport, sketchLibrary } from "../../rules";

function _listsIndirectDependenciesTest({ name }: { name: string }) {
  helperTarget(sketchLibrary, { name: "base", srcs: ["a.sk"], licence: "MIT" });
  helperTarget(sketchLibrary, { name: "middle", srcs: ["a.sk"], deps: [":base"] });
  helperTarget(sketchLibrary, { name: "top", srcs: ["a.sk"], deps: [":middle"], licence: "Apache-2.0" });
  helperTarget(licenceReport, { name: "report", of: ":top" });
  analysisTest({
    name,
    target: ":report",
    impl(env, target) {
      const content = env.expect.thatTarget(target).actionGenerating("{package}/report.txt").content();
      content.split("\n").containsExactly(["//tests/licences:base: MIT", "//tests/licences:top: Apache-2.0"]);
    },
  });
}

export default () => testSuite({ name: "tests", tests: [_listsIndirectDependenciesTest] });
