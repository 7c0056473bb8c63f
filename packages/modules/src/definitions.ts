import {
  attr,
  attributeEntries,
  AttributeSchema,
  checkedEntries,
  type LabelContext,
  requireDefinitionScope,
} from "@rulesim/model";
import {
  builtin,
  callerModule,
  defineType,
  type Dict,
  type Module,
  routine,
  RulesimError,
  type Value,
} from "@rulesim/starlark";
import { declareRepository } from "./declarations";

export class RepositoryRule {
  constructor(
    readonly implementation: Value,
    readonly schema: AttributeSchema,
    private readonly module: Module | undefined,
  ) {}

  get name(): string {
    for (const [name, value] of this.module?.globals ?? []) if (value === this) return name;
    return "repository_rule";
  }

  /** It is one of Bazel's own rules, which may be pointed at any folder. */
  get isBuiltin(): boolean {
    return (this.module?.owner as LabelContext | undefined)?.packageId.repo === "bazel_tools";
  }
}

defineType(RepositoryRule, {
  name: "repository_rule",
  repr: (rule) => `<starlark repository rule ${rule.name}>`,
  routine: (rule) => routine(rule.name, "**kwargs", (kwargs: Dict<string>) => declareRepository(rule, kwargs)),
});

export class TagClass {
  constructor(readonly schema: AttributeSchema) {}
}

defineType(TagClass, { name: "tag_class" });

export class ModuleExtension {
  constructor(
    readonly implementation: Value,
    readonly tagClasses: ReadonlyMap<string, TagClass>,
  ) {}
}

defineType(ModuleExtension, { name: "ModuleExtension" });

function defineRepositoryRule(implementation: Value, attrs?: Dict<string> | null): RepositoryRule {
  requireDefinitionScope("repository_rule()");
  const own = attributeEntries(attrs ?? undefined);
  if (own.some(([name]) => name === "name")) {
    throw new RulesimError("There is already a built-in attribute 'name' which cannot be overridden");
  }
  const inherited = attributeEntries({ tags: attr.stringList(), visibility: attr.labelList() });
  return new RepositoryRule(implementation, new AttributeSchema([...inherited, ...own]), callerModule());
}

/** The globals of a .bzl file that define repositories. */
export function repositoryGlobals(): Record<string, Value> {
  return {
    repository_rule: builtin(
      "repository_rule",
      "implementation: callable, *, attrs?: dict|NoneType, local?: bool, environ?: sequence, configure?: bool, " +
        "remotable?: bool, doc?: string|NoneType",
      defineRepositoryRule,
    ),
    module_extension: builtin(
      "module_extension",
      "implementation: callable, *, tag_classes?: dict, doc?: string|NoneType, environ?: sequence, " +
        "os_dependent?: bool, arch_dependent?: bool",
      (implementation: Value, tagClasses?: Dict<string, TagClass>) =>
        new ModuleExtension(implementation, new Map(checkedEntries(tagClasses, "tag_class", "tag_classes"))),
    ),
    tag_class: builtin(
      "tag_class",
      "attrs?: dict, *, doc?: string|NoneType",
      (attrs?: Dict<string>) => new TagClass(new AttributeSchema(attributeEntries(attrs))),
    ),
  };
}
