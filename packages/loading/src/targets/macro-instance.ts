import {
  type Label,
  labelsIn,
  type LazyStack,
  type MacroDefinition,
  type NamedAttribute,
  type PackageId,
} from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import { conditionsIn } from "./selects";

/** One call of a symbolic macro. */
export class MacroInstance {
  readonly isInFinalizer: boolean;
  private given: ReadonlySet<Label> | undefined;

  constructor(
    readonly name: string,
    readonly definition: MacroDefinition,
    /** The package that its targets count as declared in, for visibility. */
    readonly home: PackageId,
    readonly parent: MacroInstance | undefined,
    /** By `NamedAttribute.index`. */
    readonly values: readonly Value[],
    readonly explicit: readonly NamedAttribute[],
    readonly stack: LazyStack,
  ) {
    this.isInFinalizer = definition.isFinalizer || (parent?.isInFinalizer ?? false);
  }

  /** The dependencies that its caller handed to it. The default of a public attribute counts as one. */
  get givenLabels(): ReadonlySet<Label> {
    return (this.given ??= new Set(
      this.definition.schema.list.flatMap(({ index, isDependency, isPrivate }) => [
        ...(isDependency && !isPrivate ? labelsIn(this.values[index]) : []),
        ...conditionsIn(this.values[index]),
      ]),
    ));
  }

  /** Whether Bazel's naming rule lets it declare something of this name. */
  ownsName(name: string): boolean {
    if (!name.startsWith(this.name)) return false;
    const suffix = name.slice(this.name.length);
    return suffix === "" || (suffix.length > 1 && "_-.".includes(suffix[0]));
  }
}
