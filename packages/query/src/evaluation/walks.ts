export type Neighbours<Node> = (node: Node) => Iterable<Node>;

/** A breadth-first walk: each node within `maxDepth` steps of a root, nearest first, and the node it was reached from. */
export function breadthFirst<Node>(
  roots: Iterable<Node>,
  neighbours: Neighbours<Node>,
  maxDepth = Infinity,
): Map<Node, Node | undefined> {
  const parents = new Map<Node, Node | undefined>();
  if (maxDepth >= 0) for (const root of roots) parents.set(root, undefined);
  let frontier = [...parents.keys()];
  for (let depth = 0; depth < maxDepth && frontier.length > 0; depth++) {
    const next: Node[] = [];
    for (const node of frontier) {
      for (const neighbour of neighbours(node)) {
        if (parents.has(neighbour)) continue;
        parents.set(neighbour, node);
        next.push(neighbour);
      }
    }
    frontier = next;
  }
  return parents;
}

export function reachable<Node>(roots: Iterable<Node>, neighbours: Neighbours<Node>, maxDepth?: number): Set<Node> {
  return new Set(breadthFirst(roots, neighbours, maxDepth).keys());
}

/** A depth-first walk, in which a node comes after those that it leads to. It adds them to `seen`, and skips any there. */
export function postorder<Node>(roots: Iterable<Node>, neighbours: Neighbours<Node>, seen = new Set<Node>()): Node[] {
  const order: Node[] = [];
  const path: Node[] = [];
  const pending = [roots[Symbol.iterator]()];
  while (pending.length > 0) {
    const step = pending[pending.length - 1].next();
    if (step.done) {
      pending.pop();
      order.push(...path.splice(-1));
    } else if (!seen.has(step.value)) {
      seen.add(step.value);
      path.push(step.value);
      pending.push(neighbours(step.value)[Symbol.iterator]());
    }
  }
  return order;
}
