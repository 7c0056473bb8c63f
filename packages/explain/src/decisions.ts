import { type ConfiguredTarget, type Selection, UnfinishedTarget } from "@rulesim/analysis";
import type { RuleTarget } from "@rulesim/loading";
import {
  isTestTool,
  type ConfigMatch,
  configMatchInfo,
  DEFAULT_CONDITION,
  DEFAULT_EXEC_GROUP,
  Select,
} from "@rulesim/model";
import { shownAttributes } from "./loading-chapter";
import { aside, type Narrator } from "./narrator";
import { settingText } from "./settings";
import type { StoryLine } from "./story";

/** Which branch of each `select()` won, and why the others lost. */
export function selectLines(tell: Narrator, target: ConfiguredTarget, rule: RuleTarget): StoryLine[] {
  // Analysis may have failed before it had looked at the conditions.
  if (target.conditions.length < rule.conditions.length) return [];
  const selections = target.selections.filter(({ branches }) => branches.some(({ match }) => match));
  return selections.map((selection) => ({
    text: `${selection.attribute}: ${selection.chosen ? `${tell.name(selection.chosen)} wins` : "no branch wins"}`,
    tone: selection.chosen ? undefined : "bad",
    children: selection.branches.map((branch) => branchLine(tell, target, selection, branch)),
  }));
}

type Branch = Selection["branches"][number];

function branchLine(
  tell: Narrator,
  target: ConfiguredTarget,
  selection: Selection,
  { condition, match }: Branch,
): StoryLine {
  const name = tell.name(condition);
  const isChosen = condition === selection.chosen;
  const tone = isChosen ? "good" : "quiet";
  if (condition === DEFAULT_CONDITION || !match) {
    return { text: `${name} ${isChosen ? "is taken, as nothing else matches" : "is not needed"}`, tone };
  }
  const { location } = tell.engine.loader.getTarget(condition);
  const line = (text: string): StoryLine => ({ text: `${name} ${text}`, tone, label: name, location });
  if (!match.matches) return line(`does not match: ${reasons(tell, target, match)}`);
  if (isChosen || !selection.chosen) return line(`matches: ${reasons(tell, target, match)}`);
  const winner = selection.branches.find((branch) => branch.condition === selection.chosen)?.match;
  const isRefined = match.requirements.every(({ text }) => winner?.requirements.some((other) => other.text === text));
  const isMoreSpecific = isRefined && (winner?.requirements.length ?? 0) > match.requirements.length;
  return line(
    `matches too (${reasons(tell, target, match)}), but ${isMoreSpecific ? "the winner asks for that and more" : "a branch that is at least as specific has the winner's value"}`,
  );
}

/** Why a condition matches, or why not. */
function reasons(tell: Narrator, target: ConfiguredTarget, { matches, requirements }: ConfigMatch): string {
  const deciding = requirements.filter(({ isMet }) => isMet === matches);
  return tell.readable(deciding.map(({ text }) => (matches ? text : unmet(tell, target, text))).join("; "));
}

/** For a condition, whether it matches, and for a build setting, its value. */
export function ownValueLines(tell: Narrator, target: ConfiguredTarget): StoryLine[] {
  const { declared, configuration } = target;
  const match = target.find(configMatchInfo.provider);
  if (match) return [{ text: `It ${match.matches ? "matches" : "does not match"}: ${reasons(tell, target, match)}` }];
  if (declared.kind !== "rule" || !declared.definition.buildSetting || !configuration) return [];
  return [{ text: `Its value is ${settingText(tell, configuration, declared.label.toString())}` }];
}

/** A requirement that is not met, with what the configuration has instead. */
function unmet(tell: Narrator, { configuration }: ConfiguredTarget, requirement: string): string {
  const equals = requirement.indexOf("=");
  if (equals < 0 || !configuration) return requirement.replace(" has ", " lacks ");
  const actual = settingText(tell, configuration, requirement.slice(0, equals));
  return `it needs ${requirement}${actual === undefined ? "" : `, and the value is ${actual}`}`;
}

/** The attributes whose values depend on the configuration. */
export function configuredAttributeLines(tell: Narrator, target: ConfiguredTarget, rule: RuleTarget): StoryLine[] {
  if (target.values.length === 0) return [];
  const varying = shownAttributes(rule).filter(
    ({ index, lateBoundDefault }) => lateBoundDefault || rule.values[index] instanceof Select,
  );
  if (varying.length === 0) return [];
  return [
    ...varying.map(({ name, index }) => tell.assignment(name, target.values[index])),
    aside("The others are as loaded."),
  ];
}

/** The toolchain chosen for each type, and why the others were not. */
export function toolchainLines(tell: Narrator, target: ConfiguredTarget): StoryLine[] {
  const { loader } = tell.engine;
  return target.toolchainResolutions.flatMap(({ execGroup, executionPlatform, types }): StoryLine[] => {
    const isDefault = execGroup === DEFAULT_EXEC_GROUP;
    const platforms = target.configuration
      ? tell.engine.analyzer.platforms.executionPlatforms(target.configuration)
      : [];
    if (types.length === 0 && isDefault && platforms.length < 2) return [];
    const lines = types.map(({ type, chosen, implementation, rejected }): StoryLine => ({
      text: `${tell.name(type)}${chosen ? "" : " is optional, and no toolchain fits"}`,
      label: tell.name(type),
      children: [
        ...(chosen && implementation
          ? [
              {
                ...tell.about(
                  loader.getTarget(chosen),
                  `${tell.name(chosen)} is chosen, as the first that fits. It gives ${tell.name(implementation)}`,
                ),
                tone: "good" as const,
              },
            ]
          : []),
        ...tell.list(rejected, ({ toolchain, reason }) => ({
          ...tell.about(loader.getTarget(toolchain), `${tell.name(toolchain)} is not: ${tell.readable(reason)}`),
          tone: "quiet",
        })),
      ],
    }));
    const platform = {
      text: `Actions would run on ${tell.name(executionPlatform)}`,
      label: tell.name(executionPlatform),
    };
    return isDefault
      ? [...lines, platform]
      : [{ text: `In the exec group ${execGroup}`, children: [...lines, platform] }];
  });
}

export function dependencyLines(tell: Narrator, target: ConfiguredTarget): StoryLine[] {
  const edges = target.edges.filter(
    (edge) => edge.kind === "attribute" && edge.target.configuration && !isTestTool(edge.attribute),
  );
  return tell.list(edges, ({ attribute, splitKey, target: dependency }) => {
    const { declared, configuration, incompatibility } = dependency;
    const branch = splitKey === null ? "" : `["${splitKey}"]`;
    const moved =
      configuration === target.configuration || configuration?.state.isNone
        ? ""
        : `, in ${configuration?.isExec ? "the exec " : ""}configuration ${configuration?.id}`;
    const state =
      dependency instanceof UnfinishedTarget ? ", which failed" : incompatibility ? ", which is incompatible" : "";
    return {
      text: `${attribute}${branch}: ${tell.name(declared.label)}${moved}${state}`,
      label: tell.name(declared.label),
      ...(state && { tone: "bad" as const }),
    };
  });
}
