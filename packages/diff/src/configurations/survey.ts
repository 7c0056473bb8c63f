import type { Configuration, ConfiguredTarget, Edge } from "@rulesim/analysis";
import type { DeclaredTarget } from "@rulesim/loading";
import type { Label, Transition } from "@rulesim/model";
import type { Location } from "@rulesim/starlark";

/** The transition by which a part of the graph came to have its configuration. */
export interface Blame {
  /** Such as "the attribute 'deps' of //app:main". */
  readonly place: string;
  readonly transition: string;
  /** Where the transition is defined, if a user wrote it. */
  readonly location: Location | undefined;
}

export interface Instance {
  readonly target: ConfiguredTarget;
  readonly configuration: Configuration;
  /** Undefined in the command line's configuration. */
  readonly blame: Blame | undefined;
}

/** Every rule that the roots need, once for each configuration, with the nearest way there from a root. */
export function surveyRules(
  roots: readonly ConfiguredTarget[],
  topLevel: Configuration,
  display: (label: Label) => string,
): Map<Label, Instance[]> {
  const blames = new Map<ConfiguredTarget, Blame | undefined>();
  const ownTransition = ({ declared }: ConfiguredTarget) =>
    blameOn(
      `the rule of ${display(declared.label)}`,
      declared.kind === "rule" ? declared.definition.transition : undefined,
    );
  for (const root of roots) blames.set(root, root.configuration === topLevel ? undefined : ownTransition(root));

  const rules = new Map<Label, Instance[]>();
  for (const [from, blame] of blames) {
    const { declared, configuration } = from;
    for (const part of from.parts) if (!blames.has(part)) blames.set(part, blame);
    for (const edge of from.edges) {
      const { target, requestedConfiguration } = edge;
      if (blames.has(target)) continue;
      if (target.configuration === configuration) blames.set(target, blame);
      else if (target.configuration !== requestedConfiguration) blames.set(target, ownTransition(target));
      else blames.set(target, edgeBlame(from, edge, display));
    }
    if (declared.kind !== "rule" || !configuration || from.aspect || from.parts.length > 0) continue;
    const instances = rules.get(declared.label) ?? [];
    if (instances.some((other) => other.configuration === configuration)) continue;
    rules.set(declared.label, [
      ...instances,
      { target: from, configuration, blame: configuration === topLevel ? undefined : blame },
    ]);
  }
  return rules;
}

function edgeBlame(from: ConfiguredTarget, { kind, attribute = "" }: Edge, display: (label: Label) => string): Blame {
  const owner = display(from.declared.label);
  if (kind !== "attribute") return blameOn(`a ${kind} of ${owner}`, undefined);
  const schema = from.aspect?.definition.schema ?? schemaOf(from.declared);
  return blameOn(`the attribute '${attribute}' of ${owner}`, schema?.get(attribute)?.transition);
}

const schemaOf = (target: DeclaredTarget) => (target.kind === "rule" ? target.definition.schema : undefined);

function blameOn(place: string, transition: Transition | undefined): Blame {
  const specs = transition?.steps.map(({ spec }) => spec) ?? [];
  const written = specs.find((spec) => "stack" in spec);
  if (written) return { place, transition: "the transition", location: written.stack.frames().at(-1)?.location };
  const isExec = specs.some(({ kind }) => kind === "exec");
  return { place, transition: isExec ? "the exec transition" : "a built-in transition", location: undefined };
}
