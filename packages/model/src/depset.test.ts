import * as fc from "fast-check";
import { type Depset, depset, type DepsetOrder } from "./depset";

interface Tree {
  direct: number[];
  parts: Tree[];
}

/** Each node may use any earlier ones, so parts are shared. The last is the root. */
const graphs = fc.array(fc.tuple(fc.array(fc.nat(12), { maxLength: 3 }), fc.array(fc.nat(), { maxLength: 3 })), {
  minLength: 1,
  maxLength: 8,
});

const unique = <T>(items: T[]) => [...new Set(items)];
const postorder = ({ direct, parts }: Tree): number[] => [...parts.flatMap(postorder), ...direct];
const preorder = ({ direct, parts }: Tree): number[] => [...direct, ...parts.flatMap(preorder)];
const linked = ({ direct, parts }: Tree): number[] => [...unique(direct), ...unique(parts).flatMap(linked)];

/** Each walks the whole tree, with nothing shared. In link order, the last mention of an element counts. */
const MODELS: Record<DepsetOrder, (tree: Tree) => number[]> = {
  default: (tree) => unique(postorder(tree)),
  postorder: (tree) => unique(postorder(tree)),
  preorder: (tree) => unique(preorder(tree)),
  topological: (tree) => unique(linked(tree).reverse()).reverse(),
};

test.each(Object.keys(MODELS) as DepsetOrder[])("the order %s matches a naive model", (order) => {
  const agrees = fc.property(graphs, (nodes) => {
    const trees: Tree[] = [];
    const sets: Depset<number>[] = [];
    for (const [direct, picks] of nodes) {
      const earlier = trees.length === 0 ? [] : picks.map((pick) => pick % trees.length);
      const parts = earlier.map((index) => trees[index]).filter((part) => postorder(part).length > 0);
      // As in Bazel, a set that adds nothing to its one part is that part.
      trees.push(direct.length === 0 && unique(parts).length === 1 ? parts[0] : { direct, parts });
      sets.push(depset(direct, { order, transitive: earlier.map((index) => sets[index]) }));
    }
    expect(sets.map((set) => set.toList())).toEqual(trees.map(MODELS[order]));
  });
  fc.assert(agrees, { seed: 1, numRuns: 1000 });
});
