import type { RegisteredAction } from "@rulesim/analysis";
import type { File } from "@rulesim/model";
import type { Visit } from "@rulesim/explain";
import type { GraphNode } from "../protocol";
import { Graph } from "./graph";
import type { Scene } from "./target-graph";

const MAX_FILES_A_SIDE = 6;

/** The actions of some configured targets, between the files that they read and those that they write. */
export function actionGraph({ cast, timeline }: Scene, visits: readonly Visit[]): Graph {
  const graph = new Graph();
  const actions = visits.flatMap(({ target, aspects }) =>
    [target, ...aspects].flatMap(({ ownActions }) =>
      ownActions.map((action): [RegisteredAction, GraphNode] => {
        const label = cast.name(target.declared.label);
        const subject = { label, configuration: target.configuration?.id, output: action.outputFiles[0]?.path };
        const bornAt = timeline.indexOf("action registered", subject) ?? timeline.steps.length - 1;
        const id = `action ${subject.output}`;
        return [action, { id, shape: "action", title: action.mnemonic, captions: [label], subject, bornAt }];
      }),
    ),
  );
  actions.sort(([, a], [, b]) => a.bornAt - b.bornAt);

  function addFile(file: File, action: GraphNode, isOutput: boolean): string {
    const id = `file ${file.path}`;
    const folder = file.path.slice(0, -file.shortPath.length - 1);
    graph.add({
      id,
      shape: file.isSource ? "source" : "generated",
      title: file.shortPath,
      captions: [file.isSource ? "source file" : folder.replace(/^bazel-out\//, "")],
      subject: isOutput ? action.subject : { label: cast.name(file.owner) },
      bornAt: action.bornAt,
    });
    return id;
  }

  /** The files that join two actions are always drawn. Of the rest, a few stand for all. */
  function addSide(
    action: GraphNode,
    files: readonly File[],
    side: "inputs" | "outputs",
    joining: ReadonlySet<string>,
  ) {
    const link = (id: string) => (side === "inputs" ? graph.link(id, action.id) : graph.link(action.id, id));
    const shown = files.filter(({ path }, index) => index < MAX_FILES_A_SIDE || joining.has(path));
    for (const file of shown) link(addFile(file, action, side === "outputs"));
    if (shown.length === files.length) return;
    const id = `${side} of ${action.id}`;
    graph.add({ ...action, id, shape: "more", title: `${files.length - shown.length} more`, captions: [side] });
    link(id);
  }

  const inputs = actions.map(([action]) => action.inputs.toList());
  const read = new Set(inputs.flat().map(({ path }) => path));
  const written = new Set(actions.flatMap(([action]) => action.outputFiles.map(({ path }) => path)));
  for (const [action, node] of actions) {
    graph.add(node);
    addSide(node, action.outputFiles, "outputs", read);
  }
  actions.forEach(([, node], index) => addSide(node, inputs[index], "inputs", written));
  return graph;
}
