import { analysisTest, type Env, helperTarget, matching, testSuite } from "rulesim/testing";
import { SketchInfo, sketchLibrary } from "../../rules";
import { moduleName } from "../../rules/library";

type Setup = { name: string };

function _moduleNameTest(env: Env) {
  env.expect.thatStr(moduleName("net/http", "url-parser")).equals("net.http.url_parser");
  env.expect.thatStr(moduleName("", "top")).equals("top");
}

function _compilesTest({ name }: Setup) {
  helperTarget(sketchLibrary, { name: `${name}_subject`, srcs: ["a.sk"] });
  analysisTest({
    name,
    target: `${name}_subject`,
    impl(env, target) {
      const subject = env.expect.thatTarget(target);
      subject.defaultOutputs().containsExactly(["{package}/{name}.sko"]);
      const compile = subject.actionNamed("SketchCompile");
      compile.argv().containsAtLeast(["--target=linux", "--module", "tests/library/a.sk"]).inOrder();
      compile.notContainsArg("--optimize");
    },
  });
}

function _dependenciesComeFirstTest({ name }: Setup) {
  helperTarget(sketchLibrary, { name: "base", srcs: ["a.sk"] });
  helperTarget(sketchLibrary, { name: "top", srcs: ["a.sk"], deps: [":base"] });
  analysisTest({
    name,
    target: ":top",
    impl(env, target) {
      const names = target
        .get(SketchInfo)
        .objects.toList()
        .map((file) => file.basename);
      env.expect.thatCollection(names).containsExactly(["base.sko", "top.sko"]).inOrder();
    },
  });
}

function _followsTargetPlatformTest({ name }: Setup) {
  helperTarget(sketchLibrary, { name: `${name}_subject`, srcs: ["a.sk"] });
  analysisTest({
    name,
    target: `${name}_subject`,
    configSettings: { "//command_line_option:platforms": ["//toolchains:windows"] },
    impl: (env, target) =>
      env.expect.thatTarget(target).actionNamed("SketchCompile").argv().contains("--target=windows"),
  });
}

function _refusesOtherSourcesTest({ name }: Setup) {
  helperTarget(sketchLibrary, { name: `${name}_subject`, srcs: ["notes.txt"] });
  analysisTest({
    name,
    target: `${name}_subject`,
    expectFailure: true,
    impl: (env, target) =>
      env.expect.thatTarget(target).failures().containsPredicate(matching.contains("expected .sk")),
  });
}

export default () => {
  testSuite({
    name: "tests",
    basicTests: [_moduleNameTest],
    tests: [_compilesTest, _dependenciesComeFirstTest, _followsTargetPlatformTest, _refusesOtherSourcesTest],
  });
};
