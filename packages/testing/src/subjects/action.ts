import type { Action, ParamFile } from "@rulesim/model";
import { asSequence, RulesimError } from "@rulesim/starlark";
import { ElementChecks, type Ordered } from "../assertions/checks";
import { warnNotPortable } from "../assertions/portability";
import { type Collection, iterated, read, show } from "../assertions/values";
import { lacks } from "../assertions/wording";
import { CollectionSubject } from "./collection";
import { DepsetFileSubject, type FilesOrPaths } from "./depset-file";
import { DictSubject } from "./dict";
import { StrSubject } from "./str";
import { Subject } from "./subject";

/** Flags with their dashes, each with a value that may have placeholders. */
export type FlagValues = Collection<readonly [flag: string, value: string]>;

const ARGV = { containerName: "argv", elementPluralName: "args", sortable: false };

export const describeAction = (action: Action): string => `action: [${read(action, "mnemonic")}] ${show(action)}`;

export class ActionSubject extends Subject<Action> {
  /** Expected values may have placeholders such as `{bindir}`. */
  argv(): CollectionSubject<string> {
    return new CollectionSubject(read(this.actual, "argv") as string[], this.meta.via("argv"), {
      ...ARGV,
      format: true,
    });
  }

  content(): StrSubject {
    return new StrSubject(read(this.actual, "content"), this.meta.via("content"));
  }

  env(): DictSubject<string, string> {
    const nouns = { containerName: "environment", keyPluralName: "variables" };
    return new DictSubject(read(this.actual, "env"), this.meta.via("env"), nouns);
  }

  /** The action's execution requirements. */
  executionInfo(): DictSubject<string, string> {
    warnNotPortable("execution_info()", "Bazel 8 shows it only under --experimental_google_legacy_api.");
    return new DictSubject(read(this.actual, "executionRequirements"), this.meta.via("executionInfo"));
  }

  inputs(): DepsetFileSubject {
    return new DepsetFileSubject(read(this.actual, "inputs"), this.meta.via("inputs"));
  }

  mnemonic(): StrSubject {
    return new StrSubject(read(this.actual, "mnemonic"), this.meta.via("mnemonic"));
  }

  /** The text of each file that a long command line would be written to. */
  paramFiles(): CollectionSubject<string> {
    const contents = this.actual.paramFiles.map((file: ParamFile) => file.content);
    return new CollectionSubject(contents, this.meta.via("paramFiles"), { containerName: "param files", format: true });
  }

  substitutions(): DictSubject<string, string> {
    return new DictSubject(read(this.actual, "substitutions"), this.meta.via("substitutions"));
  }

  tools(): DepsetFileSubject {
    return new DepsetFileSubject(this.actual.tools, this.meta.via("tools"));
  }

  /** As in the real library, these have no placeholders. */
  containsAtLeastArgs(args: Collection<string>): Ordered {
    return new CollectionSubject(this.arguments(), this.meta, ARGV).containsAtLeast(args);
  }

  notContainsArg(arg: string): void {
    new CollectionSubject(this.arguments(), this.meta, ARGV).notContains(arg);
  }

  containsAtLeastInputs(inputs: FilesOrPaths): Ordered {
    const nouns = { containerName: "action inputs", elementPluralName: "inputs" };
    return new DepsetFileSubject(read(this.actual, "inputs"), this.meta, nouns).containsAtLeast(inputs);
  }

  /** Each of these `--flags` is there, with any value or none. */
  hasFlagsSpecified(flags: Collection<string>): Ordered {
    const nouns = { ...ARGV, elementPluralName: "flags" };
    return new CollectionSubject([...this.flags().keys()], this.meta, nouns).containsAtLeast(flags);
  }

  /** Each pair is there, as `--flag=value` or as `--flag value`. */
  containsFlagValues(flagValues: FlagValues): void {
    const missing = this.lookUp(flagValues).filter(({ isPresent }) => !isPresent);
    if (missing.length === 0) return;
    const wanted = missing.map(({ text }) => text).join(", ");
    this.meta.addFailure(...lacks(read(this.actual, "argv") ?? [], wanted, ARGV));
  }

  containsNoneOfFlagValues(flagValues: FlagValues): void {
    const found = this.lookUp(flagValues).flatMap(({ isPresent, text }) => (isPresent ? [text] : []));
    new ElementChecks(this.meta, read(this.actual, "argv") ?? [], ARGV).absent("these flag values", found);
  }

  private arguments(): readonly string[] {
    const argv = read(this.actual, "argv");
    if (argv) return argv;
    throw new RulesimError(`the ${read(this.actual, "mnemonic")} action runs no program, so it has no argv`);
  }

  /** The values of each `--flag`. One without `=` takes the next argument, whatever that is. */
  private flags(): Map<string, (string | undefined)[]> {
    const flags = new Map<string, (string | undefined)[]>();
    (read(this.actual, "argv") ?? []).forEach((arg, position, argv) => {
      if (!arg.startsWith("--")) return;
      const equals = arg.indexOf("=");
      const [name, value] = equals < 0 ? [arg, argv[position + 1]] : [arg.slice(0, equals), arg.slice(equals + 1)];
      if (!flags.has(name)) flags.set(name, []);
      flags.get(name)?.push(value);
    });
    return flags;
  }

  private lookUp(flagValues: FlagValues): { text: string; isPresent: boolean }[] {
    const flags = this.flags();
    return iterated(flagValues).map((given) => {
      const pair = asSequence(given) as readonly string[] | undefined;
      if (pair?.length !== 2) throw new RulesimError(`a (flag, value) pair is required, got: ${show(given)}`);
      const value = this.meta.formatStr(pair[1]);
      return { text: `${pair[0]}=${value}`, isPresent: flags.get(pair[0])?.includes(value) ?? false };
    });
  }
}
