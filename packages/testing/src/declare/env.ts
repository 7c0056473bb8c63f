import { type Attributes, type Info, type NoAttributes, type RuleContext, struct } from "@rulesim/model";
import { adopt, builtin, RulesimError, str } from "@rulesim/starlark";
import { Expect } from "../assertions/expect";
import { ExpectMeta, type ProviderSubjectFactory } from "../assertions/meta";
import { analysisResult, appendFailure } from "./failure-list";

/** What a test's function is given. */
export interface Env<A extends Attributes = NoAttributes> {
  /** The test's own `ctx`, with its custom attributes. */
  readonly ctx: RuleContext<A>;
  readonly expect: Expect;
  /** Records a failure, and the test goes on. */
  fail(message: string): void;
}

/** One run of a test's function. */
export class TestEnv implements Env<Attributes> {
  readonly expect: Expect;
  readonly failures: string[] = [];
  private isOver = false;

  constructor(
    readonly ctx: RuleContext<Attributes>,
    providerSubjects: readonly ProviderSubjectFactory[],
  ) {
    const report = (message: string) => this.record(message);
    const fail = builtin("fail", "msg", (message: string) => this.fail(message));
    const env = struct({ ctx, fail, provider_subject_factories: providerSubjects });
    this.expect = new Expect(new ExpectMeta({ env, ctx, report, providerSubjects: () => providerSubjects }));
  }

  readonly fail = (message: string): void => {
    const [heading, text] = [`in test: ${this.ctx.label.toString()}\n`, str(adopt(message))];
    this.record(text.startsWith(heading) ? text : heading + text);
  };

  finish(): Info {
    this.isOver = true;
    return analysisResult(this.failures);
  }

  private record(message: string): void {
    if (this.isOver) throw new RulesimError(`an assertion failed after its test had ended:\n${message}`);
    appendFailure(this.failures, message);
  }
}
