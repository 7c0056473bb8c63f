import { aspectId, type Configuration, type ConfiguredTarget, UnfinishedTarget } from "@rulesim/analysis";
import { isTest } from "@rulesim/loading";
import { AnalysisFailureInfo } from "@rulesim/model";
import { configuredAttributeLines, dependencyLines, selectLines, toolchainLines } from "./decisions";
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
      ? [
          tell.about(
            failedDependency,
            `It needs ${tell.name(failedDependency.label)}, and fails with that target's error`,
          ),
        ]
      : []),
    tell.error(error),
  ];
}

function aspectSection(tell: Narrator, survey: Survey, result: ConfiguredTarget): StorySection[] {
  if (!result.aspect) return [];
  const path = survey.pathTo(result);
  const last = path.at(-1);
  const cause: StoryLine = !last
    ? { text: "--aspects asks for it" }
    : tell.about(
        last.from.declared,
        last.from.aspect
          ? `It spreads here from ${tell.name(last.from.declared.label)}, along ${last.edge.kind === "toolchain" ? "its toolchain" : last.edge.attribute}`
          : `${tell.name(last.from.declared.label)} asks for it on ${last.edge.attribute}`,
      );
  const part = (text: string, children: StoryLine[]) => (children.length > 0 ? [{ text, children }] : []);
  return section(`Aspect ${aspectId(result.aspect)}`, [
    cause,
    ...part("Toolchains", toolchainLines(tell, result)),
    ...part("Providers", providerLines(tell, result)),
    ...part("Actions", actionLines(tell, result.ownActions)),
  ]);
}
