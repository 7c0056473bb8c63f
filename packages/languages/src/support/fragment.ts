import type { Configuration } from "@rulesim/analysis";
import { checkPrivateApi, type Label, unsupported } from "@rulesim/model";
import { builtin, createType, freeze, type Value } from "@rulesim/starlark";
import type { FragmentMember, FragmentSpec } from "../language";

/** The value of `ctx.fragments.NAME`, whose type has that name. */
export interface Fragment {
  readonly configuration: Configuration;
  /** The members that have been read. */
  readonly values: Map<string, Value>;
}

/** Gives the one fragment of each configuration. */
export function fragmentsOf(
  name: string,
  { members = {}, isComplete }: FragmentSpec,
): (configuration: Configuration) => Fragment {
  const type = createType<Fragment>({
    name,
    repr: () => `<${name} fragment>`,
    getField({ configuration, values }, member) {
      if (!Object.hasOwn(members, member)) {
        if (isComplete) return undefined;
        throw unsupported(`ctx.fragments.${name}.${member}`);
      }
      if (!values.has(member)) values.set(member, freeze(members[member](configuration)));
      return values.get(member);
    },
    fieldNames: () => Object.keys(members),
  });
  const made = new WeakMap<Configuration, Fragment>();
  return (configuration) => {
    const fragment = made.get(configuration) ?? type.tag({ configuration, values: new Map() });
    made.set(configuration, fragment);
    return fragment;
  };
}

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

/** As `method`, for one that only Bazel's rulesets may call. */
export const privateMethod =
  (name: string, value: FragmentMember = option(name)): FragmentMember =>
  (configuration) =>
    builtin(name, "", () => {
      checkPrivateApi();
      return value(configuration);
    });

/** A configuration field that is an option's label. */
export const labelOption =
  (name: string) =>
  (configuration: Configuration): Label | null =>
    option(name)(configuration) as Label | null;
