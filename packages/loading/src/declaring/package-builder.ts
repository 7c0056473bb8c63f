import {
  amend,
  asRulesimError,
  type AttributeArguments,
  type BazelVocabulary,
  captureDeclaration,
  type Environment,
  type LabelContext,
  type LazyStack,
  type MacroDefinition,
  type PackageScope,
  packageScope,
  type RuleDefinition,
  runInScope,
  vocabularyOf,
  wholeFrames,
} from "@rulesim/model";
import { type Dict, type Frame, RulesimError } from "@rulesim/starlark";
import type { PackageLocator } from "../files/package-locator";
import type { LoadingOptions } from "../options";
import type { MacroInstance } from "../targets/macro-instance";
import type { Package } from "../targets/package";
import type { Origin, RuleTarget } from "../targets/targets";
import { declareMacro } from "./declare-macro";
import { declareRule } from "./declare-rule";
import { DeclarationTracer, samePlace } from "./declaration-tracer";
import { hintOnSelect } from "./select-hint";
import { TargetTable } from "./target-table";

/** A package while its BUILD file runs. */
export class PackageBuilder implements PackageScope {
  readonly kind = "package";
  readonly labels: LabelContext;
  readonly vocabulary: BazelVocabulary;
  /** As in Bazel, a bad attribute spoils the package but does not stop the BUILD file. */
  readonly errors: RulesimError[] = [];
  tracer: DeclarationTracer | undefined;
  /** The innermost symbolic macro that is running. */
  macro: MacroInstance | undefined = undefined;
  /** The calls that led to the running thread, which has a stack of its own. */
  outerStack: LazyStack | undefined = undefined;
  readonly finalizers: MacroInstance[] = [];
  /** The latest target of each kind, whose values the next one may share. */
  readonly latestRules = new Map<RuleDefinition, RuleTarget>();
  hasCalledPackage = false;
  readonly licensedFiles = new Set<string>();
  /** What `existing_rule()` has made of each rule. */
  readonly ruleViews = new Map<RuleTarget, Dict<string>>();

  constructor(
    readonly environment: Environment,
    readonly locator: PackageLocator,
    readonly options: LoadingOptions,
    readonly pkg: Package,
    readonly table = new TargetTable(),
  ) {
    this.labels = pkg.labels;
    this.vocabulary = vocabularyOf(environment);
    this.tracer = environment.trace && new DeclarationTracer(environment.trace);
  }

  declareRule(definition: RuleDefinition, attributes: AttributeArguments): void {
    declareRule(this, definition, attributes);
  }

  declareMacro(definition: MacroDefinition, attributes: AttributeArguments): void {
    declareMacro(this, definition, attributes);
  }

  /** Where the running call is. */
  origin(mayBeBrief = false): Origin {
    const { outerStack } = this;
    const own = captureDeclaration(mayBeBrief && !outerStack);
    const stack = outerStack ? { frames: () => joinStacks(outerStack, own) } : own;
    return { package: this.pkg, stack, macro: this.macro };
  }

  /** Records a fault of a declaration, at its BUILD line. */
  report(message: string, stack: LazyStack, hint?: string): void {
    const traceback = wholeFrames(stack);
    const error = new RulesimError(message, { location: traceback[0]?.location ?? this.pkg.location, traceback, hint });
    error.phase = "loading";
    this.errors.push(error);
  }

  /** Runs user code in a thread of its own, and returns the error that stops it. */
  attempt(body: () => void): RulesimError | undefined {
    try {
      runInScope(this, body);
      return undefined;
    } catch (error) {
      const failure = amend(asRulesimError(error), {});
      failure.hint ??= hintOnSelect(failure);
      if (this.outerStack) failure.traceback = joinStacks(this.outerStack, { frames: () => failure.traceback });
      return failure;
    }
  }
}

function joinStacks(outer: LazyStack, inner: LazyStack): Frame[] {
  const before = outer.frames();
  // A JavaScript stack runs through every thread, so it may already hold the outer calls.
  return [...before, ...inner.frames().filter((frame) => !before.some((other) => samePlace(frame, other)))];
}

/** The package being loaded. `what` names the call that needs it. */
export function currentBuilder(what: string): PackageBuilder {
  return packageScope(what) as PackageBuilder;
}

/** The same, for calls whose result would let a symbolic macro depend on more than its arguments. */
export function builderOutsideMacros(what: string, { allowFinalizers = false } = {}): PackageBuilder {
  const builder = currentBuilder(what);
  const { macro } = builder;
  if (!macro || (allowFinalizers && macro.definition.isFinalizer)) return builder;
  const places = allowFinalizers
    ? "a BUILD file, a legacy macro, or a rule finalizer"
    : "a BUILD file or a legacy macro";
  throw new RulesimError(
    `${what} can only be used while evaluating ${places}; it was called in the symbolic macro '${macro.name}'`,
    { hint: "Make the call in the BUILD file, and hand the result to the macro through an attribute." },
  );
}
