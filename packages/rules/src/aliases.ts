import { SCOPES } from "@rulesim/analysis";
import { attr, BuildSetting, type Label, type LabelLike, nativeRule } from "@rulesim/model";
import { DESCRIPTIVE } from "./native-context";

/** An alias has no providers of its own: analysis hands on those of the target that it stands for. */
const forwards = () => [];

export const alias = nativeRule(
  "alias",
  {
    attrs: { actual: attr.label({ mandatory: true, allowFiles: true }) },
    implementation: forwards,
  },
  { commonAttributes: "compatibility", skipsToolchainResolution: true, aliasOf: "actual" },
);

function labelSettingRule(name: string, flag: boolean) {
  return nativeRule(
    name,
    {
      attrs: {
        _actual: attr.label({ allowFiles: true, default: (attrs) => attrs.buildSettingDefault as Label }),
        scope: attr.string({ default: "universal", values: SCOPES, configurable: false }),
      },
      buildSetting: new BuildSetting<LabelLike>("label", { flag }),
      implementation: forwards,
    },
    { ...DESCRIPTIVE, commonAttributes: "compatibility", aliasOf: "_actual" },
  );
}

export const labelFlag = labelSettingRule("label_flag", true);
export const labelSetting = labelSettingRule("label_setting", false);
