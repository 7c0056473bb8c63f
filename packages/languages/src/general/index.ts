import { createGenquery } from "@rulesim/query";
import type { LanguageFactory } from "../language";
import { only, outlinedRules } from "../support/outline";

const GENERAL_RULES = {
  action_listener: only({ label_list: "extra_actions", string_list: "mnemonics" }, "extra_actions", "mnemonics"),
  config_feature_flag: only({ string_list: "allowed_values", string: "default_value" }, "allowed_values"),
  environment: only({ label_list: "fulfills" }),
  extra_action: {
    attributes: [{ label_list: "data tools", string: "cmd", string_list: "out_templates" }],
    mandatory: ["cmd"],
    tools: ["tools"],
  },
};

/** Rules of no language that few workspaces use. */
export const general: LanguageFactory = () => ({
  rules: { ...outlinedRules(GENERAL_RULES), genquery: createGenquery },
});
