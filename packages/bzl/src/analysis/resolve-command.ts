import { AttributeError, type ConfiguredTarget, type Ctx, expandVariables } from "@rulesim/analysis";
import {
  asRulesimError,
  checkItems,
  Depset,
  type DictLike,
  entriesOf,
  type File,
  Parameters,
  unsupported,
} from "@rulesim/model";
import { type Dict, Tuple } from "@rulesim/starlark";

interface ResolveCommandOptions {
  command?: string;
  attribute?: string;
  expandLocations?: boolean;
  makeVariables?: DictLike<string>;
  tools?: readonly ConfiguredTarget[];
  labelDict?: Dict;
}

export const RESOLVE_COMMAND = new Parameters<ResolveCommandOptions>(
  "resolve_command",
  "*, command?: string, attribute?: string|NoneType, expand_locations?: bool, make_variables?: dict|NoneType, " +
    "tools?: sequence, label_dict?: dict, execution_requirements?: dict",
);

function toolInputs(tools: readonly ConfiguredTarget[]): Depset<File> {
  return Depset.of(
    [],
    checkItems(tools, "Target", "tools").map((tool) => tool.defaultInfo.filesToRun.inputs),
  );
}

/** The inputs of the tools, and an empty list where Bazel once gave their runfiles manifests. */
export const resolveTools = (tools: readonly ConfiguredTarget[]): Tuple => new Tuple([toolInputs(tools), []]);

export function resolveCommand(ctx: Ctx, given: ResolveCommandOptions): Tuple {
  const {
    attribute = "command",
    expandLocations,
    makeVariables,
    tools = [],
    labelDict,
    ...options
  } = RESOLVE_COMMAND.check(given);
  if (expandLocations && labelDict?.size) throw unsupported("the label_dict of ctx.resolve_command");
  let command = options.command ?? "";
  if (expandLocations) command = ctx.locations(tools).expand(command);
  if (makeVariables) {
    const variables = new Map([...ctx.var, ...entriesOf(makeVariables)]);
    try {
      command = expandVariables(command, { names: variables.keys(), variable: (name) => variables.get(name) });
    } catch (error) {
      throw new AttributeError(attribute, asRulesimError(error).message);
    }
  }
  return new Tuple([toolInputs(tools).toList(), ["/bin/bash", "-c", command], []]);
}
