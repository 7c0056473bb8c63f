import type { RuleTarget } from "@rulesim/loading";
import { camelCase, displayLabel, Label, snakeCase } from "@rulesim/model";
import { Dict, didYouMean, inStarlark, RulesimError, type Value } from "@rulesim/starlark";
import { type ExpectMeta, type FactoryOptions, wrap } from "../assertions/meta";
import { show } from "../assertions/values";
import { DictSubject } from "./dict";
import { StrSubject } from "./str";

/** A target as a macro declared it. Labels are strings: `:name` in the test's package, and in full elsewhere. */
export class DeclaredTargetSubject {
  private readonly target: RuleTarget;
  readonly meta: ExpectMeta;

  /** @internal */
  constructor(target: RuleTarget, meta: ExpectMeta) {
    this.target = target;
    this.meta = meta;
  }

  /** The name of its rule. */
  kind(): StrSubject {
    return new StrSubject(this.target.definition.kind, this.meta.via("kind"));
  }

  /** The attributes that the macro set, apart from `name`. */
  attrs(): DictSubject<string, unknown> {
    const given = this.target.definition.schema.list.filter(
      ({ name }) => name !== "name" && !name.startsWith("generator_") && this.target.isExplicit(name),
    );
    const entries = given.map(({ name, index, isBuiltin }): [string, Value] => [
      isBuiltin && !inStarlark() ? camelCase(name) : name,
      this.written(this.target.values[index]),
    ]);
    return new DictSubject(new Dict(entries), this.meta.via("attrs"), { containerName: "attributes" });
  }

  /** A subject for one attribute, which may have been left at its default. */
  attr<S>(name: string, options: FactoryOptions<never, S>): S {
    const { schema } = this.target.definition;
    const attribute = schema.get(name) ?? schema.get(snakeCase(name));
    if (!attribute) {
      const suggestion = didYouMean(name, schema.names());
      throw new RulesimError(`Attr '${name}' not present for target ${this.target.label.toString()}${suggestion}`);
    }
    return wrap(options, this.written(this.target.values[attribute.index]) as never, this.meta.via("attr", show(name)));
  }

  private written(value: Value): Value {
    if (Array.isArray(value)) return value.map((item: Value) => this.written(item));
    if (value instanceof Dict) {
      return new Dict(Array.from(value as Dict, ([key, item]) => [this.written(key), this.written(item)] as const));
    }
    if (!(value instanceof Label)) return value;
    const { packageId, mapping } = this.target.package.labels;
    return value.packageId === packageId ? `:${value.name}` : displayLabel(value, mapping);
  }
}
