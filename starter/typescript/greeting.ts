// A rule that writes a greeting, and gathers those of its dependencies.

import { attr, DefaultInfo, type Depset, depset, provider, rule } from "rulesim";

/** What a greeting passes on to the targets that depend on it. */
export const GreetingInfo = provider<{
  /** Everyone greeted, dependencies first. */
  names: Depset<string>;
}>("GreetingInfo");

/** Returns the text that greets a list of names. */
export function formatGreeting(names: readonly string[]): string {
  return `Hello, ${names.join(" and ")}!`;
}

export const greeting = rule("greeting", {
  attrs: {
    who: attr.string({ mandatory: true }),
    deps: attr.labelList({ providers: [GreetingInfo] }),
  },
  implementation(ctx) {
    const transitive = ctx.attr.deps.map((dep) => dep.get(GreetingInfo).names);
    const names = depset([ctx.attr.who], { transitive, order: "postorder" });
    const out = ctx.actions.declareFile(`${ctx.label.name}.txt`);

    // An action is a plan. rulesim records it, and never runs it.
    ctx.actions.write(out, formatGreeting(names.toList()));
    return [DefaultInfo({ files: depset([out]) }), GreetingInfo({ names })];
  },
});
