import { AttributeError } from "@rulesim/analysis";
import { attr, DefaultInfo, nativeRule } from "@rulesim/model";
import { engineTarget, licenseAttributes } from "./native-context";

export const testSuite = nativeRule(
  "test_suite",
  {
    attrs: {
      tests: attr.labelList({ configurable: false }).with({ flags: ["ORDER_INDEPENDENT"] }),
      testonly: attr.bool({ default: true, configurable: false }),
      _implicitTests: attr.labelList(),
      ...licenseAttributes,
    },
    implementation(ctx) {
      for (const { declared } of ctx.attr.tests.map(engineTarget)) {
        if (declared.kind === "rule" && (declared.definition.isTest || declared.definition.name === "test_suite"))
          continue;
        throw new AttributeError(
          "tests",
          `expecting a test or a test_suite rule but '${declared.label.toString()}' is not one`,
        );
      }
      const members = [...ctx.attr.tests, ...ctx.attr._implicitTests];
      return [
        DefaultInfo({
          dataRunfiles: ctx.runfiles().mergeAll(members.map((test) => test.get(DefaultInfo).dataRunfiles)),
        }),
      ];
    },
  },
  { commonAttributes: "compatibility", skipsToolchainResolution: true },
);
