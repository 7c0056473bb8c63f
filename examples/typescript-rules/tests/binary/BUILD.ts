import { analysisTest, helperTarget, matching, testSuite } from "rulesim/testing";
import { sketchBinary, sketchLibrary, sketchRelease } from "../../rules";

type Setup = { name: string };

function _linksTest({ name }: Setup) {
  analysisTest({
    name,
    target: ":program",
    impl(env, target) {
      const subject = env.expect.thatTarget(target);
      subject.executable().shortPathEquals("{package}/program");
      subject.actionNamed("SketchLink").inputs().contains("{package}/library.sko");
      subject.runfiles().contains("{workspace}/{package}/greeting.txt");
    },
  });
}

function _releaseIsOptimizedTest({ name }: Setup) {
  helperTarget(sketchRelease, { name: `${name}_subject`, binary: ":program" });
  analysisTest({
    name,
    target: `${name}_subject`,
    impl: (env, target) =>
      env.expect.thatTarget(target).defaultOutputs().containsPredicate(matching.filePathMatches("*-opt*")),
  });
}

export default () => {
  helperTarget(sketchLibrary, { name: "library", srcs: ["a.sk"] });
  helperTarget(sketchBinary, { name: "program", deps: [":library"], data: ["greeting.txt"] });
  testSuite({ name: "tests", tests: [_linksTest, _releaseIsOptimizedTest] });
};
