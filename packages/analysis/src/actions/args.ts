import { type Args, Depset, File, type LabelContext, Parameters, type PlainScope } from "@rulesim/model";
import { asSequence, isPlainObject, RulesimError, typeName, type Value } from "@rulesim/starlark";
import {
  applyFormat,
  argumentText,
  checkFormat,
  checkMapEach,
  expandVector,
  type VectorOptions,
} from "./argument-vector";
import { shellQuote } from "./shell";

const EACH = "map_each?: callable|NoneType, format_each?: string|NoneType";
const SWITCHES = "omit_if_empty?: bool, uniquify?: bool, expand_directories?: bool, allow_closure?: bool";
export const ARGS_PARAMETERS = {
  add: new Parameters<{ format?: string }>("add", "*, format?: string|NoneType"),
  addAll: new Parameters<VectorOptions>(
    "add_all",
    `*, ${EACH}, before_each?: string|NoneType, terminate_with?: string|NoneType, ${SWITCHES}`,
  ),
  addJoined: new Parameters<VectorOptions>(
    "add_joined",
    `*, join_with: string, ${EACH}, format_joined?: string|NoneType, ${SWITCHES}`,
  ),
};

interface Entry {
  readonly name: string | undefined;
  readonly value: Value;
  readonly format: string | undefined;
  /** Set for `add_all` and `add_joined`, whose value is a list or a depset. */
  readonly vector: VectorOptions | undefined;
}

export interface ArgsPiece {
  /** All that its words follow from, with no depset flattened. Undefined if a `map_each` function has a say. */
  readonly recipe: Value | undefined;
  words(): readonly string[];
}

type ParamFileFormat = "shell" | "multiline" | "flag_per_line";

/** What an `Args` belongs to. */
export interface ArgsOwner {
  readonly isExpired: boolean;
  readonly deferredScope: PlainScope;
}

const expiredOwners = new WeakMap<LabelContext, ArgsOwner>();

/** One for each package, as every action keeps it. */
function expiredOwner(deferredScope: PlainScope): ArgsOwner {
  let owner = expiredOwners.get(deferredScope.labels);
  if (!owner) expiredOwners.set(deferredScope.labels, (owner = { isExpired: true, deferredScope }));
  return owner;
}

/** Tells `(value, options?)` from `(name, value, options?)`. */
function splitOverload(
  first: unknown,
  second: unknown,
  third: unknown,
): { name: unknown; value: Value; options: object | undefined } {
  const hasName = second !== undefined && !isPlainObject(second);
  return hasName
    ? { name: first, value: second as Value, options: third as object }
    : { name: undefined, value: first as Value, options: second as object };
}

export class CommandLine implements Args {
  paramFile: { readonly argument: string; readonly always: boolean } | undefined = undefined;
  private format: ParamFileFormat | undefined = undefined;

  constructor(
    private readonly owner: ArgsOwner | undefined,
    private readonly entries: Entry[] = [],
  ) {}

  /** A run of plain strings on a command line, as an `Args` that cannot change. */
  static ofWords(words: readonly string[]): CommandLine {
    return new CommandLine(
      undefined,
      words.map((value) => ({ name: undefined, value, format: undefined, vector: undefined })),
    );
  }

  add(first: unknown, second?: unknown, third?: unknown): this {
    const { name, value, options } = splitOverload(first, second, third);
    return this.addOne(name, value, options && ARGS_PARAMETERS.add.check(options).format);
  }

  addAll(first: unknown, second?: unknown, third?: unknown): this {
    const { name, value: values, options } = splitOverload(first, second, third);
    return this.addVector(name, values, ARGS_PARAMETERS.addAll.check(options));
  }

  addJoined(first: unknown, second?: unknown, third?: unknown): this {
    const { name, value: values, options } = splitOverload(first, second, third);
    return this.addVector(name, values, ARGS_PARAMETERS.addJoined.check(options));
  }

  addOne(name: unknown, value: Value, format: string | undefined): this {
    if (value instanceof Depset || asSequence(value)) {
      throw new RulesimError(
        "Args.add() doesn't accept vectorized arguments. Please use Args.add_all() or Args.add_joined() instead.",
      );
    }
    if (value instanceof File && value.isDirectory) {
      throw new RulesimError(
        "Cannot add directories to Args#add since they may expand to multiple values. " +
          "Either use Args#add_all (if you want expansion) or args.add(directory.path) (if you do not).",
      );
    }
    checkFormat(format, "format");
    return this.push(name, value, format, undefined);
  }

  addVector(name: unknown, values: Value, options: VectorOptions): this {
    const items = values instanceof Depset ? values : asSequence(values)?.slice();
    if (!items)
      throw new RulesimError(`expected value of type 'sequence or depset' for values, got '${typeName(values)}'`);
    checkFormat(options.formatEach, "format_each");
    checkFormat(options.formatJoined, "format_joined");
    if (options.mapEach) checkMapEach(options);
    return this.push(name, items, undefined, options);
  }

  useParamFile(argument: string, { useAlways = false }: { useAlways?: boolean } = {}): this {
    this.checkMutable();
    checkFormat(argument, "param_file_arg");
    this.paramFile = { argument, always: useAlways };
    return this;
  }

  setParamFileFormat(format: ParamFileFormat): this {
    this.checkMutable();
    if (this.format) throw new RulesimError("set_param_file_format() may only be called once");
    if (!["shell", "multiline", "flag_per_line"].includes(format)) {
      throw new RulesimError(
        'Invalid value for parameter "format": Expected one of "shell", "multiline", "flag_per_line"',
      );
    }
    this.format = format;
    return this;
  }

  /** The arguments so far. An action keeps this, and does not see what is added later. */
  snapshot(): CommandLine {
    if (!this.owner) return this;
    const copy = new CommandLine(expiredOwner(this.owner.deferredScope), this.entries.slice());
    copy.paramFile = this.paramFile;
    copy.format = this.format;
    return copy;
  }

  /** One for each call that added to it. */
  get pieces(): ArgsPiece[] {
    return this.entries.map((entry) => {
      const { name = null, value, format = null, vector } = entry;
      const recipe = [name, value, format, this.format ?? null, vector ? JSON.stringify(vector) : null];
      return { recipe: vector?.mapEach ? undefined : recipe, words: () => this.wordsOf(entry) };
    });
  }

  toList(): string[] {
    return this.entries.flatMap((entry) => this.wordsOf(entry));
  }

  /** The directories that execution would replace with the files in them. */
  directories(): File[] {
    return this.entries.flatMap(({ value, vector }) => {
      if (!vector || vector.expandDirectories === false) return [];
      if (value instanceof Depset && value.elementType !== "File") return [];
      const items = value instanceof Depset ? value.toList() : (value as Value[]);
      return items.filter((item): item is File => item instanceof File && item.isDirectory);
    });
  }

  /** The text of the param file, or of `ctx.actions.write(output, args)`. */
  toFileContent(words = this.toList()): string {
    return words.map((word) => `${(this.format ?? "shell") === "shell" ? shellQuote(word) : word}\n`).join("");
  }

  /** With `flag_per_line`, only flags go in the param file. */
  paramFileContent(): string {
    return this.toFileContent(this.toList().filter((word) => this.format !== "flag_per_line" || word.startsWith("--")));
  }

  get isFrozen(): boolean {
    return this.owner?.isExpired ?? true;
  }

  private wordsOf({ name, value, format, vector }: Entry): string[] {
    if (!this.owner) return [value as string];
    const scope = this.owner.deferredScope;
    const words = vector
      ? expandVector(value as Value[], vector, scope)
      : [applyFormat(format, argumentText(value, scope))];
    if (!words) return [];
    const all = name === undefined ? words : [name, ...words];
    return this.format === "flag_per_line" && all.length > 1 ? [`${all[0]}=${all.slice(1).join(" ")}`] : all;
  }

  private push(name: unknown, value: Value, format: string | undefined, vector: VectorOptions | undefined): this {
    this.checkMutable();
    if (name !== undefined && typeof name !== "string") {
      throw new RulesimError(`expected value of type 'string' for arg name, got '${typeName(name)}'`);
    }
    this.entries.push({ name, value, format, vector });
    return this;
  }

  private checkMutable(): void {
    if (this.isFrozen) throw new RulesimError("trying to mutate a frozen Args value");
  }
}
