// A cquery's result as the message `analysis.CqueryResult` (ProtoOutputFormatterCallback).
import type { Configuration } from "@rulesim/analysis";
import { configurationId, configurationMessage, type ConfiguredNode, type ConfiguredTargets } from "@rulesim/query";
import type { Message } from "./encodings";
import { inBazelOrder } from "./rule-facts";
import { TargetMessages } from "./target-message";

export function cqueryMessage(
  targets: ConfiguredTargets,
  nodes: readonly ConfiguredNode[],
): { results: Message[]; configurations: Message[] } {
  const { run } = targets;
  const messages = new TargetMessages(run);
  const ids = new Map<Configuration, number>();
  const idOf = (configuration: Configuration | undefined) => {
    if (configuration && !ids.has(configuration)) ids.set(configuration, ids.size + 1);
    return configuration && ids.get(configuration);
  };
  const inputsOf = ({ target }: ConfiguredNode) =>
    target.edges
      .filter(({ kind }) => kind !== "condition")
      .map(({ target: { declared, configuration } }) => ({
        label: run.display(declared.label),
        configurationChecksum: configuration?.id,
        configurationId: idOf(configuration),
      }));
  const results = nodes.map((node) => ({
    target: messages.of(node.target.declared, {
      valueOf: (attribute) => inBazelOrder(attribute, targets.attributeValue(node, attribute)),
      inputs: (run.options.transitions ?? "none") === "none" ? undefined : inputsOf(node),
    }),
    configuration: { checksum: configurationId(node) },
    configurationId: idOf(node.configuration),
  }));
  return {
    results,
    configurations: [...ids].map(([configuration, id]) => ({ id, ...configurationMessage(configuration) })),
  };
}
