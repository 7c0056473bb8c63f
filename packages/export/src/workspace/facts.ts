// What analysis says of a workspace, in a form that can be compared with another's.
import type { ConfiguredTarget, Flags } from "@rulesim/analysis";
import type { RuleTarget } from "@rulesim/loading";
import {
  type Action,
  asRulesimError,
  type Depset,
  type File,
  isSubruleAttribute,
  OutputGroupInfo,
} from "@rulesim/model";
import { repr, type RulesimError } from "@rulesim/starlark";
import type { Engine } from "@rulesim/workspace";

export interface Facts {
  /** By label, a line for each thing that is known of the target in any configuration. */
  readonly byTarget: Map<string, Set<string>>;
  /** Why a target could not be analysed, or why a test did not pass. */
  readonly errors: Map<string, RulesimError | string>;
}

/** A package that does not load is thrown. */
export function factsOf(engine: Engine, flags: Flags): Facts {
  const facts: Facts = { byTarget: new Map(), errors: new Map() };
  const note = (label: string, lines: readonly string[]) =>
    facts.byTarget.set(label, new Set([...(facts.byTarget.get(label) ?? []), ...lines]));
  const rules = engine.loader.resolvePatterns(["//..."]).targets.filter((target) => target.kind === "rule");
  const configuration = engine.configure(flags);
  const reached = new Set<ConfiguredTarget>();
  for (const target of rules) {
    const label = target.label.toString();
    note(label, declaration(target));
    try {
      reached.add(engine.analyzer.analyze(target.label, configuration));
    } catch (thrown) {
      facts.errors.set(label, asRulesimError(thrown));
      note(label, ["analysis fails"]);
    }
  }
  for (const target of reached) {
    for (const edge of target.actual.edges) reached.add(edge.target);
    const { declared } = target;
    if (declared.kind !== "rule" || declared.label.repoName !== "" || declared.definition.isAnalysisTest) continue;
    try {
      note(declared.label.toString(), results(target));
    } catch (thrown) {
      facts.errors.set(declared.label.toString(), asRulesimError(thrown));
      note(declared.label.toString(), ["a command line cannot be expanded"]);
    }
  }
  const tests = rules.filter(({ definition }) => definition.isTest).map(({ label }) => label.toString());
  const outcomes =
    tests.length > 0
      ? engine.test(tests, { flags, keepGoing: true, skipIncompatibleExplicitTargets: true }).results
      : [];
  for (const { label, status, failures, error } of outcomes) {
    note(label, [`verdict: ${status}`]);
    const cause = error ?? failures.at(0)?.message;
    if (cause) facts.errors.set(label, cause);
  }
  return facts;
}

function declaration(target: RuleTarget): string[] {
  const { definition } = target;
  // These say which function declared the target, and functions are renamed.
  const isCompared = (name: string) =>
    !name.startsWith("generator_") && name !== "_impl_name" && !isSubruleAttribute(name);
  const attributes = definition.schema.list
    .filter(({ name }) => isCompared(name))
    .map(({ name }) => `attribute ${name}: ${repr(target.get(name))}`);
  return [`kind: ${definition.kind}`, ...attributes];
}

const paths = (files: Depset<File>) => repr(files.toList().map(({ path }) => path));

function results(target: ConfiguredTarget): string[] {
  if (target.incompatibility) return ["is incompatible"];
  if (target.providers.length === 0) return [];
  const { files, defaultRunfiles, filesToRun } = target.defaultInfo;
  const links = [defaultRunfiles.symlinks, defaultRunfiles.rootSymlinks].flatMap((entries) =>
    entries.toList().map(({ path, targetFile }) => `${path}=${targetFile.path}`),
  );
  const groups = Object.entries(target.find(OutputGroupInfo) ?? {}).map(
    ([name, group]) => `output group ${name}: ${paths(group)}`,
  );
  return [
    `default outputs: ${paths(files)}`,
    `executable: ${repr(filesToRun.executable?.path)}`,
    `runfiles: ${paths(defaultRunfiles.files)} ${repr(links)}`,
    ...groups,
    ...target.actions.flatMap(actionFacts),
  ];
}

function actionFacts(action: Action): string[] {
  const entries = (map: ReadonlyMap<string, string> | null) => map && Array.from(map, (entry) => entry.join("="));
  const fields = {
    inputs: action.inputs.toList().map(({ path }) => path),
    arguments: action.argv,
    environment: entries(action.env)?.sort(),
    content: action.content,
    substitutions: entries(action.substitutions),
    "execution requirements": entries(action.executionRequirements)?.sort(),
    "param files": action.paramFiles.map(({ content }) => content),
    "progress message": action.progressMessage,
    "is executable": action.isExecutable,
  };
  return Object.entries(fields).map(
    ([name, value]) => `${name} of the ${action.mnemonic} action for ${paths(action.outputs)}: ${repr(value)}`,
  );
}
