import {
  type ConfigMatch,
  EMPTY_LIST,
  joinPath,
  type Label,
  type LazyStack,
  type NamedAttribute,
  pathWithin,
  type RuleDefinition,
} from "@rulesim/model";
import type { Frame, Location, Value } from "@rulesim/starlark";
import { PUBLIC_VISIBILITY } from "../visibility/labels";
import type { PackageSpecifications } from "../visibility/package-specifications";
import type { MacroInstance } from "./macro-instance";
import type { Package } from "./package";

export type DeclaredTarget = RuleTarget | SourceFileTarget | OutputFileTarget | PackageGroupTarget;

/** Where a declaration was made. */
export interface Origin {
  readonly package: Package;
  /** The BUILD line, then macros, then the call itself. */
  readonly stack: LazyStack;
  /** The innermost symbolic macro that was running. */
  readonly macro: MacroInstance | undefined;
}

abstract class Declared implements Origin {
  readonly package: Package;
  readonly stack: LazyStack;
  readonly macro: MacroInstance | undefined;
  /** Analysis keeps a shortcut here, since a look-up for each edge is slow in a large graph. */
  latestJob: unknown = undefined;

  constructor(
    readonly label: Label,
    origin: Origin,
    /** Undefined for the package's default, which a later `package()` call may still set. */
    private readonly ownVisibility: readonly Label[] | undefined,
  ) {
    this.package = origin.package;
    this.stack = origin.stack;
    this.macro = origin.macro;
  }

  /** Who may depend on it, besides the package or the symbolic macro that declares it. */
  get visibility(): readonly Label[] {
    return this.ownVisibility ?? this.package.defaults.visibility;
  }

  /** The line of the BUILD file that led to it. */
  get location(): Location {
    return this.stack.frames()[0]?.location ?? this.package.location;
  }
}

/** A file that a rule is known to make before it is analysed. */
export interface PredeclaredOutput {
  /** The name of the output attribute, or the key in the rule's `outputs`. */
  readonly key: string;
  readonly label: Label;
  readonly attribute: NamedAttribute | undefined;
}

export class RuleTarget extends Declared {
  readonly kind = "rule";
  /** The keys of its `select()`s, without `//conditions:default`. */
  conditions: readonly Label[] = EMPTY_LIST;
  /** Some value is a `select()`, if only one with no condition. */
  hasSelect = false;
  outputs: readonly PredeclaredOutput[] = EMPTY_LIST;
  /** For a rule that is not simulated: the arguments that its schema does not list. */
  uncheckedAttributes: ReadonlyMap<string, Value> | undefined = undefined;
  /** Analysis keeps here how the conditions last came out, and the values that this gave. */
  latestSelection: { readonly matches: readonly ConfigMatch[]; readonly values: readonly Value[] } | undefined =
    undefined;

  constructor(
    label: Label,
    origin: Origin,
    visibility: readonly Label[] | undefined,
    readonly definition: RuleDefinition,
    /** By `NamedAttribute.index`. The `generator_*` attributes are blank here: `get` works them out. */
    readonly values: readonly Value[],
    /** The attributes that the call set. */
    readonly explicit: readonly NamedAttribute[],
  ) {
    super(label, origin, visibility);
  }

  get(name: string): Value | undefined {
    const attribute = this.definition.schema.get(name);
    if (!attribute) return undefined;
    const value = this.values[attribute.index];
    return value === "" && attribute.isBuiltin && name.startsWith("generator_") ? this.generator(name) : value;
  }

  isExplicit(name: string): boolean {
    return this.explicit.some((attribute) => attribute.name === name);
  }

  get tags(): readonly string[] {
    return this.get("tags") as readonly string[];
  }

  get testonly(): boolean {
    return this.get("testonly") as boolean;
  }

  /** The generator is the macro that the BUILD file called. */
  private generator(attribute: string): string {
    const [call, macro] = this.stack.frames();
    const macroName = this.stack.macroName ?? (macro as Frame | undefined)?.name;
    if (macroName === undefined) return "";
    let outermost = this.macro;
    while (outermost?.parent) outermost = outermost.parent;
    const symbolic = outermost && outermost.stack.frames().length <= 1 ? outermost : undefined;
    if (attribute === "generator_function") return symbolic?.definition.name ?? macroName;
    if (attribute === "generator_name") {
      return symbolic?.name ?? this.package.nameOfCallAt(call.location) ?? outermost?.name ?? this.label.name;
    }
    const { file, line, column } = call.location;
    return `${pathWithin(this.package.repository.root, file) ?? file}:${line}:${column}`;
  }
}

export class SourceFileTarget extends Declared {
  readonly kind = "source file";

  constructor(
    label: Label,
    origin: Origin,
    visibility: readonly Label[] | undefined,
    /** Whether `exports_files` names it. */
    readonly isExported = false,
  ) {
    super(label, origin, visibility);
  }

  get path(): string {
    return joinPath(this.package.directory, this.label.name);
  }
}

export class OutputFileTarget extends Declared {
  readonly kind = "generated file";

  constructor(
    label: Label,
    readonly rule: RuleTarget,
  ) {
    super(label, rule, undefined);
  }

  override get visibility(): readonly Label[] {
    return this.rule.visibility;
  }
}

export class PackageGroupTarget extends Declared {
  readonly kind = "package group";

  constructor(
    label: Label,
    origin: Origin,
    readonly packages: PackageSpecifications,
    readonly includes: readonly Label[],
  ) {
    super(label, origin, PUBLIC_VISIBILITY);
  }
}

/** As `--output=label_kind` shows it. */
export function targetKind(target: DeclaredTarget): string {
  return target.kind === "rule" ? `${target.definition.kind} rule` : target.kind;
}

export const isTest = (target: DeclaredTarget): boolean => target.kind === "rule" && target.definition.isTest;

export const isNativeKind = ({ native, name }: RuleDefinition, kind: string): boolean =>
  native !== undefined && name === kind;

export const isTestSuite = (target: DeclaredTarget): boolean =>
  target.kind === "rule" && isNativeKind(target.definition, "test_suite");
