import type { ConfiguredTarget, Edge } from "@rulesim/analysis";
import type { DifferenceLine } from "../change";
import { setDifference } from "./lines";

/** A result of analysis from each side, which stand in the same place of their graphs. */
export interface Pair {
  readonly before: ConfiguredTarget;
  readonly after: ConfiguredTarget;
  readonly dependencies: Pair[];
  /** The edges that only one side has. */
  unpairedEdges: readonly DifferenceLine[];
  /** It has another output folder than before, or something that it depends on has. */
  hasMoved: boolean;
}

/** An edge, or the way from a view to one of its parts. */
type Link = Pick<Edge, "target"> & Partial<Edge>;

/**
 * Walks both graphs in step, and gives each pair after its dependencies. Configurations cannot pair targets,
 * since the change may be to them.
 */
export function pairTargets(roots: Iterable<readonly [ConfiguredTarget, ConfiguredTarget]>): Pair[] {
  const known = new Map<ConfiguredTarget, Pair[]>();
  const pairOf = (before: ConfiguredTarget, after: ConfiguredTarget): Pair => {
    const others = known.get(after);
    let pair = others?.find((other) => other.before === before);
    if (!pair) {
      pair = { before, after, dependencies: [], unpairedEdges: [], hasMoved: false };
      known.set(after, others ? [...others, pair] : [pair]);
    }
    return pair;
  };

  const ordered: Pair[] = [];
  const entered = new Set<Pair>();
  const stack = [...roots].reverse().map(([before, after]) => ({ pair: pairOf(before, after), isDone: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { pair, isDone } = top;
    if (isDone) {
      pair.hasMoved = hasOtherFolder(pair) || pair.dependencies.some(({ hasMoved }) => hasMoved);
      ordered.push(pair);
    } else if (!entered.has(pair)) {
      entered.add(pair);
      pairLinks(pair, pairOf);
      stack.push({ pair, isDone: true });
      for (const dependency of pair.dependencies)
        if (!entered.has(dependency)) stack.push({ pair: dependency, isDone: false });
    }
  }
  return ordered;
}

export const folderOf = ({ configuration }: ConfiguredTarget): string =>
  configuration?.binDir.path.slice("bazel-out/".length, -"/bin".length) ?? "";

export const hasOtherFolder = ({ before, after }: Pair): boolean =>
  before.configuration?.binDir.path !== after.configuration?.binDir.path;

/** A target that is seen through aspects only gathers its parts. */
export const isView = ({ before, after }: Pair): boolean => before.parts.length > 0 || after.parts.length > 0;

function pairLinks(pair: Pair, pairOf: (before: ConfiguredTarget, after: ConfiguredTarget) => Pair): void {
  const linksOf = (target: ConfiguredTarget): readonly Link[] => {
    if (!isView(pair)) return target.edges;
    return (target.parts.length > 0 ? target.parts : [target]).map((part) => ({ target: part }));
  };
  const [had, has] = [linksOf(pair.before), linksOf(pair.after)];
  if (had.length === has.length && had.every((link, at) => isAlike(link, has[at]))) {
    had.forEach((link, at) => pair.dependencies.push(pairOf(link.target, has[at].target)));
    return;
  }
  const byName = new Map(had.map((link) => [nameOf(link), link]));
  for (const link of has) {
    const old = byName.get(nameOf(link));
    if (old) pair.dependencies.push(pairOf(old.target, link.target));
  }
  pair.unpairedEdges = setDifference(had.map(nameOf), has.map(nameOf));
}

/** Whether two links have one name, which is cheaper to see than the names are to make. */
function isAlike(first: Link, second: Link): boolean {
  return (
    first.target.declared.label === second.target.declared.label &&
    first.target.aspect?.definition.id === second.target.aspect?.definition.id &&
    first.kind === second.kind &&
    first.attribute === second.attribute &&
    first.splitKey === second.splitKey
  );
}

function nameOf({ target, kind, attribute, splitKey }: Link): string {
  if (!kind) return target.aspect ? `the aspect ${target.aspect.definition.id}` : "the target itself";
  const way = [kind === "attribute" ? undefined : kind, attribute, splitKey].filter(Boolean);
  return `${target.declared.label.toString()} (${way.join(", ")})`;
}
