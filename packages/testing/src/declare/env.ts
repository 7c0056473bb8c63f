import {
  AnalysisTestResultInfo,
  type Attributes,
  captureUserStack,
  type Info,
  type NoAttributes,
  type RuleContext,
} from "@rulesim/model";
import { adopt, type Frame, inStarlark, RulesimError, str } from "@rulesim/starlark";
import { Expect } from "../assertions/expect";
import { ExpectMeta, type ProviderSubjectFactory } from "../assertions/meta";
import { attachFailures, type TestFailure } from "../verdicts/failure";

/** What a test's function is given. */
export interface Env<A extends Attributes = NoAttributes> {
  /** The test's own `ctx`, with its custom attributes. */
  readonly ctx: RuleContext<A>;
  readonly expect: Expect;
  /** Records a failure, and the test goes on. */
  fail(message: string): void;
}

/** A failure at the line that is running. A custom subject in another file is passed over for the test's own line. */
export function failureHere(message: string): TestFailure {
  const traceback = captureUserStack().frames();
  const own = inStarlark()
    ? traceback.filter(({ location }) => location.file === traceback[0].location.file)
    : traceback;
  return { message, location: own.at(-1)?.location, traceback };
}

/** One run of a test's function. */
export class TestEnv implements Env<Attributes> {
  readonly expect: Expect;
  private readonly failures: TestFailure[] = [];
  private isOver = false;

  constructor(
    readonly ctx: RuleContext<Attributes>,
    providerSubjects: readonly ProviderSubjectFactory[],
  ) {
    const report = (message: string) => this.record(message);
    this.expect = new Expect(new ExpectMeta({ env: this, ctx, report, providerSubjects: () => providerSubjects }));
  }

  readonly fail = (message: string): void =>
    this.record(`in test: ${this.ctx.label.toString()}\n${str(adopt(message))}`);

  finish(): Info {
    this.isOver = true;
    const message = this.failures.map((failure) => failure.message).join("\n");
    return attachFailures(AnalysisTestResultInfo({ success: this.failures.length === 0, message }), this.failures);
  }

  /** `traceback` is for a failure that belongs to another line than the one that is running. */
  record(message: string, traceback?: readonly Frame[]): void {
    if (this.isOver) throw new RulesimError(`an assertion failed after its test had ended:\n${message}`);
    this.failures.push(traceback ? { message, location: traceback.at(-1)?.location, traceback } : failureHere(message));
  }
}
