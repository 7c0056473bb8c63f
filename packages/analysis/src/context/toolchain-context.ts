import {
  callerContext,
  type ExecGroups,
  type Info,
  Label,
  type LabelLike,
  type ProviderInstance,
  providerDefinition,
  providerOf,
  toLabel,
  ToolchainInfo,
  type Toolchains,
  toolchainTypeInfo,
} from "@rulesim/model";
import { didYouMean, RulesimError, typeName } from "@rulesim/starlark";
import type { ConfiguredTarget, Edge } from "../targets/configured-target";
import type { ResolvedExecGroups } from "../toolchains/exec-groups";
import type { ResolvedType, ToolchainResolution } from "../toolchains/resolve";

function typeLabel(key: unknown): Label {
  if (typeof key === "string" || key instanceof Label) return toLabel(key, callerContext());
  if (providerOf(key) === providerDefinition(toolchainTypeInfo.provider))
    return (key as { typeLabel: Label }).typeLabel;
  throw new RulesimError(`Toolchains only supports indexing by toolchain type, got ${typeName(key)} instead`);
}

interface ToolchainViewOptions {
  /** An aspect sees the visited rule's toolchains as targets, with its own providers on them. */
  readonly givesTargets?: boolean;
  /** A subrule sees only the types that it asked for. */
  readonly only?: readonly Label[];
}

/** `ctx.toolchains`. */
export class ToolchainContext implements Toolchains {
  readonly types: readonly ResolvedType[];
  /** More than one for automatic exec groups. */
  private readonly resolutions: readonly ToolchainResolution[];

  constructor(
    groups: ResolvedExecGroups | undefined,
    group: string,
    private readonly edges: readonly Edge[],
    private readonly options: ToolchainViewOptions = {},
  ) {
    this.resolutions = groups?.providing(group) ?? [];
    const isShown = ({ type, requestedAs }: ResolvedType) =>
      options.only?.some((label) => label === type || requestedAs.includes(label)) ?? true;
    this.types = this.resolutions.flatMap(({ types }) => types.filter(isShown));
  }

  get<Fields>(type: LabelLike): ProviderInstance<Fields> {
    const found = this.lookUp(type);
    if (found) return found as ProviderInstance<Fields>;
    throw new RulesimError(`no toolchain was found for the optional type ${typeLabel(type).toString()}`, {
      hint: "Ask toolchains.has() first.",
    });
  }

  has(type: LabelLike): boolean {
    return this.find(typeLabel(type))?.implementation !== undefined;
  }

  /** Starlark's `toolchains[type]`, which is None for an optional type that nothing matched. */
  lookUp(type: unknown): ConfiguredTarget | Info | null {
    const target = this.target(type);
    return target && !this.options.givesTargets ? target.get(ToolchainInfo) : target;
  }

  /** Starlark's `type in toolchains`, which holds even if nothing matched. */
  wasRequested(type: unknown): boolean {
    return this.find(typeLabel(type)) !== undefined;
  }

  private target(key: unknown): ConfiguredTarget | null {
    const label = typeLabel(key);
    const resolved = this.find(label);
    if (!resolved) {
      const configured = this.types.map(({ type }) => type.toString()).join(", ");
      throw new RulesimError(
        `toolchain type ${label.toString()} was requested but only types [${configured}] are configured`,
      );
    }
    const group = this.resolutions.find(({ types }) => types.includes(resolved))?.execGroup;
    const isIt = ({ kind, attribute, target }: Edge) =>
      kind === "toolchain" && attribute === group && target.declared.label === resolved.implementation;
    return this.edges.find(isIt)?.target ?? null;
  }

  private find(label: Label): ResolvedType | undefined {
    return this.types.find(({ type, requestedAs }) => type === label || requestedAs.includes(label));
  }
}

export class ExecGroupContext {
  constructor(readonly toolchains: ToolchainContext) {}
}

/** `ctx.exec_groups`. */
export class ExecGroupCollection implements ExecGroups {
  constructor(
    private readonly groups: ResolvedExecGroups | undefined,
    private readonly edges: readonly Edge[],
    private readonly options: ToolchainViewOptions = {},
  ) {}

  get(name: string): ExecGroupContext {
    if (this.has(name)) return new ExecGroupContext(new ToolchainContext(this.groups, name, this.edges, this.options));
    const names = this.names();
    throw new RulesimError(
      `unrecognized exec group '${name}' requested${didYouMean(name, names)}. Available exec groups: [${names.join(", ")}]`,
    );
  }

  names(): readonly string[] {
    return this.groups?.names() ?? [];
  }

  has(name: string): boolean {
    return name !== "" && (this.groups?.has(name) ?? false);
  }
}
