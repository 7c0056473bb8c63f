import { amend, asRulesimError, joinPath } from "@rulesim/model";
import { moduleFailure } from "./failures";
import { injectRepositories } from "./files/extension-directives";
import { ModuleFile } from "./files/module-file";
import { readModuleFile } from "./files/read-module-file";
import { checkGraph } from "./graph-checks";
import type { Host } from "./host";
import { fetchAdvice } from "./options";
import { workspaceMarker } from "./outside/cache-layout";
import { needsOf } from "./outside/lacks";
import { Resolution } from "./resolution";
import { Selection } from "./selection/selection";
import { LocalModules } from "./sources/local-modules";

/** The workspace's module graph, checked. */
export function resolve(host: Host): Resolution {
  try {
    const resolution = chooseResolution(host, readRootFile(host));
    checkGraph(host, resolution);
    return resolution;
  } catch (thrown) {
    throw moduleFailure(thrown, "graph");
  }
}

function readRootFile({ environment, files, options }: Host): ModuleFile {
  const reading = { countsDev: !options.ignoreDevDependency, showsPrints: true };
  const file = readModuleFile(environment, { root: options.root, files }, reading) ?? new ModuleFile();
  if (reading.countsDev) injectRepositories(file, options.injectRepository ?? new Map());
  return file;
}

/**
 * Selects versions where that is asked for, and where this workspace has been fetched for. Otherwise what is on disk
 * is used as it is, and selection is tried only for a workspace that lacks a module and has no folder to look in.
 */
function chooseResolution(host: Host, root: ModuleFile): Resolution {
  const { files, options, sources } = host;
  const local = new LocalModules(host, root);
  const selected = () => new Resolution(host, root, new Selection(host, local, root));
  const selectedIfFetched = () => {
    try {
      return selected();
    } catch (thrown) {
      // That a file was not found when last asked for is no verdict either.
      const error = asRulesimError(thrown);
      if (error.kind === "unsupported" || needsOf(error).length > 0) return undefined;
      throw thrown;
    }
  };
  if (options.mustSelect) return withAdvice(host, selected);

  const marker = options.cacheDir && joinPath(options.cacheDir, workspaceMarker(options.root, sources.vendorDir));
  if (marker && files.readText(marker) !== undefined) return selectedIfFetched() ?? new Resolution(host, root, local);
  const onDisk = new Resolution(host, root, local);
  return (onDisk.missing.length > 0 && sources.stores.length === 0 && selectedIfFetched()) || onDisk;
}

function withAdvice({ options }: Host, body: () => Resolution): Resolution {
  try {
    return body();
  } catch (thrown) {
    const error = amend(asRulesimError(thrown), {});
    if (error.kind === "unsupported" && error.cause) error.hint ??= fetchAdvice(options);
    throw error;
  }
}
