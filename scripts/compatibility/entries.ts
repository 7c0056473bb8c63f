import { DirectedGraph } from "graphology";
import {
  ActionFactory,
  CommandLine,
  ConfigurationView,
  UNSIMULATED_OPTIONS,
  RegisteredAction,
  RuleCtx,
  VisitedRuleView,
} from "../../packages/analysis/src";
import * as bzl from "../../packages/bzl/src";
import { languageSupport } from "../../packages/languages/src";
import { ModuleContext } from "../../packages/modules/src/contexts/module-context";
import { RepositoryContext } from "../../packages/modules/src/contexts/repository-context";
import { flagsOf, VERBS } from "../../packages/cli/src";
import { File, isRule, Label, MemoryFileSystem, Runfiles } from "../../packages/model/src";
import { fieldNames, memberNames } from "../../packages/starlark/src";
import { Engine, type FlagSpec, inertFlags, inertStartupFlags } from "../../packages/workspace/src";
import { BAZEL_NAMES, type Topic } from "./bazel-names";
import { type Limit, LIMITS } from "./limits";

export interface Entry {
  readonly name: string;
  readonly status: "supported" | "partial" | "unsupported" | "missing" | "ignored";
  readonly note: string;
}

const { languages } = new Engine({
  root: "/",
  fileSystem: new MemoryFileSystem("/", []),
  languages: languageSupport,
  createGraph: () => new DirectedGraph(),
}).environment;
const predeclared = (kind: Parameters<typeof bzl.predeclared>[0]) => bzl.predeclared(kind, languages);
const globalNames = () => bzl.globalNames(languages);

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

/** The names that rulesim resolves. */
export function ownNames(topic: Topic): string[] {
  const namesRule = (name: string) => isRule(predeclared("build").get(name));
  if (topic === "universe" || topic === "bzl") return globalNames()[topic];
  if (topic === "native")
    return fieldNames(predeclared("bzl without autoloads").get(topic) ?? null).filter((name) => !namesRule(name));
  if (topic === "build") return globalNames()[topic].filter((name) => !namesRule(name));
  if (topic === "rules") return globalNames().build.filter(namesRule);
  if (topic in TYPES) return memberNames(TYPES[topic as keyof typeof TYPES]);
  return fieldNames(predeclared("bzl").get(topic) ?? null);
}

function limitOf(topic: Topic, name: string): Limit | undefined {
  if (topic === "rules" && languages.rules.names.includes(name) && !name.startsWith("sh_"))
    return ["unsupported", "Loads and can be queried, but is not analysed."];
  if (topic === "bzl" && languages.globals.names.includes(name)) {
    return [
      "partial",
      "Providers serve as keys and constants can be read. Building or calling anything else is unsupported.",
    ];
  }
  return LIMITS[topic]?.[name];
}

export function nameEntries(topic: Topic): Entry[] {
  const own = ownNames(topic);
  return [...new Set([...own, ...BAZEL_NAMES[topic]])].sort().map((name): Entry => {
    if (!own.includes(name)) return { name, status: "missing", note: "The name does not resolve." };
    const [status, note] = limitOf(topic, name) ?? ["supported", ""];
    return { name, status, note };
  });
}

function flagEntry({ name: bare, role, help }: FlagSpec): Entry {
  const name = `--${bare}`;
  if (role === "ignored") return { name, status: "ignored", note: help };
  if (role === "unsimulated") return { name, status: "unsupported", note: help };
  if (UNSIMULATED_OPTIONS.includes(bare))
    return { name, status: "unsupported", note: "UNSUPPORTED at any value but its default." };
  return { name, status: "supported", note: "" };
}

export function flagEntries(): Entry[] {
  // A verb's own flag comes later, and so wins over an inert one of the same name.
  const flags = new Map(
    [...inertStartupFlags(), ...inertFlags(), ...VERBS.flatMap(flagsOf)].map((flag) => [flag.name, flag]),
  );
  return [...flags.keys()].sort().map((name) => flagEntry(flags.get(name) as FlagSpec));
}
