import { adopt, defineType, RulesimError, type Value } from "@rulesim/starlark";
import { amend, asRulesimError } from "../diagnostics/errors";
import type { LazyStack } from "../diagnostics/user-stack";
import { captureUserStack } from "../diagnostics/user-stack";
import type { Label } from "../labels/label";
import { definitionContext } from "../labels/label-type";
import { parseLabel } from "../labels/parse-label";
import { type LabelContext, parseUnknownRepoName } from "../labels/repo-mapping";
import { checkItems, type DictLike, entriesOf, Parameters } from "../runtime/parameters";
import { currentScope } from "../runtime/scope";

export const NATIVE_OPTION_PREFIX = "//command_line_option:";

interface UserTransition {
  /** What the names of settings are relative to; undefined in TypeScript. */
  readonly labels: LabelContext | undefined;
  readonly stack: LazyStack;
}

export interface FunctionTransition extends UserTransition {
  readonly kind: "function";
  readonly implementation: Value;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

export interface AnalysisTestTransition extends UserTransition {
  readonly kind: "analysis test";
  readonly settings: readonly (readonly [string, Value])[];
}

export type TransitionSpec =
  | FunctionTransition
  | AnalysisTestTransition
  | { readonly kind: "exec"; readonly execGroup: string | undefined }
  | { readonly kind: "target" | "none" }
  | { readonly kind: "composed"; readonly steps: readonly Transition[] };

/** A change of configuration, on the way into a rule or along one of its attributes. */
export class Transition<Origin extends "custom" | "builtin" = "custom" | "builtin"> {
  /** Never set: it tells the compiler whether an attribute with this transition becomes a list. */
  declare readonly origin: Origin;
  /** @internal */
  readonly spec: TransitionSpec;

  /** @internal */
  constructor(spec: TransitionSpec) {
    this.spec = spec;
  }

  /** This transition followed by another. */
  andThen(next: Transition): Transition<"custom"> {
    return new Transition({ kind: "composed", steps: [...this.steps, ...next.steps] });
  }

  /** @internal */
  get steps(): readonly Transition[] {
    return this.spec.kind === "composed" ? this.spec.steps : [this];
  }

  /** @internal Whether a user wrote any of it, which makes a single label's value a list. */
  get isCustom(): boolean {
    return this.steps.some(({ spec }) => spec.kind === "function" || spec.kind === "analysis test");
  }
}

defineType<Transition>(Transition, {
  name: "transition",
  repr: () => "<transition object>",
  methods: { and_then: ["transition: transition, /", (self, next: Transition) => self.andThen(next)] },
});

export const EXEC_TRANSITION = new Transition<"builtin">({ kind: "exec", execGroup: undefined });
export const NO_CONFIG_TRANSITION = new Transition<"builtin">({ kind: "none" });
export const TARGET_TRANSITION = new Transition<"builtin">({ kind: "target" });

export type Settings<Name extends string = string> = Readonly<Record<Name, unknown>>;

/** New settings; or, to split, a list of them or an object of them by name. Null or `{}` changes nothing. */
type TransitionResult<Name extends string> =
  Settings<Name> | readonly Settings<Name>[] | Readonly<Record<string, Settings<Name>>> | null;

export interface TransitionOptions<Input extends string = string, Output extends string = string> {
  inputs: readonly Input[];
  outputs: readonly Output[];
  implementation(
    settings: Settings<NoInfer<Input>>,
    attr: Readonly<Record<string, unknown>>,
  ): TransitionResult<NoInfer<Output>>;
}

export const TRANSITION_PARAMETERS = new Parameters<TransitionOptions>(
  "transition",
  "*, implementation: callable, inputs: sequence, outputs: sequence",
);

/** The setting that a name in a .bzl file stands for (ConfigGlobalLibrary.validateBuildSettingKeys). */
function canonicalSetting(name: string, what: string, labels: LabelContext | undefined): string {
  if (name.startsWith(NATIVE_OPTION_PREFIX)) return name;
  const invalid = `invalid transition ${what} '${name}'`;
  const advice = `${invalid}. If this is intended as a native option, it must begin with ${NATIVE_OPTION_PREFIX}`;
  // TypeScript has no package to start from until the transition is applied.
  if (!/^(?:\/\/|@)/.test(name) && (labels || !name.startsWith(":"))) throw new RulesimError(advice);
  if (!labels) return name;
  let label: Label;
  try {
    label = parseLabel(name, labels);
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: `${advice} ` });
  }
  const unknown = parseUnknownRepoName(label.repoName);
  if (unknown) throw new RulesimError(`${invalid}: no repo visible as @${unknown.apparent} from here`);
  return label.toString();
}

function checkSettingNames(names: readonly string[], what: string): string[] {
  checkItems(names, "string", what);
  const labels = definitionContext();
  const written = new Map<string, string>();
  const disabled =
    currentScope()?.environment.bazel.configuration.flags.incompatible_disable_transitions_on?.split(",");
  for (const name of names) {
    const option = disabled?.find((candidate) => name === NATIVE_OPTION_PREFIX + candidate);
    if (option) throw new RulesimError(`Option '${option}' is not allowed in transitions ${what.toUpperCase()}S.`);
    const setting = canonicalSetting(name, what, labels);
    const earlier = written.get(setting);
    if (earlier === name) throw new RulesimError(`duplicate transition ${what} '${name}'`);
    if (earlier)
      throw new RulesimError(
        `Transition declares duplicate build setting '${setting}' (specified as '${name}' and '${earlier}')`,
      );
    written.set(setting, name);
  }
  return [...names];
}

export function transition<Input extends string = never, Output extends string = never>(
  options: TransitionOptions<Input, Output>,
): Transition<"custom"> {
  const { implementation, inputs, outputs } = TRANSITION_PARAMETERS.check(options);
  for (const name of [...inputs, ...outputs]) {
    if (
      /^\/\/command_line_option:(?:experimental_|incompatible_(?!enable_(?:cc|apple)_toolchain_resolution$))/.test(name)
    ) {
      throw new RulesimError(
        `Invalid transition option '${name}'. Cannot transition on --experimental_* or --incompatible_* options`,
      );
    }
  }
  return new Transition({
    kind: "function",
    implementation,
    inputs: checkSettingNames(inputs, "input"),
    outputs: checkSettingNames(outputs, "output"),
    labels: definitionContext(),
    stack: captureUserStack(),
  });
}

export const ANALYSIS_TEST_TRANSITION_PARAMETERS = new Parameters<{ settings: DictLike<unknown> }>(
  "analysis_test_transition",
  "*, settings: dict",
);

/** Fixed settings for the target under test. Only an analysis test's attributes may use it. */
export function analysisTestTransition(options: { settings: DictLike<unknown> }): Transition<"custom"> {
  const entries = entriesOf(ANALYSIS_TEST_TRANSITION_PARAMETERS.check(options).settings);
  checkSettingNames(
    entries.map(([name]) => name),
    "output",
  );
  return new Transition({
    kind: "analysis test",
    settings: entries.map(([name, value]) => [name, adopt(value)]),
    labels: definitionContext(),
    stack: captureUserStack(),
  });
}
