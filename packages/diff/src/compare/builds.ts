import { type ConfiguredTarget, configurationChanges, UnfinishedTarget } from "@rulesim/analysis";
import { type DeclaredTarget, type SourceFileTarget, targetKind } from "@rulesim/loading";
import { asRulesimError, joinPath, type Label, type PackageId } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { rootCause } from "@rulesim/workspace";
import type { BuildDiff, Difference, DifferenceLine, TargetChange } from "../change";
import { type AnalysedSide, analyseSide, attemptSide, nothingAnalysed, type Side } from "../side";
import { Ledger } from "./ledger";
import { listDifference, replaced } from "./lines";
import { folderOf, hasOtherFolder, isView, type Pair, pairTargets } from "./pairs";
import { targetDifferences } from "./targets";
import { ValueComparer } from "./values";

/** A side whose very flags are wrong has no engine. */
export type BrokenSide = { readonly name: string; readonly error: RulesimError };

/** Analyses the patterns on both sides and compares them. Throws if the later side cannot be analysed at all. */
export function diffBuilds(before: Side | BrokenSide, after: Side, patterns: readonly string[]): BuildDiff {
  const old = "error" in before ? nothingAnalysed(before.error) : attemptSide(before, patterns);
  const current = analyseSide(after, patterns);
  for (const [pattern, error] of current.unmatched) if (old.unmatched.has(pattern) || !old.configuration) throw error;

  const ledger = new Ledger();
  const pairs = pairTargets(pairedRoots(old, current));
  markUnpaired(ledger, old, current);
  if (!("error" in before)) markSources(ledger, pairs, before, after);
  markDifferences(ledger, pairs);
  markVerdicts(ledger, old, current);
  ledger.spread(dependentsIn(current.roots.values()));

  const display = (label: Label) => after.engine.display(label);
  const changes = ledger.inOrder().map<TargetChange>(({ target, status, differences, via }) => ({
    label: display(target.label),
    kind: targetKind(target),
    status,
    differences,
    via: [...via].map(display).sort(),
    isListed: isBuildable(current.roots.get(target.label)),
    editedFiles: () => ("error" in before || status === "removed" ? [] : editedFiles(target, before, after)),
  }));
  const problems = [
    ...old.errors.map((error) => ({ side: before.name, error })),
    ...current.errors.map((error) => ({ side: after.name, error })),
  ];
  return {
    options: optionDifference(old, current),
    changes: [...[...current.unloaded.keys()].map((id) => wholePackage(id, display)), ...changes],
    problems: problems.map(({ side, error }) => ({ side, error: rootCause(error) })),
  };
}

/** Bazel refuses to build an incompatible target that is named. */
const isBuildable = (root: ConfiguredTarget | undefined) => root !== undefined && !root.incompatibility;

function* pairedRoots(old: AnalysedSide, current: AnalysedSide): Generator<[ConfiguredTarget, ConfiguredTarget]> {
  for (const [label, after] of current.roots) {
    const before = old.roots.get(label);
    if (before) yield [before, after];
  }
}

/** Whether a side's lack of a target may only mean that something there did not load. */
function mayHide(side: AnalysedSide, label: Label): boolean {
  return !side.configuration || side.unloaded.has(label.packageId) || (side.roots.size === 0 && side.errors.length > 0);
}

function markUnpaired(ledger: Ledger, old: AnalysedSide, current: AnalysedSide): void {
  for (const [label, { declared }] of old.roots) {
    if (!current.roots.has(label)) ledger.mark(declared, mayHide(current, label) ? "unknown" : "removed");
  }
  for (const [label, { declared }] of current.roots) {
    if (!old.roots.has(label)) ledger.mark(declared, mayHide(old, label) ? "unknown" : "added");
    else if (old.failed.has(label) || current.failed.has(label)) ledger.mark(declared, "unknown");
  }
}

function markSources(ledger: Ledger, pairs: readonly Pair[], before: Side, after: Side): void {
  const sources = new Map<SourceFileTarget, SourceFileTarget>();
  for (const {
    before: { declared: old },
    after: { declared: current },
  } of pairs) {
    if (old.kind === "source file" && current.kind === "source file") sources.set(current, old);
  }
  const had = before.fingerprints([...sources.values()]);
  const has = after.fingerprints([...sources.keys()]);
  [...sources.keys()].forEach((source, at) => {
    if (had[at] === undefined || had[at] !== has[at])
      ledger.mark(source, "changed", [{ part: "content", subject: "", lines: [] }]);
  });
}

function markDifferences(ledger: Ledger, pairs: readonly Pair[]): void {
  const values = new ValueComparer();
  for (const pair of pairs) {
    const { before, after, unpairedEdges } = pair;
    if (before instanceof UnfinishedTarget || after instanceof UnfinishedTarget) {
      ledger.mark(after.declared, "unknown");
      continue;
    }
    values.owner = pair;
    values.ignoresOutputFolders = pair.hasMoved;
    const differences: Difference[] = isView(pair) ? [] : targetDifferences(before, after, values);
    if (unpairedEdges.length > 0) differences.push({ part: "dependencies", subject: "", lines: unpairedEdges });
    if (hasOtherFolder(pair)) {
      differences.push({
        part: "configuration",
        subject: "output folder",
        lines: replaced([folderOf(before)], [folderOf(after)]),
      });
    }
    if (differences.length > 0) ledger.mark(after.declared, "changed", differences);
  }
}

function markVerdicts(ledger: Ledger, old: AnalysedSide, current: AnalysedSide): void {
  for (const [label, verdict] of current.verdicts) {
    const lines = listDifference([old.verdicts.get(label) ?? verdict], [verdict]);
    const root = current.roots.get(label);
    if (root && lines.length > 0) ledger.mark(root.declared, "changed", [{ part: "verdict", subject: "", lines }]);
  }
}

/** Who depends directly on each label, in any configuration. */
function dependentsIn(roots: Iterable<ConfiguredTarget>): Map<Label, DeclaredTarget[]> {
  const dependents = new Map<Label, DeclaredTarget[]>();
  const reached = new Set(roots);
  for (const { declared, parts, edges } of reached) {
    for (const part of parts) reached.add(part);
    for (const { target } of edges) {
      // A target that failed may not have got all of its dependencies.
      if (!target || target.declared.label === declared.label) continue;
      reached.add(target);
      const known = dependents.get(target.declared.label);
      if (known) known.push(declared);
      else dependents.set(target.declared.label, [declared]);
    }
  }
  return dependents;
}

function optionDifference(
  { configuration: before }: AnalysedSide,
  { configuration: after }: AnalysedSide,
): DifferenceLine[] {
  if (!before || !after) return [];
  return configurationChanges(before, after).flatMap((change) => {
    const flag = (value: string | undefined) => (value === undefined ? [] : [`--${change.setting}=${value}`]);
    return listDifference(flag(change.before), flag(change.after));
  });
}

/** Stands for the targets of a package that does not load, which cannot be named one by one. */
function wholePackage(id: PackageId, display: (label: Label) => string): TargetChange {
  const label = display(id.label("all"));
  return { label, kind: "package", status: "unknown", differences: [], via: [], isListed: true, editedFiles: () => [] };
}

function editedFiles({ package: pkg, kind }: DeclaredTarget, before: Side, after: Side): string[] {
  if (kind === "source file") return [];
  const { repositories, environment, view } = after.engine;
  const loaded = new Set(pkg.loads.flatMap((label) => [label, ...environment.loadsOf(label)]));
  const inMain = [pkg.buildLabel, ...loaded].filter(({ repoName }) => repoName === "");
  const paths = inMain.map((label) => joinPath(repositories.get("").root, joinPath(label.package, label.name)));
  const textOn = ({ engine }: Side, path: string) => {
    try {
      return engine.files.readText(path);
    } catch (thrown) {
      return asRulesimError(thrown).message;
    }
  };
  return paths.filter((path) => textOn(before, path) !== textOn(after, path)).map((path) => view.displayPath(path));
}
