import {
  type Action,
  asRulesimError,
  DEFAULT_EXEC_GROUP,
  Depset,
  type File,
  type Label,
  type ParamFile,
} from "@rulesim/model";
import { Dict, freeze } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { ResolvedExecGroups } from "../toolchains/exec-groups";
import { applyFormat } from "./argument-vector";
import { CommandLine } from "./args";
import type { Substitution } from "./template-dict";

export type Pairs = readonly (readonly [string, string])[];

/** An action as `aquery` shows it. */
export interface Execution {
  readonly argv: readonly string[] | null;
  readonly env: ReadonlyMap<string, string>;
  readonly inputs: Depset<File>;
}

/** What an action is made of. Whatever is costly is a function, or stays unflattened. */
export interface ActionParts {
  readonly mnemonic: string;
  readonly outputs: readonly File[];
  readonly inputs?: Depset<File>;
  readonly tools?: Depset<File>;
  /** An action whose inputs this one has too. */
  readonly shadowed?: Action;
  readonly commandLine?: readonly (string | CommandLine)[];
  /** How many words of the command line name the program. They are an `Args` of their own. */
  readonly programLength?: number;
  readonly env?: Pairs;
  /** What execution would use, where that is not what Starlark sees. */
  readonly whenRun?: () => Partial<Execution>;
  readonly executionRequirements?: Pairs;
  readonly content?: string | (() => string | null);
  /** Starlark sees None for its content. */
  readonly hidesContent?: boolean;
  readonly template?: File;
  readonly substitutions?: readonly Substitution[];
  /** What an unresolved symlink points to. */
  readonly targetPath?: string;
  readonly progressMessage?: string;
  readonly isExecutable?: boolean;
  /** In the place of `action 'PROGRESS MESSAGE'`. */
  readonly description?: string;
  readonly execGroup?: string;
  /** False if no other action may write its outputs, not even an equal one. */
  readonly isShareable?: boolean;
  /** It stands for actions that only execution can make, and no rule sees it among a target's. */
  readonly isTemplate?: boolean;
}

/** The rule or aspect that an action belongs to. */
export interface ActionSite {
  readonly configuration: Configuration | undefined;
  readonly execGroups: ResolvedExecGroups | undefined;
}

const frozenDict = (pairs: Pairs = []) => freeze(new Dict(pairs));

export class RegisteredAction implements Action {
  constructor(
    readonly owner: Label,
    readonly parts: ActionParts,
    private readonly site: ActionSite,
  ) {}

  get mnemonic(): string {
    return this.parts.mnemonic;
  }

  get outputFiles(): readonly File[] {
    return this.parts.outputs;
  }

  get outputs(): Depset<File> {
    return Depset.of(this.parts.outputs);
  }

  get inputs(): Depset<File> {
    const { shadowed, inputs, tools } = this.parts;
    const present = [shadowed?.inputs, inputs, tools].filter((files) => files !== undefined);
    return Depset.of([], present);
  }

  get tools(): Depset<File> {
    return this.parts.tools ?? Depset.of([]);
  }

  get argv(): readonly string[] | null {
    const words = this.parts.commandLine?.flatMap((part) => (typeof part === "string" ? part : part.toList()));
    return words ? Object.freeze(words) : null;
  }

  get whenRun(): Execution {
    const { argv = this.argv, env = this.env, inputs = this.inputs } = this.parts.whenRun?.() ?? {};
    return { argv, env, inputs };
  }

  get args(): readonly CommandLine[] | null {
    if (!this.parts.commandLine) return null;
    const runs: (string[] | CommandLine)[] = [];
    for (const [position, part] of this.parts.commandLine.entries()) {
      const last = position === this.parts.programLength ? undefined : runs.at(-1);
      if (typeof part === "string" && Array.isArray(last)) last.push(part);
      else runs.push(typeof part === "string" ? [part] : part);
    }
    return Object.freeze(runs.map((run) => (Array.isArray(run) ? CommandLine.ofWords(run) : run)));
  }

  get env(): ReadonlyMap<string, string> {
    return frozenDict(this.parts.env);
  }

  get executionRequirements(): ReadonlyMap<string, string> {
    return frozenDict(this.parts.executionRequirements);
  }

  get content(): string | null {
    const { content } = this.parts;
    return typeof content === "function" ? content() : (content ?? null);
  }

  get template(): File | undefined {
    return this.parts.template;
  }

  get targetPath(): string | undefined {
    return this.parts.targetPath;
  }

  get substitutions(): ReadonlyMap<string, string> | null {
    const { substitutions } = this.parts;
    return substitutions ? frozenDict(substitutions.map(([key, value]) => [key, value()])) : null;
  }

  get paramFiles(): readonly ParamFile[] {
    return (this.args ?? [])
      .flatMap((args) => (args.paramFile ? [{ args, ...args.paramFile }] : []))
      .map(({ args, argument, always }, position) => {
        const path = `${this.parts.outputs[0].path}-${position}.params`;
        return { argument: applyFormat(argument, path), path, content: args.paramFileContent(), always };
      });
  }

  get progressMessage(): string | null {
    const values: Record<string, () => string | undefined> = {
      label: () => this.owner.toString(),
      input: () => this.inputs.toList().at(0)?.rootRelativePath,
      output: () => this.parts.outputs[0].rootRelativePath,
    };
    return (
      this.parts.progressMessage?.replace(
        /%\{(label|input|output)\}/g,
        (text, name: string) => values[name]() ?? text,
      ) ?? null
    );
  }

  /** As Bazel names it in `aquery` and in `repr()`. */
  get description(): string {
    const suffix = this.site.configuration?.isExec ? " [for tool]" : "";
    const { description } = this.parts;
    if (description) return description;
    if (this.progressMessage !== null) return `action '${this.progressMessage}${suffix}'`;
    const output = this.outputFiles[0].rootRelativePath;
    if (this.template) return `action 'Expanding template ${output}${suffix}'`;
    if (this.parts.content === undefined) return `action '${this.mnemonic} ${output}'`;
    return `action 'Writing ${this.isExecutable ? "script" : "file"} ${output}${suffix}'`;
  }

  get executionPlatform(): Label | null {
    return this.site.execGroups?.get(this.parts.execGroup ?? DEFAULT_EXEC_GROUP).executionPlatform ?? null;
  }

  /** Its requirements, over the `exec_properties` of its platform and its target. */
  get executionInfo(): ReadonlyMap<string, string> {
    const properties = this.site.execGroups?.execProperties(this.parts.execGroup ?? DEFAULT_EXEC_GROUP) ?? [];
    return new Map([...properties, ...this.executionRequirements]);
  }

  get isExecutable(): boolean {
    return this.parts.isExecutable ?? false;
  }

  /** Two actions may write one file only if they would do the same thing. */
  isSameAs(other: RegisteredAction): boolean {
    if (this === other) return true;
    if (this.parts.isShareable === false || other.parts.isShareable === false) return false;
    return this.fingerprint() === other.fingerprint();
  }

  private fingerprint(): string {
    const paths = (files: Depset<File>) => files.toList().map((file) => file.path);
    return JSON.stringify([this.mnemonic, this.key(), paths(this.inputs), paths(this.outputs)]);
  }

  /** As in Bazel, all actions whose arguments cannot be expanded have one key: that error is execution's to report. */
  private key(): unknown {
    try {
      const { isExecutable, targetPath, argv } = this;
      const text = this.template ? [...(this.substitutions ?? [])] : this.content;
      return [
        isExecutable,
        targetPath,
        argv,
        text,
        [this.env, this.executionRequirements].map((map) => [...map].sort()),
      ];
    } catch (thrown) {
      if (asRulesimError(thrown).kind !== "error") throw thrown;
      return null;
    }
  }
}
