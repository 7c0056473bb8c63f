import {
  ActionFactory,
  CommandLine,
  ConfigurationView,
  RegisteredAction,
  RuleCtx,
  UNSIMULATED_OPTIONS,
  VisitedRuleView,
} from "@rulesim/analysis";
import { flagsOf, VERBS } from "@rulesim/cli";
import { languageSupport } from "@rulesim/languages";
import { File, isRule, Label, MemoryFileSystem, Runfiles, vocabularyOf } from "@rulesim/model";
import { fieldNames, memberNames, typeName, universe } from "@rulesim/starlark";
import type { ByMajor, Major } from "@rulesim/versions";
import { Engine, type FlagSpec, inertFlags, inertStartupFlags } from "@rulesim/workspace";
import { DirectedGraph } from "graphology";
import { ModuleContext } from "../../packages/modules/src/contexts/module-context";
import { RepositoryContext } from "../../packages/modules/src/contexts/repository-context";
import { type Limit, LIMITS } from "./limits";
import type { Topic } from "./topics";

export interface Entry {
  readonly name: string;
  readonly status: "supported" | "partial" | "unsupported" | "ignored";
  readonly note: string;
}

const engineAs = (bazelVersion: Major) =>
  new Engine({
    root: "/",
    fileSystem: new MemoryFileSystem("/", []),
    bazelVersion,
    languages: languageSupport,
    createGraph: () => new DirectedGraph(),
  });

const ENGINES: ByMajor<Engine> = { 8: engineAs(8), 9: engineAs(9) };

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

/** The names that resolve when rulesim is this version. */
export function ownNames(topic: Topic, major: Major): string[] {
  const {
    environment,
    evaluator: { predeclared },
  } = ENGINES[major];
  const namesRule = (name: string) =>
    environment.languages.namesOf(true).rules.names.includes(name) || isRule(predeclared.build.get(name));
  const present = (prefix: string, names: readonly string[]) =>
    names.filter((name) => !vocabularyOf(environment).lacks(prefix + name));
  if (topic === "universe") return [...universe.keys()].sort();
  if (topic === "bzl") return present("", predeclared.bzl.keys());
  if (topic === "build" || topic === "rules") {
    return present("", predeclared.build.keys()).filter((name) => namesRule(name) === (topic === "rules"));
  }
  if (topic in TYPES) {
    const type = TYPES[topic as keyof typeof TYPES];
    return present(`${typeName(Object.create(type.prototype))}.`, memberNames(type));
  }
  const namespace = predeclared["bzl without autoloads"].get(topic) ?? null;
  return present(`${topic}.`, fieldNames(namespace)).filter((name) => topic !== "native" || !namesRule(name));
}

function limitOf(topic: Topic, name: string, major: Major): Limit | undefined {
  const { environment, evaluator } = ENGINES[major];
  const rule = topic === "rules" && evaluator.predeclared.build.get(name);
  if (rule && !isRule(rule))
    return ["unsupported", "In Bazel 9 the name only says which `load()` to add. See [language rules](languages.md)."];
  if (isRule(rule) && rule.definition.native?.isUnsupported)
    return ["unsupported", "Where unsupported, it loads and can be queried."];
  if (topic === "bzl" && environment.languages.namesOf(true).globals.names.includes(name))
    return ["partial", "See [language rules](languages.md)."];
  return LIMITS[topic]?.[name];
}

export function nameEntries(topic: Topic, major: Major): Entry[] {
  return ownNames(topic, major).map((name): Entry => {
    const [status, note] = limitOf(topic, name, major) ?? ["supported", ""];
    return { name, status, note };
  });
}

function flagEntry({ name: bare, role }: FlagSpec): Entry {
  const name = `--${bare}`;
  if (role === "ignored") return { name, status: "ignored", note: "" };
  const isRefused = role === "unsimulated" || UNSIMULATED_OPTIONS.includes(bare);
  return isRefused
    ? { name, status: "unsupported", note: "Unsupported at any value but its default." }
    : { name, status: "supported", note: "" };
}

export function flagEntries(major: Major): Entry[] {
  // A verb's own flag comes later, and so wins over an inert one of the same name.
  const all = [...inertStartupFlags(major), ...inertFlags(major), ...VERBS.flatMap(flagsOf)];
  return [...new Map(all.map((flag) => [flag.name, flag])).values()].map(flagEntry);
}
