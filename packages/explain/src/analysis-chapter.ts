import { type Configuration, type ConfiguredTarget, UnfinishedTarget } from "@rulesim/analysis";
import { isTest } from "@rulesim/loading";
import { AnalysisFailureInfo } from "@rulesim/model";
import { aspectSection } from "./aspect-story";
import { configuredAttributeLines, ownValueLines, dependencyLines, selectLines, toolchainLines } from "./decisions";
import { aside, type Narrator, section } from "./narrator";
import { edgeLine, isRuleEdge, reachLines } from "./reach";
import { actionLines, providerLines } from "./results";
import type { StoryLine, StorySection } from "./story";
import type { Survey, Visit } from "./survey";
import { verdictLines } from "./tests";

/** What analysis made of a target in one configuration. */
export function analysisSections(tell: Narrator, survey: Survey, visit: Visit, top: Configuration): StorySection[] {
  const { target } = visit;
  const { declared } = target;
  const rule = declared.kind === "rule" ? declared : undefined;
  return [
    ...section("Configuration", target.configuration ? reachLines(tell, survey, visit, top) : []),
    ...section("Needed by", dependentLines(tell, visit)),
    ...section("select()", rule ? selectLines(tell, target, rule) : []),
    ...section("Attributes as configured", rule ? configuredAttributeLines(tell, target, rule) : []),
    ...section("Toolchains", toolchainLines(tell, target)),
    ...section("Dependencies", dependencyLines(tell, target)),
    ...section("In this configuration", ownValueLines(tell, target)),
    ...outcomeSections(tell, target),
    ...visit.aspects.flatMap((result) => aspectSection(tell, survey, result)),
    ...section("Verdict", isTest(declared) ? verdictLines(target) : []),
  ];
}

function dependentLines(tell: Narrator, { arrivals }: Visit): StoryLine[] {
  const direct = arrivals.filter((arrival) => !arrival.from.aspect || !isRuleEdge(arrival));
  const distinct = new Map(
    direct.map((arrival) => [`${arrival.from.declared.label.toString()} ${arrival.edge.attribute}`, arrival]),
  );
  return tell.list([...distinct.values()], (arrival) => edgeLine(tell, arrival));
}

function outcomeSections(tell: Narrator, target: ConfiguredTarget): StorySection[] {
  if (target instanceof UnfinishedTarget) return section("Error", errorLines(tell, target));
  const { declared, actual, incompatibility } = target;
  if (incompatibility) {
    const { chain, platform, constraints } = incompatibility;
    const names = chain.map((label) => tell.name(label));
    const lack = `asks for ${constraints.map((label) => tell.name(label)).join(" and ")}, which the target platform ${tell.name(platform)} lacks`;
    return section("Incompatible", [
      ...tell.list(names.slice(1), (name) => ({ text: `It needs ${name}`, label: name })),
      { text: `${names.length > 1 ? names.at(-1) : "Its target_compatible_with"} ${lack}`, tone: "bad" },
      aside("Its implementation does not run. A wildcard skips it, and to build it by name is an error."),
    ]);
  }
  if (actual !== target) {
    return [
      ...section("Alias", [
        tell.about(actual.declared, `It stands for ${tell.name(actual.label)}`),
        aside("It has no actions of its own, and hands on that target's providers."),
      ]),
      ...section("Providers", providerLines(tell, target)),
    ];
  }
  const failure = target.has(AnalysisFailureInfo)
    ? [aside("It failed, and this configuration turns a failure into a provider for a test to look at.")]
    : [];
  if (declared.kind === "generated file") {
    const rule = target.edges[0].target;
    const [file] = target.files.toList();
    const ownActions = rule.ownActions.filter(({ outputFiles }) => outputFiles.includes(file));
    return [
      ...section("Providers", providerLines(tell, target)),
      ...section(`The action of ${tell.name(rule.label)} that would make it`, actionLines(tell, ownActions)),
    ];
  }
  // Its one action writes a script that repeats the verdict.
  if (declared.kind === "rule" && declared.definition.isAnalysisTest && !tell.isFull && failure.length === 0) {
    return [
      ...section(
        "Providers",
        providerLines(tell, target).map(({ text }) => ({ text })),
      ),
      ...section("Actions", [{ text: "FileWrite, of a script that only reports the verdict" }]),
    ];
  }
  const actions = actionLines(tell, target.ownActions);
  return [
    ...section("Providers", [...failure, ...providerLines(tell, target)]),
    ...section(
      "Actions",
      declared.kind !== "rule"
        ? []
        : actions.length > 0
          ? [...actions, aside("Analysis only registers an action. Nothing has run.")]
          : [aside("None.")],
    ),
  ];
}

function errorLines(tell: Narrator, { error, failedDependency, declared }: UnfinishedTarget): StoryLine[] {
  const inherited = failedDependency && failedDependency !== declared;
  return [
    ...(inherited
      ? [tell.about(failedDependency, `It needs ${tell.name(failedDependency.label)}, where analysis fails`)]
      : []),
    tell.error(error),
  ];
}
