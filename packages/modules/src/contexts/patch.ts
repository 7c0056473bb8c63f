import { joinPath, unsupported } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { applyPatch, parsePatch, type StructuredPatch } from "diff";
import type { Sandbox } from "./sandbox";

/** Applies a unified diff to a sandbox's own files, after dropping `strip` folders from each of its paths. */
export function patchTree(sandbox: Sandbox, patchFile: string, strip: number): void {
  const fail = (problem: string) => new RulesimError(`Error applying patch ${patchFile}: ${problem}`);
  const text = sandbox.read(patchFile);
  if (/^(?:rename|copy) from |^GIT binary patch/m.test(text)) throw unsupported("patches that rename or copy files");
  const locate = (name: string | undefined) =>
    name === undefined || name === "/dev/null"
      ? undefined
      : sandbox.resolveOwn(joinPath(".", name.split("/").slice(strip).join("/")));

  let patches: StructuredPatch[];
  try {
    patches = parsePatch(text);
  } catch (error) {
    throw fail((error as Error).message);
  }
  for (const patch of patches.filter(({ hunks }) => hunks.length > 0)) {
    const [before, after] = [locate(patch.oldFileName), locate(patch.newFileName)];
    const existing = [before, after].find((path) => path !== undefined && sandbox.kind(path) === "file");
    const path = existing ?? after;
    if (path === undefined) throw fail(`cannot find the file to patch, ${patch.oldFileName}`);
    const patched = applyPatch(existing ? sandbox.read(existing) : "", patch);
    if (patched === false) throw fail(`could not apply patch due to CONTENT_DOES_NOT_MATCH_TARGET in ${path}`);
    if (after === undefined) sandbox.tree.remove(path);
    else sandbox.tree.write(path, patched);
  }
}
