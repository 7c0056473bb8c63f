import { aspectId, type Configuration, configurationChanges, type ConfiguredTarget } from "@rulesim/analysis";
import type { Transition } from "@rulesim/model";
import { describeFunction } from "@rulesim/starlark";
import { aside, type Narrator } from "./narrator";
import { settingText } from "./settings";
import type { StoryLine } from "./story";
import type { Arrival, Survey, Visit } from "./survey";

/** How analysis came to a target in one configuration, and what changed the configuration on the way. */
export function reachLines(tell: Narrator, survey: Survey, visit: Visit, top: Configuration): StoryLine[] {
  const path = survey.pathTo(visit.target);
  const root = path.at(0)?.from ?? visit.target;
  const flags = top.describe().filter(([setting]) => setting !== "platforms" || !isHostOnly(tell, top));
  const start: StoryLine = {
    ...tell.about(root.declared, `${tell.name(root.declared.label)} starts in the command line's configuration`),
    children: [
      ...flags.map(([setting, value]) => ({ text: tell.readable(`${setting}: ${value}`), isCode: true })),
      ...ownTransition(tell, root, top),
    ],
  };
  const steps = path.map((arrival) => ({
    ...edgeLine(tell, arrival),
    children: [
      ...edgeTransition(tell, arrival),
      ...ownTransition(tell, arrival.edge.target, arrival.edge.requestedConfiguration),
    ],
  }));
  return [start, ...withoutQuietMiddle(tell, steps)];
}

function isHostOnly({ engine }: Narrator, top: Configuration): boolean {
  return top.listOption("platforms")[0] === engine.configure().listOption("platforms")[0];
}

/** In a long chain, the steps that matter are the ends and those that change the configuration. */
function withoutQuietMiddle(
  { limit }: Narrator,
  steps: readonly (StoryLine & { children: StoryLine[] })[],
): StoryLine[] {
  if (steps.length <= limit) return [...steps];
  const lines: StoryLine[] = [];
  let hidden = 0;
  steps.forEach((step, i) => {
    if (step.children.length === 0 && i > 0 && i < steps.length - 1) return void hidden++;
    if (hidden > 0) lines.push(aside(`... ${hidden} more in the same configuration`));
    hidden = 0;
    lines.push(step);
  });
  return lines;
}

export function edgeLine(tell: Narrator, { from, edge }: Arrival): StoryLine {
  const source = tell.name(from.declared.label);
  const target = tell.name(edge.target.declared.label);
  const dependent =
    from.aspect && !isRuleEdge({ from, edge }) ? `the aspect ${aspectId(from.aspect)} on ${source}` : source;
  const texts = {
    attribute: `${dependent} has ${target} in ${edge.attribute}`,
    condition: `${dependent} has ${target} as a condition of a select()`,
    toolchain: `${dependent} gets ${target} as its toolchain`,
    "generating rule": `${dependent} is made by ${target}`,
  };
  return tell.about(from.declared, texts[edge.kind]);
}

/** An aspect's result has its own edges, and also those of the rule that it visited. */
export function isRuleEdge({ from, edge }: Arrival): boolean {
  if (!from.aspect) return true;
  if (edge.kind === "toolchain")
    return !from.toolchainResolutions.some(({ types }) =>
      types.some(({ implementation }) => implementation === edge.target.declared.label),
    );
  return from.aspect.definition.schema.get(edge.attribute ?? "")?.isDependency !== true;
}

function edgeTransition(tell: Narrator, arrival: Arrival): StoryLine[] {
  const { from, edge } = arrival;
  if (edge.kind !== "attribute" || from.declared.kind !== "rule" || !from.configuration) return [];
  const { schema } = from.aspect && !isRuleEdge(arrival) ? from.aspect.definition : from.declared.definition;
  const transition = schema.get(edge.attribute ?? "")?.transition;
  const branch = edge.splitKey === null ? "" : `, in its branch "${edge.splitKey}",`;
  return transitionLines(
    tell,
    transition,
    `on ${edge.attribute}${branch}`,
    from.configuration,
    edge.requestedConfiguration,
  );
}

function ownTransition(tell: Narrator, { declared, configuration }: ConfiguredTarget, requested: Configuration) {
  const rule = declared.kind === "generated file" ? declared.rule : declared;
  if (rule.kind !== "rule" || !configuration) return [];
  return transitionLines(
    tell,
    rule.definition.transition,
    `on the rule ${rule.definition.kind}`,
    requested,
    configuration,
  );
}

function transitionLines(
  tell: Narrator,
  transition: Transition | undefined,
  place: string,
  before: Configuration,
  after: Configuration,
): StoryLine[] {
  const steps = transition?.steps.filter(({ spec }) => spec.kind !== "target") ?? [];
  if (steps.length === 0) return [];
  const subject = `${steps.map(transitionName).join(" and then ")} ${place}`.replace(/^t/, "T");
  const location = steps
    .flatMap(({ spec }) => ("stack" in spec ? (spec.stack.frames().at(-1)?.location ?? []) : []))
    .at(0);
  if (before === after) return [{ text: `${subject} changes nothing`, location }];
  if (after.state.isNone)
    return [{ text: `The transition ${place} drops every setting, so that it is analysed only once` }];
  const changes = configurationChanges(before, after).map(({ setting }) => ({
    text: tell.readable(
      `${setting}: ${[before, after].map((side) => settingText(tell, side, setting) ?? "(not set)").join(" -> ")}`,
    ),
    isCode: true,
  }));
  if (changes.length === 0)
    return [{ text: `${subject} changes no setting, but marks the configuration as its own`, location }];
  return [{ text: `${subject} changes`, location, children: changes }];
}

function transitionName({ spec }: Transition): string {
  if (spec.kind !== "function") {
    return spec.kind === "none"
      ? "the transition to no configuration"
      : `the ${spec.kind.replace(" ", "-")} transition`;
  }
  const name = describeFunction(spec.implementation)?.name ?? (spec.implementation as { name: string }).name;
  return /^(?:|lambda|implementation)$/.test(name) ? "the transition" : `the transition ${name}`;
}
