import { FindingsFile, StoredFindings } from "@rulesim/cache";
import { joinPath } from "@rulesim/model";
import { cacheLayout } from "@rulesim/modules";
import { inspection } from "@rulesim/starlark";
import { cacheFolder, type EngineOptions } from "@rulesim/workspace";
import type { Command } from "./command";

/** Runs `body` with the engine option that keeps findings between runs, where the command allows that. */
export async function withLoadingCache<T>(
  { io, options, root }: Command,
  body: (extra: Pick<EngineOptions, "findings">) => Promise<T>,
): Promise<T> {
  const folder = cacheFolder(io.env);
  // A debugger or a profile must see all the work, and a bundle is not among the files that are tracked.
  const isUnwanted = options.bool("loading_cache") === false || inspection.inspector || options.string("bundle");
  if (!folder || !io.build || isUnwanted) return body({});
  const file = new FindingsFile(joinPath(folder, cacheLayout.FINDINGS), `${io.build} ${root}`);
  try {
    return await body({
      findings: (files, tracker, settings) => new StoredFindings(file, files, tracker, () => describe(settings)),
    });
  } finally {
    file.save();
  }
}

/** Every option that is data, so that one added later cannot be forgotten. Two of them only word messages or labels. */
function describe({ fetchAdvice, workingDirectory, loadTypeScript, ...settings }: EngineOptions): string {
  const withEntries = (_: string, value: unknown) =>
    value instanceof Map || value instanceof Set ? [...value] : value;
  return JSON.stringify({ ...settings, typescript: loadTypeScript !== undefined }, withEntries);
}
