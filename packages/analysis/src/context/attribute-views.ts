import type { RuleTarget } from "@rulesim/loading";
import { type AttributeSchema, EMPTY_LIST, type File, type Label, type NamedAttribute } from "@rulesim/model";
import { Dict, freeze, type StarlarkRecord, type Value } from "@rulesim/starlark";
import type { ConfiguredTarget, Edge } from "../targets/configured-target";
import { type Facet, makeView } from "./view-records";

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
    /** A rule does not see its `aspect_hints`, which are for aspects. */
    readonly isForRule = false,
  ) {}

  forStarlark(facet: Facet): StarlarkRecord {
    return (this.starlark[facet] ??= makeView(this, this.schema, facet, "starlark"));
  }

  /** The same values, with Bazel's own attributes in camelCase. */
  forTypeScript(facet: Facet): StarlarkRecord {
    return ((this.typescript ??= {})[facet] ??= makeView(this, this.schema, facet, "typescript"));
  }

  edgesOf(name: string): Edge[] {
    return this.edges.filter((edge) => edge.attribute === name && edge.kind === "attribute");
  }

  targetsOf(name: string): ConfiguredTarget[] {
    return this.edgesOf(name).map(({ target }) => target);
  }

  /** One field of one view, for an attribute that the view has. */
  facet(facet: Facet, attribute: NamedAttribute): Value {
    const { name } = attribute;
    switch (facet) {
      case "attr":
        return attribute.isDependency ? this.targetValue(attribute) : this.plainValue(attribute);
      case "files":
        return this.isEmpty(attribute) ? EMPTY_LIST : Object.freeze(this.filesOf(name));
      case "file":
        return this.filesOf(name).at(0) ?? null;
      case "executable":
        return this.targetsOf(name).at(0)?.defaultInfo.filesToRun.executable ?? null;
      case "splitAttr":
        return this.splitValue(attribute);
    }
  }

  private isEmpty({ index }: NamedAttribute): boolean {
    const value = this.values[index];
    return value === null || value === EMPTY_LIST;
  }

  private filesOf(name: string): File[] {
    const targets = this.targetsOf(name);
    if (targets.length === 1) return targets[0].files.toList();
    const files = new Set<File>();
    for (const target of targets) for (const file of target.files.toList()) files.add(file);
    return [...files];
  }

  private plainValue({ name, index, isBuiltin }: NamedAttribute): Value {
    return isBuiltin && this.target && name.startsWith("generator_")
      ? (this.target.get(name) ?? "")
      : this.values[index];
  }

  private targetValue(attribute: NamedAttribute, branch?: ConfiguredTarget[]): Value {
    const { type, index, transition } = attribute;
    const value = this.values[index];
    if (this.isEmpty(attribute)) return value === null && transition?.isCustom ? EMPTY_LIST : value;
    const targets = branch ?? this.targetsOf(attribute.name);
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

  private splitValue(attribute: NamedAttribute): Value {
    const { name, type } = attribute;
    const valueOf = (targets: ConfiguredTarget[]) =>
      type === "label" ? targets[0] : this.targetValue(attribute, targets);
    const branches = new Map<string | null, ConfiguredTarget[]>();
    for (const { splitKey, laterSplitKeys = [], target } of this.edgesOf(name)) {
      for (const key of [splitKey, ...laterSplitKeys]) {
        const known = branches.get(key);
        if (known) known.push(target);
        else branches.set(key, [target]);
      }
    }
    return freeze(new Dict([...branches].map(([key, targets]) => [key, valueOf(targets)] as const)));
  }
}
