import type { RuleTarget } from "@rulesim/loading";
import {
  type AttributeSchema,
  camelCase,
  EMPTY_LIST,
  type File,
  isSubruleAttribute,
  type Label,
  type NamedAttribute,
} from "@rulesim/model";
import { Dict, didYouMean, freeze, recordPrototype, type StarlarkRecord, type Value } from "@rulesim/starlark";
import type { ConfiguredTarget, Edge } from "../targets/configured-target";

export type ViewName = "attr" | "files" | "file" | "executable" | "splitAttr" | "outputs";

const prototypes = new Map<ViewName, object>();

/** An empty record for one of the views, whose errors say what is wrong in its own terms. */
export function viewRecord(view: ViewName): Record<string, Value> {
  let prototype = prototypes.get(view);
  if (!prototype) {
    const noSuchField = (self: StarlarkRecord, name: string) => {
      const names = Object.keys(self).sort();
      return `No attribute '${name}' in ${view}${didYouMean(name, names)}. ${ADVICE[view]}\nAvailable attributes: ${names.join(", ")}`;
    };
    prototypes.set(
      view,
      (prototype = recordPrototype({ name: view === "outputs" ? "Outputs" : "struct", noSuchField })),
    );
  }
  return Object.create(prototype) as Record<string, Value>;
}

const ADVICE: Record<ViewName, string> = {
  attr: "Make sure you declared a rule attribute with this name.",
  files: "Make sure there is a label or label_list type attribute with this name.",
  file: "Make sure there is a label type attribute marked as 'allow_single_file' with this name.",
  executable: "Make sure there is a label type attribute marked as 'executable' with this name.",
  splitAttr: "Make sure that this attribute is defined with a split configuration.",
  outputs: "Make sure you declared a rule output with this name.",
};

type Facet = Exclude<ViewName, "outputs">;

/** `ctx.attr`, `ctx.files` and their kin, each made when it is first read. */
export class AttributeViews {
  private readonly starlark: Partial<Record<Facet, StarlarkRecord>> = {};
  private typescript: Partial<Record<Facet, StarlarkRecord>> | undefined = undefined;

  constructor(
    private readonly schema: AttributeSchema,
    private readonly values: readonly Value[],
    private readonly edges: readonly Edge[],
    /** Given for a rule's attributes, of which it works some out on demand. */
    private readonly target?: RuleTarget,
  ) {}

  forStarlark(facet: Facet): StarlarkRecord {
    return (this.starlark[facet] ??= this.build(facet, false));
  }

  /** The same values, with Bazel's own attributes in camelCase. */
  forTypeScript(facet: Facet): StarlarkRecord {
    return ((this.typescript ??= {})[facet] ??= this.build(facet, true));
  }

  edgesOf(name: string): Edge[] {
    return this.edges.filter((edge) => edge.attribute === name && edge.kind === "attribute");
  }

  targetsOf(name: string): ConfiguredTarget[] {
    return this.edgesOf(name).map((edge) => edge.target);
  }

  /** Undefined where the attribute has no such facet. */
  facet(facet: Facet, attribute: NamedAttribute): Value | undefined {
    const { name, isDependency, singleFile, executable, transition } = attribute;
    if (facet === "attr") return isDependency ? this.targetValue(attribute) : this.plainValue(attribute);
    if (!isDependency) return undefined;
    switch (facet) {
      case "files":
        return this.isEmpty(attribute) ? EMPTY_LIST : Object.freeze(this.filesOf(name));
      case "file":
        return singleFile ? (this.filesOf(name).at(0) ?? null) : undefined;
      case "executable":
        return executable ? (this.targetsOf(name).at(0)?.defaultInfo.filesToRun.executable ?? null) : undefined;
      case "splitAttr":
        return transition?.isCustom ? this.splitValue(attribute) : undefined;
    }
  }

  private build(facet: Facet, inCamelCase: boolean): StarlarkRecord {
    const record = viewRecord(facet);
    for (const attribute of facet === "attr" ? this.schema.list : this.schema.dependencies) {
      const value =
        attribute.isPrivate && isSubruleAttribute(attribute.name) ? undefined : this.facet(facet, attribute);
      if (value !== undefined)
        record[inCamelCase && attribute.isBuiltin ? camelCase(attribute.name) : attribute.name] = value;
    }
    return Object.freeze(record);
  }

  private isEmpty({ index }: NamedAttribute): boolean {
    const value = this.values[index];
    return value === null || value === EMPTY_LIST;
  }

  private filesOf(name: string): File[] {
    return this.targetsOf(name).flatMap((target) => target.files.toList());
  }

  private plainValue({ name, index, isBuiltin }: NamedAttribute): Value {
    return isBuiltin && this.target && name.startsWith("generator_")
      ? (this.target.get(name) ?? "")
      : this.values[index];
  }

  private targetValue(attribute: NamedAttribute): Value {
    const { name, type, index, transition } = attribute;
    const value = this.values[index];
    if (this.isEmpty(attribute)) return value === null && transition?.isCustom ? EMPTY_LIST : value;
    const targets = this.targetsOf(name);
    if (type === "label_list" || (type === "label" && transition?.isCustom)) return Object.freeze(targets);
    if (type === "label") return targets[0];
    if ((value as Dict).size === 0) return value;
    const find = (label: Value) => targets.find((target) => target.declared.label === label) as ConfiguredTarget;
    const entries =
      type === "label_keyed_string_dict"
        ? targets.map((target) => [target, (value as Dict).get(target.declared.label) as Value] as const)
        : [...(value as Dict)].map(
            ([key, entry]) => [key, Array.isArray(entry) ? (entry as Label[]).map(find) : find(entry)] as const,
          );
    return freeze(new Dict<Value, Value>(entries));
  }

  private splitValue({ name, type }: NamedAttribute): Value {
    const branches = new Map<string | null, ConfiguredTarget[]>();
    for (const { splitKey, target } of this.edgesOf(name)) {
      const known = branches.get(splitKey);
      if (known) known.push(target);
      else branches.set(splitKey, [target]);
    }
    return freeze(
      new Dict([...branches].map(([key, targets]) => [key, type === "label" ? targets[0] : targets] as const)),
    );
  }
}
