import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import type { ActionFactory, Ctx, Evaluation } from "@rulesim/analysis";
import { baseName, Depset, type File, joinPath, normalizePath, parentPath } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { type Functions, positional } from "../../support/functions";
import { SHARED_LIBRARY } from "../file-types";

// SolibSymlinkAction.

const MAX_FILENAME_LENGTH = 255;
const ESCAPES: Readonly<Record<string, string>> = { _: "_U", "/": "_S", "\\": "_B", ":": "_C", "@": "_A" };

const escaped = (path: string) => path.replace(/[_/\\:@]/g, (character) => ESCAPES[character]);

function shortened(name: string): string {
  if (name.length <= MAX_FILENAME_LENGTH) return name;
  return bytesToHex(sha256(utf8ToBytes(name))) + (/\.[^.]+$/.exec(name)?.[0] ?? "");
}

function soname({ configuration }: Evaluation, path: string, preservesName: boolean): string {
  if (preservesName) return baseName(path);
  const transitionHash = /ST-[^/]*/.exec(configuration.binDir.path);
  return `lib${transitionHash ? `${transitionHash[0]}_` : ""}${escaped(path)}`;
}

function mangledPath(evaluation: Evaluation, library: File, preservesName: boolean, namesConsumer: boolean): string {
  const path = library.prettyPath;
  const consumer = namesConsumer ? `${escaped(`_${evaluation.target.label.toString()}`)}__` : "";
  const name = soname(evaluation, path, preservesName);
  return preservesName
    ? joinPath(shortened(consumer + escaped(`_${parentPath(path)}`)), name)
    : shortened(consumer + name);
}

function linkTo({ outputs }: Evaluation, library: File, directory: string, path: string): File {
  if (!SHARED_LIBRARY.test(library.basename)) {
    throw new RulesimError(`Library '${library.basename}' does not match expected filetype`);
  }
  if (library.rootRelativePath.startsWith("_solib_")) {
    throw new RulesimError(`Library '${library.rootRelativePath}' is already a symlink in the _solib directory`);
  }
  const link = outputs.declareAt(normalizePath(joinPath(directory, path)), "file");
  outputs.register({ mnemonic: "SolibSymlink", inputs: Depset.of([library]), outputs: [link] });
  return link;
}

export const SYMLINK_FUNCTIONS: Functions = {
  dynamic_library_symlink: positional(
    "actions: actions, library: File, solib_directory: string, preserve_name: bool, prefix_consumer: bool, /",
    ({ evaluation }: ActionFactory, library: File, directory: string, preservesName: boolean, namesConsumer: boolean) =>
      linkTo(evaluation, library, directory, mangledPath(evaluation, library, preservesName, namesConsumer)),
  ),
  dynamic_library_symlink2: positional(
    "actions: actions, library: File, solib_directory: string, path: string, /",
    ({ evaluation }: ActionFactory, library: File, directory: string, path: string) =>
      linkTo(evaluation, library, directory, path),
  ),
  dynamic_library_soname: positional(
    "actions: actions, path: string, preserve_name: bool, /",
    ({ evaluation }: ActionFactory, path: string, preservesName: boolean) =>
      soname(evaluation, normalizePath(path), preservesName),
  ),
  solib_symlink_action: positional(
    "*, ctx: ctx, artifact: File, solib_directory: string, runtime_solib_dir_base: string",
    (ctx: Ctx, library: File, _directory: string, runtimeDirectory: string) =>
      linkTo(ctx.live("actions"), library, runtimeDirectory, library.basename),
  ),
  absolute_symlink: positional(
    "*, ctx: ctx|subrule_ctx, output: File, target_path: string, progress_message: string",
    ({ actions }: { actions: ActionFactory }, output: File, path: string, progressMessage: string) => {
      if (!path.startsWith("/")) throw new RulesimError(`'${path}' is not an absolute path`);
      actions.evaluation.outputs.register({ mnemonic: "Symlink", outputs: [output], progressMessage });
    },
  ),
};
