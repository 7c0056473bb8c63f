import { amend, asRulesimError, joinPath, unsupported } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { GeneratedTree } from "../contexts/generated-tree";
import { layOut, type Layout } from "../contexts/lay-out";
import { applyPatch } from "../contexts/patch";
import { type Content, type Host, virtualRoot } from "../host";
import { lackError, refusalError } from "../outside/lacks";
import { type Checkout, type Download, isRefusal, type Need, type Supplied } from "../outside/outside";
import { withoutCredentials } from "../outside/urls";

/** Patches in the main repository, by their paths from its root. */
export interface LocalPatches {
  readonly patches: readonly string[];
  readonly patchStrip: number;
}

/** How a module's sources are made, in the order of its fields. It is what `http_archive` or `git_repository` does. */
export interface Recipe extends Partial<LocalPatches> {
  readonly base: Download | Checkout;
  readonly layout: Layout;
  readonly overlay?: ReadonlyMap<string, Download>;
  readonly remotePatches?: readonly Download[];
  readonly remotePatchStrip?: number;
  /** Texts that replace whatever is at their paths. */
  readonly written?: ReadonlyMap<string, string>;
  readonly runsPrograms?: boolean;
}

/** Makes a module's sources in memory, from what has been fetched. */
export function assemble(host: Host, repo: string, recipe: Recipe): Content {
  const { base, layout, overlay = new Map<string, Download>(), remotePatches = [] } = recipe;
  if (recipe.runsPrograms) throw unsupported("running processes, as patch_cmds and patch_tool do");
  const supplied = supplyAll(host, [base, ...overlay.values(), ...remotePatches]);
  const tree = new GeneratedTree(virtualRoot(repo));
  layOut(tree, supplied(base), layout);
  for (const [path, download] of overlay) tree.put(tree.ownPath(path), supplied(download));
  for (const download of remotePatches) {
    const { files, path } = supplied(download);
    const patch = { name: withoutCredentials(download.urls[0]), text: files.readText(path) ?? "" };
    applyPatch(tree, patch, recipe.remotePatchStrip ?? 0);
  }
  for (const [path, text] of recipe.written ?? []) tree.write(tree.ownPath(path), text);
  for (const path of recipe.patches ?? []) applyPatch(tree, readInRoot(host, path), recipe.patchStrip ?? 0);
  return host.mount(tree);
}

/** A registry's MODULE.bazel, after the parts of an override's patches that concern it. */
export function patchedModuleFile(host: Host, text: string, { patches, patchStrip }: LocalPatches): string {
  const tree = new GeneratedTree("/module");
  const file = tree.ownPath("MODULE.bazel");
  tree.write(file, text);
  try {
    for (const path of patches) applyPatch(tree, readInRoot(host, path), patchStrip, file);
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: "error applying single_version_override patches to module file: " });
  }
  return tree.readFile(file) ?? "";
}

export function readInRoot({ files, options }: Host, name: string): { name: string; text: string } {
  const text = files.readText(joinPath(options.root, name));
  if (text === undefined) throw new RulesimError(`cannot read ${name}: it is a directory or doesn't exist`);
  return { name, text };
}

/** Asks for all at once, so that what is lacking can be fetched side by side. */
function supplyAll(host: Host, needs: readonly Need[]): (need: Need) => Supplied {
  const supplied = new Map<Need, Supplied>();
  for (const need of needs) {
    const answer = host.outside.supply(need, undefined);
    if (answer && isRefusal(answer)) throw refusalError(need, answer);
    if (answer) supplied.set(need, answer);
  }
  const lacking = needs.filter((need) => !supplied.has(need));
  if (lacking.length > 0) throw lackError(lacking);
  return (need) => supplied.get(need) as Supplied;
}
