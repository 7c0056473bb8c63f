// What module files, extensions and repository rules gave in an earlier run, so that they need not run again.
import { pathWithin } from "@rulesim/model";
import { GeneratedTree, type StoredNode } from "./contexts/generated-tree";
import type { ModuleFile, Requirements } from "./files/module-file";
import { readRegistryModuleFile } from "./files/read-module-file";
import { type Host, VIRTUAL_EXTERNAL, virtualRoot } from "./host";
import type { Extension } from "./resolution";

/** A registry's MODULE.bazel. Most versions that are asked for are not selected, and are never needed whole. */
export function recalledModuleFile(
  { environment }: Host,
  source: { readonly file: string; readonly text: string },
): { file: Requirements; wholeFile(): ModuleFile } {
  const { findings } = environment;
  let whole: ModuleFile | undefined;
  const wholeFile = () => (whole ??= readRegistryModuleFile(environment, source));
  if (!findings) return { file: wholeFile(), wholeFile };
  const key = `module ${source.file} ${findings.digest(source.text)}`;
  return { file: findings.recall<Requirements>(key) ?? findings.record(key, wholeFile, requirementsOf), wholeFile };
}

function requirementsOf({ name, version, compatibilityLevel, dependencies, minimums }: ModuleFile): Requirements {
  return { name, version, compatibilityLevel, dependencies, minimums };
}

/** The names of an extension's repositories. */
export function recalledNames({ environment }: Host, { prefix }: Extension, run: () => string[]): readonly string[] {
  const { findings } = environment;
  const key = `extension ${prefix}`;
  return findings ? (findings.recall<string[]>(key) ?? findings.record(key, run, (names) => names)) : run();
}

/** The files of a generated repository. */
export function recalledTree(host: Host, canonicalName: string, generate: () => GeneratedTree): GeneratedTree {
  const { findings } = host.environment;
  if (!findings) return generate();
  const key = `repository ${canonicalName}`;
  const filesAt = (path: string) =>
    pathWithin(VIRTUAL_EXTERNAL, path) === undefined ? host.files : host.treeHolding(path);
  const stored = findings.recall<StoredNode>(key);
  if (stored !== undefined) return GeneratedTree.fromStored(virtualRoot(canonicalName), stored, filesAt);
  return findings.record(key, generate, (tree) => tree.toStored(filesAt));
}
