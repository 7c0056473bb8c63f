import { aspectId, type ConfiguredTarget } from "@rulesim/analysis";
import { type AspectDefinition, providerOf } from "@rulesim/model";
import { aside, count, type Narrator, section, times } from "./narrator";
import { actionLines, providerLines } from "./results";
import { toolchainLines } from "./decisions";
import type { Story, StoryLine, StorySection } from "./story";
import type { Survey } from "./survey";

/** As `--aspects` names one. */
export const isAspectName = (text: string): boolean => /\.(?:bzl|ts)%\w+$/.test(text);

/** What one aspect did on one target, for that target's story. */
export function aspectSection(tell: Narrator, survey: Survey, result: ConfiguredTarget): StorySection[] {
  if (!result.aspect) return [];
  const id = tell.readable(aspectId(result.aspect));
  const part = (text: string, children: StoryLine[]) => (children.length > 0 ? [{ text, children }] : []);
  // Every analysis test brings this one, and it only repeats the target.
  const isRoutine = /rules_testing.*%_?\w*testing_aspect/.test(id) && !tell.isFull;
  const details = isRoutine
    ? [aside("It lets the test see this target's attributes and actions.")]
    : [
        ...part("Toolchains", toolchainLines(tell, result)),
        ...part("Providers", providerLines(tell, result)),
        ...part("Actions", actionLines(tell, result.ownActions)),
      ];
  return section(`Aspect ${id}`, [causeOf(tell, survey, result), ...details]);
}

function causeOf(tell: Narrator, survey: Survey, result: ConfiguredTarget): StoryLine {
  const arrival = survey.arrivalAt(result);
  if (!arrival) return { text: "--aspects asks for it" };
  const { from, edge } = arrival;
  const source = tell.name(from.declared.label);
  const way = edge.kind === "toolchain" ? "its toolchain" : edge.attribute;
  return tell.about(
    from.declared,
    from.aspect ? `It spreads here from ${source}, along ${way}` : `${source} asks for it on ${way}`,
  );
}

/** An aspect's own story: what it says of itself, and every target that it ran on. */
export function aspectStory(tell: Narrator, survey: Survey, name: string, definition: AspectDefinition): Story {
  const results = survey
    .allVisits()
    .flatMap(({ aspects }) => aspects.filter(({ aspect }) => aspect?.definition === definition));
  const runs = tell.list(
    results,
    (result) => {
      const { declared, configuration, providers, ownActions } = result;
      const made = [
        ...providers.map((info) => providerOf(info)?.displayName),
        ...(ownActions.length > 0 ? [count(ownActions.length, "action")] : []),
      ];
      return {
        ...tell.about(declared, `${tell.name(declared.label)}, in configuration ${configuration?.id}`),
        children: [causeOf(tell, survey, result), { text: `It adds ${made.join(", ") || "nothing"}` }],
      };
    },
    tell.limit * 5,
  );
  return {
    label: name,
    kind: "aspect",
    summary:
      results.length > 0
        ? `It runs ${times(results.length)}.`
        : "It runs on nothing in the scope. An attribute or --aspects has to ask for it.",
    chapters: [
      { phase: "loading", title: "Loading", sections: section("Defined", definitionLines(tell, definition)) },
      ...(runs.length > 0
        ? [{ phase: "analysis" as const, title: "Analysis", sections: section("Runs on", runs) }]
        : []),
    ],
    hasError: false,
  };
}

function describeAttributes(names: AspectDefinition["attrAspects"]): string {
  if ("compute" in names) return "the attributes that its function names for each target";
  return names.includes("*") ? "every attribute" : names.join(", ") || "no attribute";
}

function definitionLines(tell: Narrator, definition: AspectDefinition): StoryLine[] {
  const { location, attrAspects, requiredProviders, requires, provides } = definition;
  const names = (providers: AspectDefinition["provides"]) =>
    providers.map(({ displayName }) => displayName).join(" and ");
  const texts = [
    `It spreads along ${describeAttributes(attrAspects)}`,
    requiredProviders.length > 0 &&
      `It runs only on rules that advertise ${requiredProviders.map(names).join(", or ")}`,
    requires.length > 0 && `It runs after ${requires.map(({ id }) => tell.readable(id ?? "")).join(", ")}`,
    provides.length > 0 && `It promises ${names(provides)}`,
  ];
  return [
    ...(location ? [{ text: "Its implementation runs in analysis", location }] : []),
    ...texts.flatMap((text) => (text ? { text } : [])),
  ];
}
