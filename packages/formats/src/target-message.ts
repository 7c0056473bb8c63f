// A target as the message `blaze_query.Target` (ProtoOutputFormatter).
import type { DeclaredTarget, Package, RuleTarget } from "@rulesim/loading";
import { formatLocation, joinPath, type NamedAttribute, pathWithin, type RuleDefinition } from "@rulesim/model";
import { formatTargetLocation, type QueryRun } from "@rulesim/query";
import type { Frame, Value } from "@rulesim/starlark";
import { createHash } from "node:crypto";
import { attributeMessage } from "./attribute-message";
import type { Message } from "./encodings";
import {
  flattened,
  isBuildFile,
  isExplicit,
  loadedFiles,
  loadedValue,
  packageGroupsOf,
  ruleInputs,
} from "./rule-facts";

/** What `cquery` knows of a rule and `query` does not. */
export interface ConfiguredRule {
  valueOf(attribute: NamedAttribute): Value;
  readonly inputs: readonly Message[] | undefined;
}

export class TargetMessages {
  private readonly hashes = new Map<RuleDefinition, string>();

  constructor(private readonly run: QueryRun) {}

  of(target: DeclaredTarget, configured?: ConfiguredRule): Message {
    const { run } = this;
    const name = run.display(target.label);
    const location = run.options.protoLocations === false ? undefined : formatTargetLocation(target, run);
    switch (target.kind) {
      case "rule":
        return {
          type: "RULE",
          rule: { name, ruleClass: target.definition.kind, location, ...this.ruleFields(target, configured) },
        };
      case "generated file":
        return {
          type: "GENERATED_FILE",
          generatedFile: { name, generatingRule: run.display(target.rule.label), location },
        };
      case "package group": {
        const includedPackageGroup = target.includes.map(run.display);
        return {
          type: "PACKAGE_GROUP",
          packageGroup: { name, containedPackage: target.packages.toStrings(), includedPackageGroup },
        };
      }
      case "source file": {
        const ofPackage = isBuildFile(target) && {
          subinclude: loadedFiles(target, run).map(run.display),
          feature: target.package.features,
          packageContainsErrors: target.package.error !== undefined,
        };
        const packageGroup = packageGroupsOf(target).map(run.display);
        const visibilityLabel = target.visibility.map(run.display);
        return { type: "SOURCE_FILE", sourceFile: { name, location, packageGroup, visibilityLabel, ...ofPackage } };
      }
    }
  }

  private ruleFields(rule: RuleTarget, configured: ConfiguredRule | undefined): Message {
    const { run } = this;
    const { protoRuleInputsAndOutputs = true, protoInstantiationStack, protoDefinitionStack } = run.options;
    return {
      attribute: this.attributes(rule, configured),
      ...(protoRuleInputsAndOutputs && {
        ruleInput: ruleInputs(rule, run).map(run.display),
        ruleOutput: rule.outputs.map(({ label }) => run.display(label)),
      }),
      defaultSetting: rule.package.features,
      instantiationStack: protoInstantiationStack ? stackLines(rule.stack.frames(), rule.package) : undefined,
      definitionStack: protoDefinitionStack
        ? stackLines(rule.definition.stack?.frames() ?? [], rule.package)
        : undefined,
      configuredRuleInput: configured?.inputs,
    };
  }

  private attributes(rule: RuleTarget, configured: ConfiguredRule | undefined): Message[] {
    const { run } = this;
    const { protoDefaultValues = true, protoFlattenSelects = true, protoOutputRuleAttrs = ["all"] } = run.options;
    const valueOf = (attribute: NamedAttribute) => {
      if (configured && attribute.name === "visibility" && !rule.isExplicit("visibility")) return [];
      if (configured && attribute.configurable) return configured.valueOf(attribute);
      const value = loadedValue(rule, attribute);
      return protoFlattenSelects ? flattened(rule, attribute, value) : value;
    };
    const messages = run
      .attributesOf(rule)
      .filter((attribute) => protoDefaultValues || isExplicit(rule, attribute))
      .map((attribute) => attributeMessage(attribute, valueOf(attribute), isExplicit(rule, attribute), run));
    if (protoDefaultValues) {
      const stringListValue = rule.conditions.map(run.display);
      messages.push({
        name: "$config_dependencies",
        type: "LABEL_LIST",
        stringListValue,
        explicitlySpecified: false,
        nodep: false,
      });
    }
    messages.sort((a, b) => (String(a.name) < String(b.name) ? -1 : 1));
    if (!rule.definition.native)
      messages.push({ name: "$rule_implementation_hash", type: "STRING", stringValue: this.hashOf(rule) });
    return messages.filter(
      ({ name }) => protoOutputRuleAttrs.includes("all") || protoOutputRuleAttrs.includes(String(name)),
    );
  }

  /** Tools such as bazel-diff rest on it to see an edited rule. It covers the defining file and all that this loads. */
  private hashOf({ definition, package: pkg }: RuleTarget): string {
    const known = this.hashes.get(definition);
    if (known) return known;
    const { loader, loadsOf } = this.run.host;
    const textOf = ({ repoName, package: folder, name }: Package["buildLabel"]) => {
      const { root, files } = loader.repositories.get(repoName);
      const path = joinPath(root, joinPath(folder, name));
      return { path, text: files.readText(path) };
    };
    const definedAt = definition.stack?.frames()[0]?.location.file;
    const loaded = pkg.loads.flatMap((label) => [label, ...loadsOf(label)]);
    const defining = loaded.find((label) => textOf(label).path === definedAt);
    const texts = defining
      ? [defining, ...loadsOf(defining)].map((label) => textOf(label).text)
      : [pkg.repository.files.readText(definedAt ?? "")];
    const hash = createHash("sha256").update(JSON.stringify(texts)).digest("hex");
    this.hashes.set(definition, hash);
    return hash;
  }
}

function stackLines(frames: readonly Frame[], { repository }: Package): string[] {
  return frames.map(
    ({ name, location }) =>
      `${formatLocation({ ...location, file: pathWithin(repository.root, location.file) ?? location.file })}: ${name}`,
  );
}
