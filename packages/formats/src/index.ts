import { joinPath, type Label } from "@rulesim/model";
import { actionGraphMessage, type LoadedTargets, type ToolFormats } from "@rulesim/query";
import { cqueryMessage } from "./configured-messages";
import { binary, delimited, json, type Message, text } from "./encodings";
import { TargetMessages } from "./target-message";
import { formatTransitions } from "./transitions";
import { formatXml } from "./xml";

/** `loadfiles()` also finds files that no package declares. */
function declarationsOf(targets: LoadedTargets, labels: readonly Label[]) {
  return labels.map((label) => {
    const path = () =>
      joinPath(targets.run.host.loader.repositories.get(label.repoName).root, joinPath(label.package, label.name));
    return targets.declarationOf(label) ?? { label, location: `${path()}:1:1` };
  });
}

function targetMessages(targets: LoadedTargets, labels: readonly Label[]): Message[] {
  const messages = new TargetMessages(targets.run);
  return declarationsOf(targets, labels).map((target) => {
    if ("kind" in target) return messages.of(target);
    return { type: "SOURCE_FILE", sourceFile: { name: targets.run.display(target.label), location: target.location } };
  });
}

/** One message for each item of each list, which a reader merges into one. */
const streamed = (whole: Message): Message[] =>
  Object.entries(whole).flatMap(([field, items]) => (items as unknown[]).map((item) => ({ [field]: [item] })));

export const TOOL_FORMATS: ToolFormats = {
  query: {
    xml: (targets, result) => formatXml(declarationsOf(targets, result), targets.run),
    proto: (targets, result) => binary("QueryResult", { target: targetMessages(targets, result) }),
    streamed_proto: (targets, result) => delimited("Target", targetMessages(targets, result)),
    streamed_jsonproto: (targets, result) => targetMessages(targets, result).map((message) => json(message)),
  },
  cquery: {
    transitions: formatTransitions,
    jsonproto: (targets, result) => [json(cqueryMessage(targets, result), 2)],
    textproto: (targets, result) => text("CqueryResult", cqueryMessage(targets, result)),
    proto: (targets, result) => binary("CqueryResult", cqueryMessage(targets, result)),
    streamed_proto: (targets, result) => delimited("CqueryResult", streamed(cqueryMessage(targets, result))),
  },
  aquery: {
    textproto: (actions, run) => run.lines(text("ActionGraphContainer", actionGraphMessage(actions, run))),
    proto: (actions, run) => binary("ActionGraphContainer", actionGraphMessage(actions, run)),
    streamed_proto: (actions, run) => delimited("ActionGraphContainer", streamed(actionGraphMessage(actions, run))),
  },
};
