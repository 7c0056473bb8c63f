import { checkItems, type Environment, joinPath, type SourceTree } from "@rulesim/model";
import { builtin, RulesimError, type Value } from "@rulesim/starlark";
import { inResolution, runDeclarations } from "./evaluate";

/** Canonical repository names. */
export interface VendorFile {
  readonly pinned: ReadonlySet<string>;
  readonly ignored: ReadonlySet<string>;
}

/** What the VENDOR.bazel of a vendor folder says, if there are both (VendorFileGlobals). */
export function readVendorFile(environment: Environment, files: SourceTree, folder: string | undefined): VendorFile {
  const result = { pinned: new Set<string>(), ignored: new Set<string>() };
  const file = folder && joinPath(folder, "VENDOR.bazel");
  const text = file && files.readText(file);
  if (!text) return result;
  const collect = (name: string, into: Set<string>): [string, Value] => [
    name,
    builtin(name, "*args", (repos: string[]) => {
      for (const repo of checkItems(repos, "string", "args")) {
        if (!repo.startsWith("@@")) throw new RulesimError("the canonical repository name must start with `@@`");
        into.add(repo.slice(2));
      }
    }),
  ];
  const globals = new Map([collect("pin", result.pinned), collect("ignore", result.ignored)]);
  inResolution(environment, () => runDeclarations(environment, { file, text }, globals));
  return result;
}
