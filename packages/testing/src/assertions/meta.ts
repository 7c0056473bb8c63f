import {
  type Context,
  type DictLike,
  entriesOf,
  type ProviderInstance,
  type ProviderKey,
  type Target,
} from "@rulesim/model";
import { adopt, call, formatString, RulesimError, str, type Value } from "@rulesim/starlark";
import { indent } from "./diff";
import { callsAsStarlark, read, requireFunction, requireString, spelled, typeOf } from "./values";

/** Wraps a value in a subject. Every member of `subjects` is one. */
export type SubjectFactory<Actual, Subject> = (actual: Actual, meta: ExpectMeta) => Subject;

export interface FactoryOptions<Actual, Subject> {
  factory: SubjectFactory<Actual, Subject>;
}

/** Tells `TargetSubject.provider` which subject a provider has. */
export interface ProviderSubjectFactory {
  type: ProviderKey;
  name: string;
  factory: SubjectFactory<never, unknown>;
}

/** @internal The running test, as assertions need it. */
export interface Reporter {
  /** What Starlark sees as `meta.env`. */
  readonly env: object;
  readonly ctx: Context;
  report(message: string): void;
  providerSubjects(): readonly ProviderSubjectFactory[];
  readonly hasProvider?: (target: Target, provider: ProviderKey) => boolean;
  readonly getProvider?: (target: Target, provider: ProviderKey) => unknown;
}

export interface DeriveOptions {
  /** Lines for the "where" part of a failure. */
  details?: readonly string[];
  /** More placeholders for `formatStr`. */
  formatStrKwargs?: DictLike<unknown>;
}

/** The trail from `env.expect` to a value, which gives every failure one shape. Custom subjects report through it. */
export class ExpectMeta {
  /** @internal */
  readonly reporter: Reporter;
  private readonly steps: readonly string[];
  private readonly details: readonly string[];
  private readonly placeholders: readonly (readonly [string, Value])[];

  /** @internal */
  constructor(
    reporter: Reporter,
    steps: readonly string[] = [],
    details: readonly string[] = [],
    placeholders: readonly (readonly [string, Value])[] = [],
  ) {
    this.reporter = reporter;
    this.steps = steps;
    this.details = details;
    this.placeholders = placeholders;
  }

  get ctx(): Context {
    return this.reporter.ctx;
  }

  /** The trail one step on. `expr` names the step, such as `sources()`. */
  derive(expr?: string, { details = [], formatStrKwargs }: DeriveOptions = {}): ExpectMeta {
    return new ExpectMeta(
      this.reporter,
      expr ? [...this.steps, requireString(expr, "expr")] : this.steps,
      [...this.details, ...details],
      [...this.placeholders, ...entriesOf(formatStrKwargs).map(([name, value]) => [name, adopt(value)] as const)],
    );
  }

  /** @internal The trail through one of the library's own methods. */
  via(method: string, argument = "", details?: readonly string[]): ExpectMeta {
    return this.derive(`${spelled(method)}(${argument})`, { details });
  }

  currentExpr(): string {
    return this.steps.join(".");
  }

  /** Fills in `{workspace}` and `{test_name}`; below a target, also `{package}`, `{name}` and `{bindir}`. */
  formatStr(template: string): string {
    if (!/[{}]/.test(requireString(template, "a path or a template"))) return template;
    const known = new Map<string, Value>([
      ["workspace", read(this.ctx, "workspaceName")],
      ["test_name", read(read(this.ctx, "label"), "name")],
      ...this.placeholders,
    ]);
    try {
      return formatString(template, [], known);
    } catch (error) {
      if (error instanceof RulesimError) {
        error.hint ??= `The placeholders here are {${[...known.keys()].join("}, {")}}. Write {{ and }} for braces.`;
      }
      throw error;
    }
  }

  /** Records a failure, and the test goes on. `problem` says what was expected, and `actual` what was there. */
  addFailure(problem: string, actual: string): void {
    const details = this.details.filter(Boolean).map((detail) => str(adopt(detail)));
    const lines = [
      `in test: ${String(read(this.ctx, "label"))}`,
      `value of: ${this.currentExpr()}`,
      str(adopt(problem)),
      str(adopt(actual)),
      details.length > 0 && `where:\n${indent(details)}`,
    ];
    this.reporter.report(lines.filter(Boolean).join("\n"));
  }

  hasProvider(target: Target, provider: ProviderKey): boolean {
    return this.reporter.hasProvider?.(target, provider) ?? requireTarget(target).has(provider);
  }

  getProvider<Fields>(target: Target, provider: ProviderKey<Fields>): ProviderInstance<Fields> {
    const replaced = this.reporter.getProvider?.(target, provider) as ProviderInstance<Fields> | undefined;
    return replaced ?? requireTarget(target).get(provider);
  }
}

function requireTarget(target: Target): Target {
  if (typeof (target as Partial<Target> | null)?.has === "function") return target;
  throw new RulesimError(`Target required, got: ${typeOf(target)}`);
}

/** Calls a subject factory, which in Starlark takes `meta` by keyword. */
export function wrap<Actual, Subject>(
  options: FactoryOptions<Actual, Subject>,
  actual: Actual,
  meta: ExpectMeta,
): Subject {
  const factory = requireFunction(options?.factory, "the option 'factory'");
  return callsAsStarlark(factory)
    ? (call(factory, [adopt(actual)], [["meta", meta]]) as Subject)
    : factory(actual, meta);
}
