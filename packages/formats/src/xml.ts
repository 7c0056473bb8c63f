// `query --output=xml` (XmlOutputFormatter).
import type { DeclaredTarget, RuleTarget, SourceFileTarget } from "@rulesim/loading";
import { type AttributeType, Label } from "@rulesim/model";
import { formatTargetLocation, type QueryRun } from "@rulesim/query";
import { asSequence, Dict, type Value } from "@rulesim/starlark";
import {
  flattened,
  internalName,
  isBuildFile,
  isExplicit,
  loadedFiles,
  loadedValue,
  packageGroupsOf,
  ruleInputs,
} from "./rule-facts";

type Attributes = Readonly<Record<string, string | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { "<": "lt", ">": "gt", "&": "amp", '"': "quot" };

const escape = (text: string) =>
  text.replace(
    /[<>&"]|[^ -~\xa0-\u{10ffff}]/gu,
    (character) => `&${ENTITIES[character] ?? `#${character.charCodeAt(0)}`};`,
  );

function element(tag: string, attributes: Attributes, children: readonly string[] = []): string[] {
  const written = Object.keys(attributes)
    .sort()
    .flatMap((key) => (attributes[key] === undefined ? [] : ` ${key}="${escape(attributes[key])}"`));
  const opening = `<${tag}${written.join("")}`;
  return children.length === 0
    ? [`${opening}/>`]
    : [`${opening}>`, ...children.map((line) => `    ${line}`), `</${tag}>`];
}

/** A file that is only loaded has no declaration. */
export function formatXml(
  targets: readonly (DeclaredTarget | { label: Label; location: string })[],
  run: QueryRun,
): string[] {
  const children = targets.flatMap((target) =>
    "kind" in target
      ? targetElement(target, run)
      : element("source-file", { name: run.display(target.label), location: target.location }),
  );
  return ['<?xml version="1.1" encoding="UTF-8" standalone="no"?>', ...element("query", { version: "2" }, children)];
}

function targetElement(target: DeclaredTarget, run: QueryRun): string[] {
  const place = formatTargetLocation(target, run);
  const common = {
    name: run.display(target.label),
    location: run.options.xmlLineNumbers === false ? place.replace(/:\d+:\d+$/, "") : place,
  };
  switch (target.kind) {
    case "rule":
      return element("rule", { ...common, class: target.definition.kind }, ruleChildren(target, run));
    case "generated file":
      return element("generated-file", { ...common, "generating-rule": run.display(target.rule.label) });
    case "source file": {
      const errors = isBuildFile(target) ? String(target.package.error !== undefined) : undefined;
      return element("source-file", { ...common, package_contains_errors: errors }, fileChildren(target, run));
    }
    case "package group":
      return element("package-group", common, [
        ...valueElement(target.includes, "label_list", { name: "includes" }, run),
        ...valueElement(target.packages.toStrings(), "string_list", { name: "packages" }, run),
      ]);
  }
}

const named = (tag: string, names: readonly string[]) => names.flatMap((name) => element(tag, { name }));

function fileChildren(file: SourceFileTarget, run: QueryRun): string[] {
  return [
    ...(isBuildFile(file)
      ? [...named("load", loadedFiles(file, run).map(run.display)), ...named("feature", file.package.features)]
      : []),
    ...named("package-group", packageGroupsOf(file).map(run.display)),
    ...named("visibility-label", file.visibility.map(run.display)),
  ];
}

function ruleChildren(rule: RuleTarget, run: QueryRun): string[] {
  const shown = run
    .attributesOf(rule)
    .filter((attribute) => run.options.xmlDefaultValues || isExplicit(rule, attribute));
  return [
    ...shown.flatMap((attribute) => {
      const value = flattened(rule, attribute, loadedValue(rule, attribute));
      const own = { name: internalName(attribute), configurable: value === undefined ? "yes" : undefined };
      return valueElement(value ?? null, attribute.type, own, run);
    }),
    ...named("rule-input", ruleInputs(rule, run).map(run.display)),
    ...named(
      "rule-output",
      rule.outputs.map(({ label }) => run.display(label)),
    ),
    ...named("rule-default-setting", rule.package.features),
  ];
}

const TAGS: Partial<Record<AttributeType, string>> = {
  bool: "boolean",
  int: "int",
  string: "string",
  label: "label",
  output: "output",
};

function valueElement(value: Value, type: AttributeType, attributes: Attributes, run: QueryRun): string[] {
  const inner = (part: Value) => valueElement(part, typeOfPart(part, type), {}, run);
  if (type.endsWith("_dict")) {
    const pairs = value instanceof Dict ? [...(value as Dict)] : [];
    return element(
      "dict",
      attributes,
      pairs.flatMap((pair) => element("pair", {}, pair.flatMap(inner))),
    );
  }
  const tag = TAGS[type];
  if (!tag) return element("list", attributes, asSequence(value)?.flatMap(inner));
  const text = value instanceof Label ? run.display(value) : value?.toString();
  return element(tag, { ...attributes, value: text });
}

function typeOfPart(part: Value, whole: AttributeType): AttributeType {
  if (part instanceof Label) return whole === "output_list" ? "output" : "label";
  if (typeof part === "string") return "string";
  return asSequence(part) ? "string_list" : "int";
}
