import {
  Attribute,
  type AttributeType,
  builtinAttribute,
  EXEC_TRANSITION,
  type Info,
  type Label,
  nativeRule,
  type Rule,
  unsupported,
} from "@rulesim/model";
import { licenseAttributes } from "@rulesim/rules";

/** Attribute names by type, with spaces between them. */
export type AttributeNames = Readonly<Partial<Record<AttributeType, string>>>;

/** What loading and query need to know of a rule. An attribute that is not listed is accepted unchecked. */
export interface RuleOutline {
  readonly attributes: readonly AttributeNames[];
  readonly mandatory?: readonly string[];
  /** The attributes whose targets are built for the execution platform. */
  readonly tools?: readonly string[];
  /** Templates for the implicit outputs. */
  readonly outputs?: readonly string[];
  readonly executable?: boolean;
  /** Targets whose providers are known without analysing them. */
  readonly known?: { readonly has: (label: Label) => boolean; readonly infos: () => Info[] };
}

export const only = (attributes: AttributeNames, ...mandatory: string[]): RuleOutline => ({
  attributes: [attributes],
  mandatory,
});

export const SOURCES: AttributeNames = { label_list: "srcs deps data" };
export const PROGRAM: AttributeNames = { string_dict: "env" };
export const TEST: AttributeNames = { string_dict: "env", string_list: "env_inherit" };

/** Rules that load and can be queried, but whose analysis is unsupported. */
export function outlinedRules(
  outlines: Readonly<Record<string, RuleOutline>>,
  hint?: string,
): Record<string, () => Rule> {
  return Object.fromEntries(
    Object.entries(outlines).map(([name, outline]) => [name, () => fromOutline(name, outline, hint)]),
  );
}

function fromOutline(
  name: string,
  { attributes, mandatory = [], tools = [], outputs = [], executable, known }: RuleOutline,
  hint: string | undefined,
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
      implementation({ label }) {
        if (known?.has(label)) return known.infos();
        throw unsupported(`the rule ${name}`);
      },
    },
    { isUnsupported: true, unsupportedHint: hint, isKnown: known?.has },
  );
}
