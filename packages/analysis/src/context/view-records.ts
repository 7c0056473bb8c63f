import { type AttributeSchema, camelCase, isSubruleAttribute, isTestTool, type NamedAttribute } from "@rulesim/model";
import {
  didYouMean,
  emptyRecord,
  fieldNames,
  recordPrototype,
  type StarlarkRecord,
  type Value,
} from "@rulesim/starlark";

export type Facet = "attr" | "files" | "file" | "executable" | "splitAttr";
type Language = "starlark" | "typescript";
/** A Starlark rule sees less of itself than an aspect does. */
type Reader = Language | "rule";

interface ViewSource {
  readonly isForRule: boolean;
  facet(facet: Facet, attribute: NamedAttribute): Value;
}

const ADVICE: Record<Facet | "outputs", string> = {
  attr: "Make sure you declared a rule attribute with this name.",
  files: "Make sure there is a label or label_list type attribute with this name.",
  file: "Make sure there is a label type attribute marked as 'allow_single_file' with this name.",
  executable: "Make sure there is a label type attribute marked as 'executable' with this name.",
  splitAttr: "Make sure that this attribute is defined with a split configuration.",
  outputs: "Make sure you declared a rule output with this name.",
};

const BELONGS: Record<Facet, (attribute: NamedAttribute) => boolean> = {
  attr: () => true,
  files: ({ isDependency }) => isDependency,
  file: ({ singleFile }) => singleFile,
  executable: ({ executable }) => executable,
  splitAttr: ({ transition }) => transition?.isCustom ?? false,
};

function isShown({ name, isBuiltin }: NamedAttribute, reader: Reader): boolean {
  if (!isBuiltin) return !isSubruleAttribute(name);
  if (reader === "typescript") return name !== "_is_executable" && !isTestTool(name);
  return name !== "exec_group_compatible_with" && (name !== "aspect_hints" || reader !== "rule");
}

export const noSuchField = (view: Facet | "outputs") => (self: StarlarkRecord, name: string) => {
  const names = fieldNames(self);
  return `No attribute '${name}' in ${view}${didYouMean(name, names)}. ${ADVICE[view]}\nAvailable attributes: ${names.join(", ")}`;
};

const SOURCE = Symbol("source");
type View = Record<string, Value> & { [SOURCE]: ViewSource };

/**
 * How one view of one schema is made. A rule's own attributes are fields. The score of attributes that every
 * rule has, and few read, are getters on the prototype.
 */
class ViewShape {
  readonly own: readonly NamedAttribute[];
  readonly fields: readonly PropertyKey[];
  readonly prototype: object;

  constructor(schema: AttributeSchema, facet: Facet, reader: Reader) {
    const attributes = schema.list.filter((attribute) => BELONGS[facet](attribute) && isShown(attribute, reader));
    const nameOf = ({ name }: NamedAttribute) => (reader === "typescript" ? camelCase(name) : name);
    const builtin = attributes.filter(({ isBuiltin }) => isBuiltin);
    this.own = attributes.filter(({ isBuiltin }) => !isBuiltin);
    this.fields = [SOURCE, ...this.own.map(({ name }) => name)];
    this.prototype = recordPrototype({
      noSuchField: noSuchField(facet),
      fieldNames: () => builtin.map(nameOf),
      repr: (self, nested) =>
        `struct(${fieldNames(self)
          .map((name) => `${name} = ${nested(self[name])}`)
          .join(", ")})`,
    });
    for (const attribute of builtin) {
      if (this.own.some(({ name }) => name === nameOf(attribute))) continue;
      Object.defineProperty(this.prototype, nameOf(attribute), {
        get(this: View) {
          return this[SOURCE].facet(facet, attribute);
        },
      });
    }
  }
}

const shapes = new WeakMap<AttributeSchema, Record<Reader, Partial<Record<Facet, ViewShape>>>>();

export function makeView(
  source: ViewSource,
  schema: AttributeSchema,
  facet: Facet,
  language: Language,
): StarlarkRecord {
  let known = shapes.get(schema);
  if (!known) shapes.set(schema, (known = { starlark: {}, typescript: {}, rule: {} }));
  const reader = source.isForRule && language === "starlark" ? "rule" : language;
  const { own, fields, prototype } = (known[reader][facet] ??= new ViewShape(schema, facet, reader));
  const view = emptyRecord(prototype, fields) as View;
  view[SOURCE] = source;
  for (const attribute of own) view[attribute.name] = source.facet(facet, attribute);
  return Object.freeze(view);
}

/** Every field of a view, as an ordinary object. */
export function plainObjectOf(view: StarlarkRecord): Record<string, Value> {
  return Object.fromEntries(fieldNames(view).map((name) => [name, view[name]]));
}
