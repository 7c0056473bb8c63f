// The real library is duck-typed: an `env` or a `meta` may be any struct with the right fields.
import type { Context } from "@rulesim/model";
import { adopt, asSequence, call, getField, truth, type Value } from "@rulesim/starlark";
import { type DeriveOptions, ExpectMeta, type ProviderSubjectFactory, type Reporter } from "../assertions/meta";
import { warnNotPortable } from "../assertions/portability";
import { read } from "../assertions/values";
import { failInUnittest } from "./unittest";

const field = (struct: Value, name: string) => read(struct as Record<string, Value>, name);

/** For `truth.expect(env)`. Without a `fail`, the env is that of skylib's `unittest`. */
export function reporterFor(env: object): Reporter {
  const [fail, hasProvider, getProvider] = ["fail", "has_provider", "get_provider"].map((name) => getField(env, name));
  return {
    env,
    ctx: field(env, "ctx") as Context,
    report: (message) => (fail ? void call(fail, [message]) : failInUnittest(env, `\n${message}`)),
    providerSubjects() {
      const factories = asSequence(getField(env, "provider_subject_factories"));
      if (!factories) warnNotPortable("provider() without a factory", "Give the env `provider_subject_factories`.");
      return (factories ?? []) as ProviderSubjectFactory[];
    },
    hasProvider: hasProvider ? (target, provider) => truth(call(hasProvider, [target, provider])) : undefined,
    getProvider: getProvider ? (target, provider) => call(getProvider, [target, provider]) : undefined,
  };
}

/** A struct that stands in for a meta, as the tests of custom subjects make. */
class ForeignMeta extends ExpectMeta {
  constructor(private readonly struct: object) {
    super(reporterFor((getField(struct, "env") ?? struct) as object));
  }

  override derive(expr?: string, { details = [], formatStrKwargs = {} }: DeriveOptions = {}): ExpectMeta {
    return toMeta(this.send("derive", expr, details, formatStrKwargs));
  }

  override currentExpr(): string {
    return this.send("current_expr") as string;
  }

  override formatStr(template: string): string {
    return this.send("format_str", template) as string;
  }

  override addFailure(problem: string, actual: string): void {
    this.send("add_failure", problem, actual);
  }

  private send(method: string, ...args: unknown[]): Value {
    return call(field(this.struct, method), args.map(adopt));
  }
}

export function toMeta(meta: Value): ExpectMeta {
  return meta instanceof ExpectMeta ? meta : new ForeignMeta(meta as object);
}
