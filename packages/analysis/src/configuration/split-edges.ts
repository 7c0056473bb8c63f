import type { Edge } from "../targets/configured-target";

const folderOf = ({ target }: Edge) => target.configuration?.binDir.path.slice(0, -"/bin".length) ?? "";

/** The branches of one dependency (PrerequisitesProducer.cleanupValues). */
function merge(branches: readonly Edge[]): Edge[] {
  const [first, ...others] = branches;
  if (others.length === 0) return [first];
  if (!first.target.configuration)
    return [{ ...first, laterSplitKeys: others.flatMap(({ splitKey }) => splitKey ?? []) }];
  const distinct = branches.filter(
    (edge) => edge === branches.find(({ target }) => target.configuration === edge.target.configuration),
  );
  return distinct.sort((a, b) => (folderOf(a) < folderOf(b) ? -1 : 1));
}

/** Puts the branches of each split dependency together, with one edge for each configuration that they end in. */
export function mergeSplitEdges(edges: readonly Edge[]): Edge[] {
  const groups = new Map<string | Edge, Edge[]>();
  for (const edge of edges) {
    const key = edge.splitKey === null ? edge : `${edge.attribute} ${edge.target.declared.label.toString()}`;
    const group = groups.get(key);
    if (group) group.push(edge);
    else groups.set(key, [edge]);
  }
  return [...groups.values()].flatMap(merge);
}
