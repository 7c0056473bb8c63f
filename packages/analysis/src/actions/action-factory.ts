import {
  type Actions,
  checkedEntries,
  Depset,
  type ExpandTemplateOptions,
  File,
  type FileKind,
  type Items,
  joinPath,
  normalizePath,
  Parameters,
  type RunOptions,
  type RunShellOptions,
  type SymlinkOptions,
  toDepset,
  type WriteOptions,
} from "@rulesim/model";
import { RulesimError, typeName } from "@rulesim/starlark";
import type { Evaluation } from "../context/evaluation";
import { CommandLine } from "./args";
import { checkMnemonic, executionRequirementsOf, isFilesToRun, spawnParts } from "./spawn";
import { ComputedSubstitutions, type Substitution } from "./template-dict";

const SPAWN =
  "inputs?: sequence|depset, tools?: sequence|depset, arguments?: sequence, mnemonic?: string|NoneType, " +
  "progress_message?: string|NoneType, use_default_shell_env?: bool, env?: dict|NoneType, " +
  "execution_requirements?: dict|NoneType, input_manifests?: sequence|NoneType, exec_group?: string|NoneType, " +
  "shadowed_action?: Action|NoneType, resource_set?: callable|NoneType, toolchain?: Label|string|NoneType";

export const ACTION_PARAMETERS = {
  run: new Parameters<RunOptions>(
    "run",
    `*, outputs: sequence, executable: File|string|FilesToRunProvider, unused_inputs_list?: File|NoneType, ${SPAWN}`,
  ),
  runShell: new Parameters<RunShellOptions>("run_shell", `*, outputs: sequence, command: string, ${SPAWN}`),
  write: new Parameters<WriteOptions>(
    "write",
    "output: File, content: string|Args, is_executable?: bool, *, mnemonic?: string|NoneType, execution_requirements?: dict|NoneType",
  ),
  expandTemplate: new Parameters<ExpandTemplateOptions>(
    "expand_template",
    "*, template: File, output: File, substitutions?: dict, is_executable?: bool, computed_substitutions?: TemplateDict",
  ),
  symlink: new Parameters<SymlinkOptions>(
    "symlink",
    "*, output: File, target_file?: File|NoneType, target_path?: string|NoneType, is_executable?: bool, " +
      "progress_message?: string|NoneType, use_exec_root_for_source?: bool",
  ),
  doNothing: new Parameters<{ mnemonic: string; inputs?: Items<File> }>(
    "do_nothing",
    "*, mnemonic: string, inputs?: sequence|depset",
  ),
};

const SIBLING = new Parameters<{ sibling?: File }>("declare_file", "sibling?: File|NoneType");
const SHELL = "/bin/bash";

/** `ctx.actions`. */
export class ActionFactory implements Actions {
  constructor(readonly evaluation: Evaluation) {}

  declareFile(filename: string, options?: { sibling?: File }): File {
    return this.declare(filename, "file", options && SIBLING.check(options).sibling);
  }

  declareDirectory(filename: string, options?: { sibling?: File }): File {
    return this.declare(filename, "directory", options && SIBLING.check(options).sibling);
  }

  declareSymlink(filename: string, options?: { sibling?: File }): File {
    return this.declare(filename, "symlink", options && SIBLING.check(options).sibling);
  }

  declare(filename: string, kind: FileKind, sibling: File | undefined): File {
    if (typeof filename !== "string") {
      throw new RulesimError(
        `in call to declare_${kind}(), parameter 'filename' got value of type '${typeName(filename)}', want 'string'`,
      );
    }
    return this.live("actions.declare_file").outputs.declare(filename, kind, sibling);
  }

  args(): CommandLine {
    return new CommandLine(this.live("actions.args"));
  }

  templateDict(): ComputedSubstitutions {
    return new ComputedSubstitutions(this.live("actions.template_dict").deferredScope);
  }

  run(given: RunOptions): void {
    this.runChecked(ACTION_PARAMETERS.run.check(given));
  }

  runChecked(options: RunOptions): void {
    const evaluation = this.live("actions.run");
    const { executable } = options;
    const program = isFilesToRun(executable) ? executable.executable : executable;
    if (program === null) throw new RulesimError("the target given as 'executable' has no executable");
    const isPath = typeof program === "string";
    const path = isPath ? normalizePath(program) : program.path;
    evaluation.outputs.register(spawnParts(evaluation, options, [path], isPath ? undefined : executable));
  }

  runShell(given: RunShellOptions): void {
    this.runShellChecked(ACTION_PARAMETERS.runShell.check(given));
  }

  runShellChecked(options: RunShellOptions): void {
    const evaluation = this.live("actions.run_shell");
    // The empty word is $0, so that the first argument is $1.
    const program = options.arguments?.length ? [SHELL, "-c", options.command, ""] : [SHELL, "-c", options.command];
    evaluation.outputs.register(spawnParts(evaluation, options, program));
  }

  write(first: WriteOptions | File, text?: WriteOptions["content"], rest?: Partial<WriteOptions>): void {
    const evaluation = this.live("actions.write");
    const given = first instanceof File ? ({ ...rest, output: first, content: text } as WriteOptions) : first;
    const {
      output,
      content,
      isExecutable,
      mnemonic = "FileWrite",
      executionRequirements,
    } = ACTION_PARAMETERS.write.check(given);
    const args = content instanceof CommandLine ? content.snapshot() : undefined;
    evaluation.outputs.register({
      mnemonic: checkMnemonic(mnemonic),
      outputs: [output],
      content: args ? () => args.toFileContent() : (content as string),
      isExecutable,
      executionRequirements: executionRequirements && executionRequirementsOf(evaluation, executionRequirements),
    });
  }

  expandTemplate(given: ExpandTemplateOptions): void {
    const { outputs, analysis } = this.live("actions.expand_template");
    const { template, output, isExecutable, ...options } = ACTION_PARAMETERS.expandTemplate.check(given);
    const substitutions: Substitution[] = [
      ...checkedEntries(options.substitutions, "string", "substitutions").map(([key, value]): Substitution => [
        key,
        () => value,
      ]),
      ...((options.computedSubstitutions as ComputedSubstitutions | undefined)?.entries ?? []),
    ];
    const keys = new Set<string>();
    const repeated = substitutions.find(([key]) => keys.size === keys.add(key).size);
    if (repeated) throw new RulesimError(`Multiple entries with same key: ${repeated[0]}`);
    const content = () => {
      // A generated template does not exist until something runs.
      if (!template.isSource) return null;
      const { root, files } = analysis.loader.repositories.get(template.owner.repoName);
      const text = files.readText(joinPath(root, joinPath(template.owner.package, template.owner.name)));
      if (text === undefined) throw new RulesimError(`missing input file '${template.owner.toString()}'`);
      return substitutions.reduce(
        (filled, [key, value]) => (key === "" ? filled : filled.split(key).join(value())),
        text,
      );
    };
    const inputs = Depset.of([template]);
    outputs.register({
      mnemonic: "TemplateExpand",
      inputs,
      outputs: [output],
      template,
      substitutions,
      content,
      isExecutable,
    });
  }

  symlink(given: SymlinkOptions): void {
    const { outputs } = this.live("actions.symlink");
    const { output, targetFile, targetPath, isExecutable, progressMessage } = ACTION_PARAMETERS.symlink.check(given);
    const problem = symlinkProblem({ output, targetFile, targetPath, isExecutable });
    if (problem) throw new RulesimError(problem);
    outputs.register({
      mnemonic: targetFile ? (isExecutable ? "ExecutableSymlink" : "Symlink") : "UnresolvedSymlink",
      inputs: targetFile && Depset.of([targetFile]),
      outputs: [output],
      targetPath,
      isExecutable,
      progressMessage: progressMessage ?? "Creating symlink %{output}",
    });
  }

  doNothing(given: { mnemonic: string; inputs?: Items<File> }): void {
    const { outputs, target } = this.live("actions.do_nothing");
    const { mnemonic, inputs } = ACTION_PARAMETERS.doNothing.check(given);
    const output = outputs.declare(`${target.label.name}.extra_action_dummy`, "file");
    outputs.register({ mnemonic, inputs: toDepset(inputs, "File", "inputs"), outputs: [output] });
  }

  private live(member: string): Evaluation {
    this.evaluation.checkNotExpired(member);
    return this.evaluation;
  }
}

function symlinkProblem({ output, targetFile, targetPath, isExecutable }: SymlinkOptions): string | undefined {
  if ((targetFile === undefined) === (targetPath === undefined))
    return 'Exactly one of "target_file" and "target_path" is required';
  if (!(targetFile instanceof File)) {
    if (isExecutable) return '"is_executable" cannot be True when using "target_path"';
    if (output.isSymlink) return undefined;
    return 'symlink() with "target_path" param requires that "output" be declared as a symlink, not a file or directory (did you mean to use declare_symlink()?)';
  }
  if (output.isSymlink) {
    return 'symlink() with "target_file" param requires that "output" be declared as a file or directory, not a symlink (did you mean to use declare_file() or declare_directory()?)';
  }
  if (output.isDirectory !== targetFile.isDirectory) {
    const kind = targetFile.isDirectory ? "directory" : "file";
    return `symlink() with "target_file" ${kind} param requires that "output" be declared as a ${kind} (did you mean to use declare_${kind}()?)`;
  }
  return isExecutable && output.isDirectory
    ? 'symlink() with "output" directory param cannot be executable'
    : undefined;
}
