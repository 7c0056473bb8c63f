import { unsupported } from "@rulesim/model";
import { compareVersions, type ModuleListing, type ListedModule } from "@rulesim/modules";
import { didYouMean } from "@rulesim/starlark";
import { usageError } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { openEngine } from "../open-engine";
import { groupBy } from "../reports/words";

const BAZELS_OTHERS = "deps all_paths path show_repo show_extension dump_repo_mapping tidy".split(" ");

const DRAWINGS = {
  utf8: { child: "├───", last: "└───", past: "│   " },
  ascii: { child: "|___", last: "|___", past: "|   " },
};

/** `rulesim mod`. */
export async function modVerb(command: Command): Promise<number> {
  const { options, reporter } = command;
  const [subcommand, ...names] = options.positionals;
  if (BAZELS_OTHERS.includes(subcommand)) throw unsupported(`mod ${subcommand}`);
  if (!(subcommand === "graph" ? names.length === 0 : subcommand === "explain" && names.length > 0)) {
    throw usageError("expected 'mod graph' or 'mod explain MODULE...'");
  }
  const includesBuiltin = options.bool("include_builtin") ?? false;
  const { repositories } = await openEngine(command, { onPrint: undefined, onWarning: undefined });
  const mustSelect = includesBuiltin || repositories.asksRegistry();
  const engine = await openEngine(command, { mustSelect });
  const listing = engine.repositories.listing();
  if (!listing) throw usageError("'mod' needs a MODULE.bazel, and this workspace has only a WORKSPACE file");
  const drawing = DRAWINGS[options.string("charset") === "ascii" ? "ascii" : "utf8"];
  const lines =
    subcommand === "graph"
      ? graph(listing, includesBuiltin, options.int("depth") ?? -1, drawing)
      : names.flatMap((name) => explain(listing, name));
  reporter.result(`${lines.join("\n")}\n`);
  return ExitCode.success;
}

/** Bazel's ModExecutor and TextOutputFormatter: a module's dependencies are shown where it is first met, breadth first. */
function graph(
  { root }: ModuleListing,
  includesBuiltin: boolean,
  maxDepth: number,
  drawing: typeof DRAWINGS.utf8,
): string[] {
  const sortKey = (module: ListedModule) => (module === root ? "" : module.name);
  const childrenOf = ({ dependencies }: ListedModule) =>
    dependencies
      .filter(({ isBuiltin }) => includesBuiltin || !isBuiltin)
      .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  const shownUnder = new Map<ListedModule, ListedModule | undefined>([[root, undefined]]);
  for (const module of shownUnder.keys()) {
    for (const child of childrenOf(module)) if (!shownUnder.has(child)) shownUnder.set(child, module);
  }
  const title = (module: ListedModule) =>
    module === root ? `<root> (${root.name}@${root.version || "_"})` : `${module.key} `;

  const lines = [title(root)];
  function draw(path: readonly ListedModule[], indent: string): void {
    const parent = path[path.length - 1];
    const rank = (child: ListedModule) => (path.includes(child) ? 0 : shownUnder.get(child) === parent ? 2 : 1);
    const children = childrenOf(parent).sort((a, b) => rank(a) - rank(b));
    for (const child of children) {
      const isLast = child === children.at(-1);
      lines.push(
        indent + (isLast ? drawing.last : drawing.child) + title(child) + ["(cycle) ", "(*) ", ""][rank(child)],
      );
      if (rank(child) === 2 && path.length !== maxDepth)
        draw([...path, child], indent + (isLast ? "    " : drawing.past));
    }
  }
  draw([root], "");
  return [...lines, ""];
}

function explain({ modules, requests }: ModuleListing, written: string): string[] {
  const name = written.replace(/^@+|[@+].*$/g, "");
  const module = modules.find((other) => other.name === name);
  const asks = requests.filter((request) => request.name === name);
  if (!module && asks.length === 0) {
    const known = modules.map((other) => other.name);
    throw usageError(`module ${name} does not exist in the dependency graph${didYouMean(name, known)}`);
  }
  const byVersion = [...groupBy(asks, ({ version }) => version)].sort(([a], [b]) => compareVersions(b, a));
  const width = Math.max(0, ...byVersion.map(([version]) => (version || "_").length));
  const rows = byVersion.flatMap(([version, group]) =>
    group.map(({ by, isUsed, isMinimum }, index) => {
      const notes = [isMinimum && "as a minimum", !isUsed && "which is not selected"].filter(Boolean);
      return `    ${(index === 0 ? version || "_" : "").padEnd(width)}  ${[by, ...notes].join(", ")}`;
    }),
  );
  const heading = module
    ? [`${module.key} is selected: ${module.reason}.`, `  Needed through: ${module.chain.join(" -> ")}`]
    : [`${name} is not in the graph: nothing that is selected depends on it.`];
  return [...heading, ...(rows.length > 0 ? ["  Asked for by:", ...rows] : []), ""];
}
