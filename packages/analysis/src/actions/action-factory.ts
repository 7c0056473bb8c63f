import {
  type Actions,
  checkedEntries,
  checkItems,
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
import { firstRepeat, RulesimError, typeName } from "@rulesim/starlark";
import type { Evaluation } from "../context/evaluation";
import type { SubruleCtx } from "../context/subrule-context";
import { CommandLine } from "./args";
import { executionRequirementsOf } from "./execution-info";
import { shellOf } from "./execution-system";
import { scriptIfTooLong } from "./shell-command";
import { isFilesToRun, spawnParts } from "./spawn";
import { SYMLINK_PARAMETERS, symlinkParts } from "./symlink";
import { ComputedSubstitutions, type Substitution } from "./template-dict";

const SPAWN =
  "inputs?: sequence|depset, tools?: sequence|depset, arguments?: sequence, mnemonic?: string|NoneType, " +
  "progress_message?: string|NoneType, use_default_shell_env?: bool, env?: dict|NoneType, " +
  "execution_requirements?: dict|NoneType, input_manifests?: sequence|NoneType, exec_group?: string|NoneType, " +
  "shadowed_action?: Action, resource_set?: callable|NoneType, toolchain?: Label|string|NoneType";

/** Starlark's command may also be a list, under a flag. */
type StarlarkRunShellOptions = Omit<RunShellOptions, "command"> & { command: string | readonly string[] };

export const ACTION_PARAMETERS = {
  run: new Parameters<RunOptions>(
    "run",
    `*, outputs: sequence, executable: File|string|FilesToRunProvider, unused_inputs_list?: File|NoneType, ${SPAWN}`,
  ),
  runShell: new Parameters<StarlarkRunShellOptions>(
    "run_shell",
    `*, outputs: sequence, command: string|sequence, ${SPAWN}`,
  ),
  write: new Parameters<WriteOptions>(
    "write",
    "output: File, content: string|Args, is_executable?: bool, *, mnemonic?: string|NoneType, execution_requirements?: dict|NoneType",
  ),
  expandTemplate: new Parameters<ExpandTemplateOptions>(
    "expand_template",
    "*, template: File, output: File, substitutions?: dict, is_executable?: bool, computed_substitutions?: TemplateDict",
  ),
  symlink: SYMLINK_PARAMETERS,
  doNothing: new Parameters<{ mnemonic: string; inputs?: Items<File> }>(
    "do_nothing",
    "*, mnemonic: string, inputs?: sequence|depset",
  ),
};

const SIBLING = new Parameters<{ sibling?: File }>("declare_file", "sibling?: File|NoneType");

/** `ctx.actions`. */
export class ActionFactory implements Actions {
  private shellCommands = 0;

  constructor(
    readonly evaluation: Evaluation,
    /** The subrule that it belongs to, if not the rule itself. */
    private readonly subrule?: SubruleCtx,
  ) {}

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
    const { outputs, configuration } = this.live(`actions.declare_${kind}`);
    if (kind === "symlink" && configuration.option("allow_unresolved_symlinks") === false) {
      throw new RulesimError(
        "actions.declare_symlink() is not allowed; use the --allow_unresolved_symlinks command line option",
      );
    }
    return outputs.declare(filename, kind, sibling);
  }

  args(): CommandLine {
    return new CommandLine(this.live("actions.args"));
  }

  templateDict(): ComputedSubstitutions {
    return new ComputedSubstitutions(this.live("actions.template_dict").deferredScope);
  }

  run(given: RunOptions): void {
    this.runChecked({ ...ACTION_PARAMETERS.run.check(given), toolchain: given.toolchain });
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
    this.runShellChecked({ ...ACTION_PARAMETERS.runShell.check(given), toolchain: given.toolchain });
  }

  runShellChecked(options: StarlarkRunShellOptions): void {
    const evaluation = this.live("actions.run_shell");
    const { command } = options;
    if (typeof command !== "string") {
      return evaluation.outputs.register(spawnParts(evaluation, options, legacyCommand(evaluation, command, options)));
    }
    const script = scriptIfTooLong(evaluation, command, `.run_shell_${this.shellCommands++}.sh`);
    const program = [shellOf(evaluation, options.execGroup), "-c", script?.path ?? command];
    // The empty word is $0, so that the first argument is $1.
    if (options.arguments?.length) program.push("");
    const inputs = script && Depset.of([script], [toDepset(options.inputs, "File", "inputs")]);
    evaluation.outputs.register(spawnParts(evaluation, inputs ? { ...options, inputs } : options, program));
  }

  write(first: WriteOptions | File, text?: WriteOptions["content"], rest?: Partial<WriteOptions>): void {
    const evaluation = this.live("actions.write");
    const given = first instanceof File ? ({ ...rest, output: first, content: text } as WriteOptions) : first;
    const { output, content, isExecutable, mnemonic = "FileWrite", ...options } = ACTION_PARAMETERS.write.check(given);
    const executionRequirements =
      options.executionRequirements && executionRequirementsOf(evaluation, mnemonic, options.executionRequirements);
    const parts = { mnemonic, outputs: [output], content: content as string, isExecutable, executionRequirements };
    if (!(content instanceof CommandLine)) return evaluation.outputs.register(parts);
    const args = content.snapshot();
    const inputs = Depset.of(args.directories());
    evaluation.outputs.register({
      ...parts,
      inputs,
      content: () => (inputs.isEmpty ? args.toFileContent() : null),
      isExecutable: isExecutable && evaluation.environment.bazel.analysis.writesExecutableArgs,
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
    const repeated = firstRepeat(substitutions.map(([key]) => key));
    if (repeated !== undefined) throw new RulesimError(`Multiple entries with same key: ${repeated}`);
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
    this.live("actions.symlink").outputs.register(symlinkParts(given));
  }

  doNothing(given: { mnemonic: string; inputs?: Items<File> }): void {
    const { outputs, target } = this.live("actions.do_nothing");
    const { mnemonic, inputs } = ACTION_PARAMETERS.doNothing.check(given);
    const output = outputs.declare(`${target.label.name}.extra_action_dummy`, "file");
    outputs.register({ mnemonic, inputs: toDepset(inputs, "File", "inputs"), outputs: [output] });
  }

  /** The state behind it, after checking that it may be used now. */
  live(member: string): Evaluation {
    return this.subrule ? this.subrule.live(member) : this.evaluation.live(member);
  }
}

function legacyCommand({ environment }: Evaluation, words: readonly string[], options: StarlarkRunShellOptions) {
  if (environment.bazel.analysis.flags.incompatible_run_shell_command_string) {
    throw new RulesimError(
      "'command' must be of type string. passing a sequence of strings as 'command' is deprecated. " +
        "To temporarily disable this check, set --incompatible_run_shell_command_string=false.",
    );
  }
  if (options.arguments?.length)
    throw new RulesimError("'arguments' must be empty if 'command' is a sequence of strings");
  return checkItems(words, "string", "command");
}
