// The names of Bazel's API, from the engine's own tables. The compatibility page and the editor's help both list these.
import {
  ActionFactory,
  CommandLine,
  ConfigurationView,
  RegisteredAction,
  RuleCtx,
  VisitedRuleView,
} from "@rulesim/analysis";
import { languageSupport } from "@rulesim/languages";
import { File, isRule, Label, MemoryFileSystem, Runfiles, vocabularyOf } from "@rulesim/model";
import { ModuleContext, RepositoryContext } from "@rulesim/modules";
import { builtinSignature, fieldNames, getField, memberNames, typeName, universe, type Value } from "@rulesim/starlark";
import type { Major } from "@rulesim/versions";
import { Engine } from "@rulesim/workspace";
import { DirectedGraph } from "graphology";
import { type Limit, LIMITS } from "./limits";
import type { Topic } from "./topics";

const TYPES = {
  ctx: RuleCtx,
  "ctx.actions": ActionFactory,
  "ctx.configuration": ConfigurationView,
  "ctx.rule": VisitedRuleView,
  Args: CommandLine,
  Action: RegisteredAction,
  File,
  Label,
  runfiles: Runfiles,
  repository_ctx: RepositoryContext,
  module_ctx: ModuleContext,
};

export interface ApiName {
  readonly name: string;
  /** The parameters or attributes that can be given by name, where they are known. */
  readonly keywords?: readonly string[];
  readonly limit?: Limit;
}

/** The names that resolve when rulesim is one version of Bazel. */
export class ApiNames {
  private readonly engine: Engine;

  constructor(bazelVersion: Major) {
    const fileSystem = new MemoryFileSystem("/");
    const createGraph = () => new DirectedGraph();
    this.engine = new Engine({ root: "/", fileSystem, bazelVersion, languages: languageSupport, createGraph });
  }

  of(topic: Topic): ApiName[] {
    return this.find(topic).map((found) => ({ ...found, limit: this.limitOf(topic, found.name) }));
  }

  private find(topic: Topic): ApiName[] {
    const { predeclared } = this.engine.evaluator;
    const { build, bzl } = predeclared;
    if (topic === "universe") return [...universe.keys()].sort().map((name) => this.named(name, universe.get(name)));
    if (topic === "bzl")
      return bzl.keys().map((name) => this.named(name, this.isLanguages(name) ? undefined : bzl.get(name)));
    if (topic === "build" || topic === "rules") {
      const names = build.keys().filter((name) => this.namesRule(name) === (topic === "rules"));
      return names.map((name) => this.named(name, build.get(name)));
    }
    const type = new Map(Object.entries(TYPES)).get(topic);
    if (type) return this.members(type.prototype, memberNames(type), () => undefined);
    const namespace = predeclared["bzl without autoloads"].get(topic) ?? null;
    const names = fieldNames(namespace).filter((name) => topic !== "native" || !this.namesRule(name));
    return this.members(namespace, names, (name) => getField(namespace, name));
  }

  private members(owner: unknown, names: readonly string[], valueOf: (name: string) => Value | undefined): ApiName[] {
    return names.flatMap((name) => {
      const key = `${typeName(owner)}.${name}`;
      if (this.vocabulary.lacks(key)) return [];
      const method = builtinSignature(owner, name);
      return method ? { name, keywords: this.keywordsOf(key, method) } : this.named(name, valueOf(name), key);
    });
  }

  private named(name: string, value: Value | undefined, key = name): ApiName {
    if (!isRule(value)) return { name, keywords: this.keywordsOf(key, builtinSignature(value)) };
    const attributes = value.definition.schema.list.filter(
      (each) => !each.isPrivate && !each.name.startsWith("generator_") && !this.vocabulary.absentAttribute(name, each),
    );
    return { name, keywords: attributes.map((each) => each.name).sort() };
  }

  private keywordsOf(key: string, signature: ReturnType<typeof builtinSignature>): string[] | undefined {
    const names = signature?.parameters.slice(signature.positionalOnly).map(({ name }) => name);
    return names?.filter(
      (name) => !this.vocabulary.lacks(`${key}(${name})`) && !this.vocabulary.lacks(`${key}(${name}=)`),
    );
  }

  private limitOf(topic: Topic, name: string): Limit | undefined {
    const rule = topic === "rules" && this.engine.evaluator.predeclared.build.get(name);
    if (rule && !isRule(rule))
      return [
        "unsupported",
        "In Bazel 9 the name only says which `load()` to add. See [language rules](languages.md).",
      ];
    if (isRule(rule) && rule.definition.native?.isUnsupported)
      return ["unsupported", "Where unsupported, it loads and can be queried."];
    if (topic === "bzl" && this.isLanguages(name)) return ["partial", "See [language rules](languages.md)."];
    return LIMITS[topic]?.[name];
  }

  private isLanguages(global: string): boolean {
    return this.engine.environment.languages.namesOf(true).globals.names.includes(global);
  }

  private namesRule(name: string): boolean {
    const { environment, evaluator } = this.engine;
    return (
      environment.languages.namesOf(true).rules.names.includes(name) || isRule(evaluator.predeclared.build.get(name))
    );
  }

  private get vocabulary() {
    return vocabularyOf(this.engine.environment);
  }
}
