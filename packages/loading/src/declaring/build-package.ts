import { amend, compareLabels, EMPTY_LIST, type Label, type LazyStack } from "@rulesim/model";
import type { Location, RulesimError, Value } from "@rulesim/starlark";
import { passesSuiteTags } from "../patterns/test-suites";
import { dependenciesOf } from "../targets/edges";
import type { Package } from "../targets/package";
import { isTestSuite, type Origin, type RuleTarget, SourceFileTarget } from "../targets/targets";
import { PRIVATE_VISIBILITY } from "../visibility/labels";
import { runMacro } from "./declare-macro";
import type { PackageBuilder } from "./package-builder";
import { applyDefaults } from "./package-defaults";

/** A BUILD file whose `load()`s have been evaluated. */
export interface BuildFile {
  readonly loads: readonly Label[];
  /** Called with the package as the current scope. */
  run(): void;
  /** The literal `name` argument of the call at a location. */
  nameOfCallAt?(location: Location): string | undefined;
}

export interface BuildFileEvaluator {
  prepareBuildFile(pkg: Package): BuildFile;
}

const NO_STACK: LazyStack = { frames: () => EMPTY_LIST };
const MAX_ERRORS_SHOWN = 20;

/** Runs a BUILD file, and fills in its package. */
export function buildPackage(builder: PackageBuilder, buildFile: BuildFile): void {
  const { pkg, table } = builder;
  pkg.loads = buildFile.loads;
  pkg.targets = table.targets;
  if (buildFile.nameOfCallAt) pkg.nameOfCallAt = buildFile.nameOfCallAt;
  table.add(new SourceFileTarget(pkg.buildLabel, { package: pkg, stack: NO_STACK, macro: undefined }, undefined));
  runToEnd(builder, () => buildFile.run());

  const rules = [...table.targets.values()].filter((target) => target.kind === "rule");
  for (const rule of rules) {
    applyDefaults(rule, pkg.defaults);
    if (isTestSuite(rule)) fillImplicitTests(rule, rules);
  }
  addMentionedFiles(builder, rules);
  checkBoundaries(builder);
  pkg.error = combineErrors(builder);
}

/** Runs `body`, and then the finalizers that it called. */
export function runToEnd(builder: PackageBuilder, body: () => void): void {
  const failure = builder.attempt(body);
  if (failure) builder.errors.push(failure);
  if (builder.errors.length > 0) return;
  for (const finalizer of builder.finalizers) runMacro(builder, finalizer);
}

/** The first error, with the others as its notes. */
export function combineErrors({ errors, pkg }: PackageBuilder): RulesimError | undefined {
  if (errors.length === 0) return undefined;
  // What Bazel would refuse anyway comes before what rulesim cannot judge.
  const main = errors.find(({ kind }) => kind !== "unsupported") ?? errors[0];
  const others = errors.filter((error) => error !== main);
  const combined = amend(main, { location: pkg.location, phase: "loading" });
  const name = pkg.id.toString();
  combined.notes = [
    ...main.notes,
    ...others.slice(0, MAX_ERRORS_SHOWN).map(({ message, location }) => ({ message, location })),
    ...(others.length > MAX_ERRORS_SHOWN ? [{ message: `and ${others.length - MAX_ERRORS_SHOWN} more errors` }] : []),
    { message: `error loading package '${name}': Package '${name}' contains errors` },
  ];
  return combined;
}

function fillImplicitTests(suite: RuleTarget, rules: readonly RuleTarget[]): void {
  const attribute = suite.definition.schema.get("_implicit_tests");
  if (!attribute || (suite.get("tests") as Label[]).length > 0) return;
  const tests = rules.filter(
    (rule) => rule.definition.isTest && !rule.tags.includes("manual") && passesSuiteTags(rule, suite),
  );
  (suite.values as Value[])[attribute.index] = Object.freeze(tests.map(({ label }) => label).sort(compareLabels));
}

/** A name that the BUILD file mentions and nothing declares is a source file. What symbolic macros mention is not. */
function addMentionedFiles({ pkg, table, options }: PackageBuilder, rules: readonly RuleTarget[]): void {
  const visibility = options.noImplicitFileExport ? PRIVATE_VISIBILITY : undefined;
  const mention = (labels: readonly Label[], origin: Origin) => {
    for (let i = 0; i < labels.length; i++) {
      const label = labels[i];
      if (label.packageId !== pkg.id || table.targets.has(label.name) || table.macros.has(label.name)) continue;
      table.targets.set(label.name, new SourceFileTarget(label, origin, visibility));
    }
  };
  for (const rule of rules) {
    if (rule.macro) continue;
    for (const attribute of rule.definition.schema.dependencies) {
      if (rule.values[attribute.index] !== EMPTY_LIST) mention(dependenciesOf(rule, attribute), rule);
    }
    mention(rule.conditions, rule);
  }
  for (let macro of table.macros.values()) {
    while (macro.parent?.name === macro.name) macro = macro.parent;
    if (!macro.parent) mention([...macro.givenLabels], { package: pkg, stack: macro.stack, macro: undefined });
  }
}

function checkBoundaries(builder: PackageBuilder): void {
  const { targets } = builder.table;
  for (const { label, stack } of targets.values()) {
    const problem = label.name.includes("/") && builder.locator.boundaryProblem(label);
    if (!problem) continue;
    builder.report(problem, stack);
    targets.delete(label.name);
  }
}
