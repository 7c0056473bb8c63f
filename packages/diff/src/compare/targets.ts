import type { ConfiguredTarget } from "@rulesim/analysis";
import { targetKind } from "@rulesim/loading";
import { type Info, providerOf } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import type { Difference, DifferenceLine } from "../change";
import { actionDifferences } from "./actions";
import { listDifference, replaced } from "./lines";
import { valueText } from "./value-parts";
import type { ValueComparer } from "./values";

/** Their messages quote the lines of a traceback, which a mere comment moves. */
const PROVIDERS_WITH_PLACES = ["AnalysisFailureInfo", "AnalysisTestResultInfo"];
const PLACE = /\bline \d+, column \d+|(?<=\.bzl|\.ts|BUILD|\.bazel):\d+(?::\d+)?/g;

const nameOf = (info: Info) => providerOf(info)?.displayName ?? "struct";

/** How one target's own analysis differs, or an aspect's on it. Its dependencies are not looked into. */
export function targetDifferences(
  before: ConfiguredTarget,
  after: ConfiguredTarget,
  values: ValueComparer,
): Difference[] {
  const differences: Difference[] = [];
  const reportAs = (part: Difference["part"]) => (subject: string, lines: readonly DifferenceLine[]) => {
    if (lines.length > 0) differences.push({ part, subject, lines });
  };
  if (!after.aspect) {
    reportAs("kind")("", listDifference([targetKind(before.declared)], [targetKind(after.declared)]));
    compareAttributes(before, after, values, reportAs("attribute"));
  }
  const state = ({ incompatibility }: ConfiguredTarget) => [incompatibility ? "incompatible" : "compatible"];
  reportAs("configuration")("platform", listDifference(state(before), state(after)));
  // What an alias or an output file provides is its rule's doing.
  if (after.declared.kind !== "rule" || (before.actual !== before && after.actual !== after)) return differences;
  compareProviders(before.providers, after.providers, values, reportAs("provider"));
  const actions = actionDifferences(before.allActions, after.allActions, values);
  // An analysis test's script only echoes its result.
  const isResultTold = differences.some(({ subject }) => subject.startsWith("AnalysisTestResultInfo."));
  const script = `/${after.label.name}.sh: content`;
  const isScript = ({ subject }: Difference) => subject.replace(" ", "/").endsWith(script);
  return differences.concat(isResultTold ? actions.filter((difference) => !isScript(difference)) : actions);
}

function attributesOf({ declared, values }: ConfiguredTarget): Map<string, Value> {
  const attributes = new Map<string, Value>();
  if (declared.kind === "rule") {
    for (const { name, index } of declared.definition.schema.list) {
      // These say where a call stands, and not what it builds.
      if (!name.startsWith("generator_")) attributes.set(name, values[index] ?? null);
    }
  } else if (declared.kind === "package group") {
    attributes.set("packages", declared.packages.toStrings()).set("includes", declared.includes);
  }
  return attributes.set("visibility", declared.visibility);
}

type Report = Parameters<ValueComparer["describe"]>[3];

/** Most rules keep their attributes and their values, which is seen without a table of either. */
function haveSameAttributes(before: ConfiguredTarget, after: ConfiguredTarget, values: ValueComparer): boolean {
  if (before.declared.kind !== "rule" || after.declared.kind !== "rule") return false;
  const had = before.declared.definition.schema.list;
  const has = after.declared.definition.schema.list;
  return (
    had.length === has.length &&
    had.every(({ name }, at) => name === has[at].name) &&
    values.isSame(before.values, after.values) &&
    values.isSame(before.declared.visibility, after.declared.visibility)
  );
}

function compareAttributes(
  before: ConfiguredTarget,
  after: ConfiguredTarget,
  values: ValueComparer,
  report: Report,
): void {
  if (haveSameAttributes(before, after, values)) return;
  const [had, has] = [attributesOf(before), attributesOf(after)];
  for (const [name, value] of had) {
    if (has.has(name)) values.describe(value, has.get(name) ?? null, name, report);
    else report(name, replaced([valueText(value)], []));
  }
  for (const [name, value] of has) if (!had.has(name)) report(name, replaced([], [valueText(value)]));
}

function compareProviders(
  before: readonly Info[],
  after: readonly Info[],
  values: ValueComparer,
  report: Report,
): void {
  const unmatched = [...after];
  const removed: string[] = [];
  for (const old of before) {
    const name = nameOf(old);
    const at = unmatched.findIndex((info) => nameOf(info) === name);
    if (at < 0) {
      removed.push(name);
      continue;
    }
    const [current] = unmatched.splice(at, 1);
    const placeless = (info: Info) => valueText(info).replace(PLACE, "");
    if (!PROVIDERS_WITH_PLACES.includes(name) || placeless(old) !== placeless(current))
      values.describe(old, current, name, report);
  }
  report("", replaced(removed, unmatched.map(nameOf)));
}
