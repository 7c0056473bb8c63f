import {
  attr,
  attributeEntries,
  AttributeSchema,
  checkedEntries,
  checkItems,
  currentScope,
  type Label,
  requireDefinitionScope,
} from "@rulesim/model";
import { builtin, defineType, type Dict, routine, RulesimError, type Value } from "@rulesim/starlark";
import { declareRepository, DROPPED_ATTRIBUTES } from "./declarations";

export class RepositoryRule {
  /** Both are set by the first global that it is assigned to. */
  name = "repository_rule";
  definedIn: Label | undefined;

  constructor(
    readonly implementation: Value,
    readonly schema: AttributeSchema,
  ) {}
}

/** Names a repository rule or an extension after the global that it is assigned to. Any other value is left alone. */
export function exportRepositoryRule(file: Label, name: string, value: Value): void {
  const isNamed = value instanceof RepositoryRule || value instanceof ModuleExtension;
  if (isNamed && !value.definedIn) Object.assign(value, { name, definedIn: file });
}

defineType(RepositoryRule, {
  name: "repository_rule",
  repr: ({ name, definedIn }) =>
    definedIn ? `<starlark repository rule ${definedIn.toString()}%${name}>` : "<anonymous starlark repository rule>",
  routine: (rule) => routine(rule.name, "**kwargs", (kwargs: Dict<string>) => declareRepository(rule, kwargs)),
});

export class TagClass {
  constructor(readonly schema: AttributeSchema) {}
}

defineType(TagClass, { name: "tag_class" });

export class ModuleExtension {
  name = "module_extension";
  definedIn: Label | undefined;

  constructor(
    readonly implementation: Value,
    readonly tagClasses: ReadonlyMap<string, TagClass>,
  ) {}
}

defineType(ModuleExtension, { name: "ModuleExtension" });

/** What a repository rule has in Bazel 8 for being a kind of build rule. */
function commonAttributes() {
  const labels = attr.labelList();
  const text = attr.string();
  return attributeEntries({
    aspect_hints: labels,
    compatible_with: labels,
    deprecation: text,
    expect_failure: text,
    features: attr.stringList(),
    generator_function: text,
    generator_location: text,
    generator_name: text,
    package_metadata: labels,
    restricted_to: labels,
    tags: attr.stringList(),
    testonly: attr.bool(),
    transitive_configs: labels,
    visibility: labels,
  });
}

function defineRepositoryRule(
  implementation: Value,
  attrs: Dict<string> | null | undefined,
  environ: string[] = [],
  remotable?: boolean,
): RepositoryRule {
  requireDefinitionScope("repository_rule()");
  checkItems(environ, "string", "environ");
  const traits = currentScope()?.environment.bazel.modules;
  const mayBeRemote = traits?.flags.experimental_repo_remote_exec;
  if (remotable !== undefined && !mayBeRemote) {
    throw new RulesimError(
      "in call to repository_rule(), parameter 'remotable' is experimental and thus unavailable with the current " +
        "flags. It may be enabled by setting --experimental_repo_remote_exec",
    );
  }
  const inherited = [
    ...(traits?.repositoryRulesAreRules ? commonAttributes() : []),
    ...(mayBeRemote ? attributeEntries({ exec_properties: attr.stringDict() }) : []),
  ];
  const reserved = ["name", ...DROPPED_ATTRIBUTES, ...inherited.map(([name]) => name)];
  const own = attributeEntries(attrs ?? undefined);
  const [clash] = own.find(([name]) => reserved.includes(name)) ?? [];
  if (clash) throw new RulesimError(`There is already a built-in attribute '${clash}' which cannot be overridden`);
  return new RepositoryRule(implementation, new AttributeSchema([...inherited, ...own]));
}

function defineExtension(implementation: Value, tagClasses?: Dict<string, TagClass>, environ: string[] = []) {
  checkItems(environ, "string", "environ");
  return new ModuleExtension(implementation, new Map(checkedEntries(tagClasses, "tag_class", "tag_classes")));
}

/** The globals of a .bzl file that define repositories. */
export function repositoryGlobals(): Record<string, Value> {
  return {
    repository_rule: builtin(
      "repository_rule",
      // The rest of the parameters say when Bazel must fetch again, and rulesim keeps nothing that a rule made.
      "implementation: callable, *, attrs?: dict|NoneType, environ?: sequence, remotable?: bool, local?: bool, " +
        "configure?: bool, doc?: string|NoneType",
      defineRepositoryRule,
    ),
    module_extension: builtin(
      "module_extension",
      "implementation: callable, *, tag_classes?: dict, environ?: sequence, doc?: string|NoneType, " +
        "os_dependent?: bool, arch_dependent?: bool",
      defineExtension,
    ),
    tag_class: builtin(
      "tag_class",
      "attrs?: dict, *, doc?: string|NoneType",
      (attrs?: Dict<string>) => new TagClass(new AttributeSchema(attributeEntries(attrs))),
    ),
  };
}
