import {
  asRulesimError,
  checkItems,
  type Environment,
  type LabelContext,
  parseLabel,
  runInScope,
  toLabel,
} from "@rulesim/model";
import { builtin, call, compile, type Dict, RulesimError, type Value } from "@rulesim/starlark";
import { DeclaringScope, type RepositoryCall } from "../declarations";
import { checkUserRepoName } from "../names";

/** What a load that could not be simulated gives: under every name, a macro that does nothing. */
class SkippedModule extends Map<string, Value> {
  override has(): boolean {
    return true;
  }

  override get(name: string): Value {
    return builtin(name, "*args, **kwargs", () => null);
  }
}

/** A WORKSPACE file and what it declares. It can be asked about while it runs, as its loads need the repositories above them. */
export class WorkspaceFile extends DeclaringScope {
  name: string | undefined;
  readonly toolchains: string[] = [];
  readonly executionPlatforms: string[] = [];
  /** The first thing in the file that rulesim could not simulate, and went on without. */
  skipped: RulesimError | undefined;
  /** Repositories declared above a load, which a later declaration no longer replaces. */
  private settled = new Set<string>();
  private readonly functions: ReadonlyMap<string, Value>;

  constructor(environment: Environment, labels: LabelContext) {
    super(environment, labels);
    this.functions = new Map(Object.entries(this.makeFunctions()));
  }

  declare(call: RepositoryCall): void {
    if (!this.settled.has(call.name)) this.calls.set(call.name, call);
  }

  workspaceFunction(name: string): Value | undefined {
    return this.functions.get(name);
  }

  run(file: string, text: string): void {
    const { maxSourceSize } = this.environment;
    try {
      runInScope(this, () => {
        const program = compile({ file, text, dialect: "workspace", predeclared: this.functions, maxSourceSize });
        program.run({ owner: this.labels, load: (index) => this.load(program.loads[index].module) });
      });
    } catch (error) {
      // After a skipped load, a failure may only be the lack of what that file would have given.
      if (!this.skipped && asRulesimError(error).kind !== "unsupported") throw error;
      this.skipped ??= asRulesimError(error);
    }
  }

  private load(label: string): ReadonlyMap<string, Value> {
    this.settled = new Set(this.calls.keys());
    try {
      return this.environment.loadModule(parseLabel(label, this.labels));
    } catch (error) {
      if (asRulesimError(error).kind !== "unsupported") throw error;
      this.skipped ??= asRulesimError(error);
      return new SkippedModule();
    }
  }

  private makeFunctions(): Record<string, Value> {
    const register = (name: string, into: string[]) =>
      builtin(name, "*patterns", (patterns: string[]) => void into.push(...checkItems(patterns, "string", name)));
    const local = (name: string) =>
      builtin(name, "**kwargs", (kwargs: Dict<string>) => {
        const label = parseLabel("@@bazel_tools//tools/build_defs/repo:local.bzl", this.labels);
        // The native rule took these, and the Starlark rule that replaced it has no use for them.
        for (const key of ["workspace_file", "workspace_file_content"]) kwargs.delete(key);
        return call(this.environment.loadModule(label).get(name) ?? null, [], kwargs);
      });
    return {
      workspace: builtin("workspace", "*, name: string, managed_directories?: dict", (name: string) => {
        if (this.name !== undefined) {
          throw new RulesimError("workspace() function should be used only at the top of the WORKSPACE file");
        }
        checkUserRepoName(name);
        this.name = name;
      }),
      register_toolchains: register("register_toolchains", this.toolchains),
      register_execution_platforms: register("register_execution_platforms", this.executionPlatforms),
      local_repository: local("local_repository"),
      new_local_repository: local("new_local_repository"),
      // Its targets are in //external, which the catalog does not offer.
      bind: builtin("bind", "*, name: string, actual?: string|Label|NoneType, **kwargs", () => null),
      Label: builtin("Label", "input: string|Label, /", (label: string) => toLabel(label, this.labels)),
    };
  }
}
