import { type DeclaredTarget, isTestSuite, type MacroInstance, type RuleTarget } from "@rulesim/loading";
import { type NamedAttribute, Select } from "@rulesim/model";
import { describeFunction, type Frame, type Location } from "@rulesim/starlark";
import { aside, type Narrator, section } from "./narrator";
import type { StoryChapter, StoryLine, StorySection } from "./story";

/** What is known of a target before any configuration is. `more` goes at the end. */
export function loadingChapter(tell: Narrator, target: DeclaredTarget, more: readonly StorySection[]): StoryChapter {
  const sections = [
    ...section("Declared", declaration(tell, target)),
    ...(target.kind === "rule" ? ruleSections(tell, target) : []),
    ...section("Visibility", target.kind === "source file" ? [tell.assignment("visibility", target.visibility)] : []),
    ...more,
  ];
  return { phase: "loading", title: "Loading", sections };
}

/** The names of the macros between the BUILD file and the target, outermost first. */
export const macroNames = (target: DeclaredTarget): string[] =>
  target.stack
    .frames()
    .slice(1)
    .map((_, i, frames) => callerName(target, frames[i], i + 1).name);

function callerName(target: DeclaredTarget, frame: Frame, depth: number): { name: string; role: string } {
  let macro: MacroInstance | undefined = target.macro;
  while (macro && macro.stack.frames().length !== depth) macro = macro.parent;
  if (!macro) return { name: frame.name, role: "macro" };
  return {
    name: macro.definition.name ?? frame.name,
    role: macro.definition.isFinalizer ? "finalizer" : "symbolic macro",
  };
}

function declaration(tell: Narrator, target: DeclaredTarget): StoryLine[] {
  switch (target.kind) {
    case "source file":
      if (target.label === target.package.buildLabel)
        return [{ text: "It is the package's BUILD file.", location: target.location }];
      return [
        ...calls(tell, target, target.isExported ? "exports_files" : undefined),
        aside(
          target.isExported
            ? "The file need not exist until an action reads it."
            : "Naming a file of the package in an attribute makes it a target.",
        ),
      ];
    case "generated file": {
      const output = target.rule.outputs.find(({ label }) => label === target.label);
      const source = output?.attribute ? `in its attribute ${output.key}` : `as "${output?.key}" in its rule's outputs`;
      return [
        ...calls(tell, target, `the rule ${target.rule.definition.kind}`),
        tell.about(target.rule, `${tell.name(target.rule.label)} promises this file ${source}.`),
      ];
    }
    case "package group":
      return [
        ...calls(tell, target, "package_group"),
        tell.assignment("packages", target.packages.toStrings()),
        ...(target.includes.length > 0 ? [tell.assignment("includes", target.includes)] : []),
      ];
    case "rule":
      return [...calls(tell, target, `the rule ${target.definition.kind}`), ...definition(tell, target)];
  }
}

function calls(tell: Narrator, target: DeclaredTarget, last: string | undefined): StoryLine[] {
  const frames = target.stack.frames();
  const callers = frames.map((frame, depth) => {
    if (depth === 0) return target.package.buildLabel.name;
    const { name, role } = callerName(target, frame, depth);
    return `the ${role} ${name}`;
  });
  return frames.map(({ location }, depth) => {
    const callee = callers[depth + 1] ?? last;
    const caller = depth === 0 ? callers[0] : callerName(target, frames[depth], depth).name;
    return {
      text: callee ? `${caller} calls ${callee}` : `${caller} names it`,
      location,
      children: tell.quote(location),
    };
  });
}

function definition(tell: Narrator, { definition }: RuleTarget): StoryLine[] {
  if (definition.native) return [aside(`${definition.kind} is one of Bazel's own rules.`)];
  const location: Location | undefined = definition.stack?.frames().at(-1)?.location;
  const implementation = describeFunction(definition.implementation);
  return [
    ...(location ? [{ text: `${definition.kind} is defined`, location }] : []),
    ...(implementation
      ? [{ text: "Its implementation does not run until analysis", location: implementation.location }]
      : []),
  ];
}

/** What a reader would look for: whatever the call set, and the rule's own attributes that hold something. */
export function shownAttributes(rule: RuleTarget): NamedAttribute[] {
  const isEmpty = (value: unknown) =>
    value === null ||
    value === "" ||
    (typeof value === "object" &&
      Symbol.iterator in value &&
      !(value instanceof Select) &&
      [...(value as Iterable<unknown>)].length === 0);
  const defaulted = rule.definition.schema.list.filter(
    (attribute) =>
      !attribute.isBuiltin &&
      !rule.isExplicit(attribute.name) &&
      (attribute.lateBoundDefault !== undefined || !isEmpty(rule.values[attribute.index])),
  );
  return [...rule.explicit.filter(({ name }) => name !== "name"), ...defaulted];
}

function ruleSections(tell: Narrator, rule: RuleTarget): StorySection[] {
  const attributes = shownAttributes(rule).map((attribute): StoryLine => {
    const { name, lateBoundDefault: late, computedDefault } = attribute;
    if (late) return { text: `${name} = configuration_field("${late.fragment}", "${late.name}")`, isCode: true };
    const line = tell.assignment(name, rule.get(name));
    if (rule.isExplicit(name)) return line;
    return { ...line, text: `${line.text}  # ${computedDefault ? "computed default" : "default"}`, tone: "quiet" };
  });
  const unchecked = [...(rule.uncheckedAttributes ?? [])].map(([name, value]) => tell.assignment(name, value));
  const hasSelect = rule.values.some((value) => value instanceof Select);
  return [
    ...section(isTestSuite(rule) ? "Attributes" : "Attributes as loaded", [
      tell.assignment("name", rule.label.name),
      ...attributes,
      ...unchecked,
      ...(hasSelect ? [aside("There is no configuration yet, so select() is undecided.")] : []),
    ]),
    ...section(
      "Predeclared outputs",
      tell.list(rule.outputs, ({ label }) => ({ text: tell.name(label), label: tell.name(label) })),
    ),
  ];
}
