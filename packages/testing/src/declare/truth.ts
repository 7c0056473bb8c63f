import type { Context } from "@rulesim/model";
import { Expect } from "../assertions/expect";
import { ExpectMeta, type ProviderSubjectFactory } from "../assertions/meta";

/** Assertions for a test rule of your own. */
export const truth = {
  /** An `expect` that hands each failure's message to `env.fail`. */
  expect(env: {
    readonly ctx: Context;
    fail(message: string): void;
    readonly providerSubjectFactories?: readonly ProviderSubjectFactory[];
  }): Expect {
    return new Expect(
      new ExpectMeta({
        env,
        ctx: env.ctx,
        report: (message) => env.fail(message),
        providerSubjects: () => env.providerSubjectFactories ?? [],
      }),
    );
  },
};
