import type { ConfiguredTarget, Evaluation, RuleCtx } from "@rulesim/analysis";
import { attr, type Target } from "@rulesim/model";

/** The engine's side of a `ctx`. A few native rules need the configuration itself, which no other rule can see. */
export const engineContext = (ctx: object): RuleCtx => ctx as RuleCtx;
export const evaluationOf = (ctx: object): Evaluation => engineContext(ctx).live("configuration");
export const engineTarget = (target: Target): ConfiguredTarget => target as ConfiguredTarget;

/** Accepted by most native rules, and ignored. */
export const licenseAttributes = {
  licenses: attr.stringList({ configurable: false }),
  distribs: attr.stringList({ configurable: false }),
};

/** For rules that only describe something: they run no actions, and hold on every platform. */
export const DESCRIPTIVE = { commonAttributes: "none", skipsToolchainResolution: true } as const;

/** Wildcards leave such targets out of a build. */
export const manualByDefault = {
  tags: attr.stringList({ default: ["manual"], configurable: false }).with({ flags: ["ORDER_INDEPENDENT"] }),
};
