import {
  Attribute,
  type AttributeType,
  builtinAttribute,
  EXEC_TRANSITION,
  nativeRule,
  type Rule,
  unsupported,
} from "@rulesim/model";
import { licenseAttributes } from "../native-context";
import { RULE_OUTLINES, type RuleOutline } from "./outlines";

/** The rules that load and can be queried, but that cannot be analysed. */
export const languageRuleNames: readonly string[] = Object.keys(RULE_OUTLINES);

const made = new Map<string, Rule>();

/** Made on first use, since most workspaces name none of them. */
export function languageRule(name: string): Rule {
  let rule = made.get(name);
  if (!rule) made.set(name, (rule = fromOutline(name, RULE_OUTLINES[name])));
  return rule;
}

function fromOutline(
  name: string,
  { attributes, mandatory = [], tools = [], outputs = [], executable }: RuleOutline,
): Rule {
  const attrs: Record<string, Attribute> = { ...licenseAttributes };
  for (const group of attributes) {
    for (const [type, names] of Object.entries(group) as [AttributeType, string][]) {
      for (const attribute of names.split(" ")) {
        attrs[attribute] = new Attribute(
          builtinAttribute(type, {
            allowFiles: true,
            mandatory: mandatory.includes(attribute),
            transition: tools.includes(attribute) ? EXEC_TRANSITION : undefined,
          }),
        );
      }
    }
  }
  return nativeRule(
    name,
    {
      attrs,
      executable,
      test: name.endsWith("_test"),
      outputs: Object.fromEntries(outputs.map((template) => [template, template])),
      implementation() {
        throw unsupported(`the rule ${name}`);
      },
    },
    { isUnsupported: true },
  );
}
