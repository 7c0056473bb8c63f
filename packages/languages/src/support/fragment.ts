import type { Configuration } from "@rulesim/analysis";
import { type Label, unsupported } from "@rulesim/model";
import { builtin, defineType } from "@rulesim/starlark";
import type { FragmentMember, FragmentSpec } from "../language";

/** The value of `ctx.fragments.NAME`. */
export class Fragment {
  constructor(
    readonly name: string,
    readonly spec: FragmentSpec,
    readonly configuration: Configuration,
  ) {}
}

defineType(Fragment, {
  name: "fragment",
  repr: ({ name }) => `<${name} fragment>`,
  parts: ({ name, configuration }) => [name, configuration.id],
  getField({ name, spec: { members = {}, isComplete }, configuration }, member) {
    if (Object.hasOwn(members, member)) return members[member](configuration);
    if (isComplete) return undefined;
    throw unsupported(`ctx.fragments.${name}.${member}`);
  },
  fieldNames: ({ spec }) => Object.keys(spec.members ?? {}),
});

/** A member that is an option's value. */
export const option =
  (name: string): FragmentMember =>
  (configuration) =>
    configuration.starlarkOption(name);

/** A member that is a method of no arguments. By default it gives the option of its own name. */
export const method =
  (name: string, value: FragmentMember = option(name)): FragmentMember =>
  (configuration) =>
    builtin(name, "", () => value(configuration));

/** A configuration field that is an option's label. */
export const labelOption =
  (name: string) =>
  (configuration: Configuration): Label | null =>
    option(name)(configuration) as Label | null;
