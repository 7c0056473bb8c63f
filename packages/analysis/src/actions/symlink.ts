import { checkPrivateApi, Depset, type File, Parameters, type SymlinkOptions } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { ActionParts } from "./action";

export const SYMLINK_PARAMETERS = new Parameters<SymlinkOptions & { useExecRootForSource?: unknown }>(
  "symlink",
  "*, output: File, target_file?: File|NoneType, target_path?: string|NoneType, target_type?: string|NoneType, " +
    "is_executable?: bool, progress_message?: string|NoneType, use_exec_root_for_source?",
);

/** `ctx.actions.symlink()`. */
export function symlinkParts(given: SymlinkOptions): ActionParts {
  const options = SYMLINK_PARAMETERS.check(given);
  const { output, targetFile, targetPath, isExecutable, progressMessage } = options;
  if ("useExecRootForSource" in given) checkPrivateApi();
  if ((targetFile === undefined) === (targetPath === undefined))
    throw new RulesimError('Exactly one of "target_file" or "target_path" is required');
  const problem = targetFile ? fileLinkProblem(options, targetFile) : pathLinkProblem(options);
  if (problem) throw new RulesimError(problem);
  return {
    mnemonic: targetFile ? (isExecutable ? "ExecutableSymlink" : "Symlink") : "UnresolvedSymlink",
    inputs: targetFile && Depset.of([targetFile]),
    outputs: [output],
    targetPath,
    isExecutable,
    progressMessage: progressMessage ?? "Creating symlink %{output}",
  };
}

function fileLinkProblem({ output, targetType, isExecutable }: SymlinkOptions, targetFile: File): string | undefined {
  if (targetType !== undefined) return '"target_type" cannot be used with "target_file"';
  if (output.isSymlink) {
    return (
      'symlink() with "target_file" param requires that "output" be declared as a file or directory, not a symlink ' +
      "(did you mean to use declare_file() or declare_directory() instead of declare_symlink()?)"
    );
  }
  if (output.isDirectory !== targetFile.isDirectory) {
    const kind = targetFile.isDirectory ? "directory" : "file";
    return (
      `symlink() with "target_file" ${kind} param requires that "output" be declared as a ${kind} ` +
      `(did you mean to use declare_${kind}() instead of declare_${output.kind}()?)`
    );
  }
  if (isExecutable && output.isDirectory) return 'symlink() with "output" directory param cannot be executable';
  return undefined;
}

function pathLinkProblem({ output, targetType = "file", isExecutable }: SymlinkOptions): string | undefined {
  if (!output.isSymlink) {
    return (
      'symlink() with "target_path" param requires that "output" be declared as a symlink, not a file or directory ' +
      "(did you mean to use declare_symlink() instead of declare_file() or declare_directory()?)"
    );
  }
  if (isExecutable) return '"is_executable" cannot be True when using "target_path"';
  if (!["file", "directory"].includes(targetType)) return '"target_type" must be one of "file" or "directory"';
  return undefined;
}
