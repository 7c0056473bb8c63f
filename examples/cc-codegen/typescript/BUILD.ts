import { load } from "rulesim";
import { analysisTest } from "rulesim/testing";
import { withDefines } from "./with-defines";

const { cc_binary } = load("@rules_cc//cc:cc_binary.bzl");

export default () => {
  withDefines({ name: "features", deps: ["//app:greeting"] });
  cc_binary({ name: "program", srcs: ["main.cc"], deps: [":features"] });
  analysisTest({
    name: "defines_reach_the_compiler_test",
    target: ":program",
    impl(env, target) {
      const program = env.expect.thatTarget(target);
      program.actionNamed("CppCompile").argv().contains("-DHAVE_GREETING");
      program.actionNamed("CppLink").inputs().contains("app/_objs/greeting/greeting.pic.o");
    },
  });
};
