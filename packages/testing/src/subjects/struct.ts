import { entriesOf } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { type ExpectMeta, type SubjectFactory, wrap } from "../assertions/meta";
import { userField } from "../assertions/values";

export type FieldFactories<Actual> = { readonly [Name in keyof Actual]?: SubjectFactory<Actual[Name], unknown> };

/** `actual`, and for each field in `Attrs` a method that gives its subject. */
export type StructSubject<Actual, Attrs> = { readonly actual: Actual } & {
  readonly [Name in keyof Attrs]: () => Attrs[Name] extends SubjectFactory<never, infer S> ? S : never;
};

export function structSubject<Actual extends object, Attrs extends FieldFactories<Actual>>(
  actual: Actual,
  meta: ExpectMeta,
  { attrs }: { attrs: Attrs },
): StructSubject<Actual, Attrs> {
  const accessors = entriesOf(attrs as Record<string, SubjectFactory<unknown, unknown>>).map(([name, factory]) => {
    if (name === "actual") throw new RulesimError("a struct subject cannot have an attribute named 'actual'");
    const field = userField(actual, name);
    if (field === undefined) {
      throw new RulesimError(`Struct missing attribute: '${name}' (from expression ${meta.currentExpr()})`);
    }
    return [name, () => wrap({ factory }, field, meta.derive(`${name}()`))];
  });
  return { ...Object.fromEntries(accessors), actual } as StructSubject<Actual, Attrs>;
}
