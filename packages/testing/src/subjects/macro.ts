import type { RuleTarget } from "@rulesim/loading";
import { RulesimError } from "@rulesim/starlark";
import type { ExpectMeta } from "../assertions/meta";
import { show } from "../assertions/values";
import { CollectionSubject } from "./collection";
import { DeclaredTargetSubject } from "./declared-target";

/** What a macro declared. No rule has run. */
export class MacroSubject {
  private readonly declared: ReadonlyMap<string, RuleTarget>;
  readonly meta: ExpectMeta;

  /** @internal */
  constructor(declared: readonly RuleTarget[], meta: ExpectMeta) {
    this.declared = new Map(declared.map((target) => [target.label.name, target]));
    this.meta = meta;
  }

  /** The names of its rule targets, in the order that it declared them. */
  targets(): CollectionSubject<string> {
    const nouns = { containerName: "declared targets", elementPluralName: "names" };
    return new CollectionSubject([...this.declared.keys()], this.meta.via("targets"), nouns);
  }

  target(name: string): DeclaredTargetSubject {
    const target = this.declared.get(name);
    if (target) return new DeclaredTargetSubject(target, this.meta.via("target", show(name)));
    throw new RulesimError(`the macro declared no target named ${show(name)}`, {
      hint: `It declared: ${[...this.declared.keys()].join(", ") || "nothing"}.`,
    });
  }
}
