import {
  type ConfiguredTarget,
  type Ctx,
  type Evaluation,
  LocationExpander,
  scriptIfTooLong,
  shellOf,
} from "@rulesim/analysis";
import {
  checkedEntries,
  checkFeature,
  checkItems,
  Depset,
  type DictLike,
  File,
  Label,
  Parameters,
} from "@rulesim/model";
import { asSequence, type Dict, repr, RulesimError, Tuple, typeName } from "@rulesim/starlark";

interface ResolveCommandOptions {
  command?: string;
  attribute?: string;
  expandLocations?: boolean;
  makeVariables?: DictLike<string>;
  tools?: readonly ConfiguredTarget[];
  labelDict?: Dict;
  executionRequirements?: DictLike<string>;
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
export function resolveTools(tools: readonly ConfiguredTarget[]): Tuple {
  checkFeature("calls of resolve_tools", new RulesimError("ctx.resolve_tools is no longer allowed"));
  return new Tuple([toolInputs(tools), []]);
}

/** What labels stand for: the files of `label_dict`, and each tool's executable or else its files (CommandHelper). */
function knownFiles(tools: readonly ConfiguredTarget[], labelDict: Dict | undefined): Map<Label, readonly File[]> {
  const known = new Map<Label, readonly File[]>();
  for (const [label, value] of labelDict ?? []) {
    if (!(label instanceof Label)) throw new RulesimError(`invalid key ${repr(label)} in 'label_dict'`);
    const files = asSequence(value);
    const invalid = `invalid value ${repr(value)} in 'label_dict'`;
    if (!files) throw new RulesimError(`${invalid}: expected iterable, but got '${typeName(value)}'`);
    if (!files.every((file) => file instanceof File)) throw new RulesimError(invalid);
    known.set(label, files);
  }
  for (const { declared, files, defaultInfo } of tools) {
    const { executable } = defaultInfo.filesToRun;
    known.set(declared.label, [...(known.get(declared.label) ?? []), ...(executable ? [executable] : files.toList())]);
  }
  return known;
}

const commandCounts = new WeakMap<Evaluation, number>();

export function resolveCommand(ctx: Ctx, given: ResolveCommandOptions): Tuple {
  const evaluation = ctx.live("resolve_command");
  const { attribute = "command", makeVariables, tools = [], ...options } = RESOLVE_COMMAND.check(given);
  const inputs = toolInputs(tools).toList();
  const known = knownFiles(tools, options.labelDict);
  checkedEntries(options.executionRequirements, "string", "execution_requirements");
  let command = options.command ?? "";
  if (options.expandLocations) command = new LocationExpander(evaluation, known).expand(command);
  if (makeVariables) command = ctx.expandMakeVariables(attribute, command, makeVariables);
  const count = commandCounts.get(evaluation) ?? 0;
  commandCounts.set(evaluation, count + 1);
  const script = scriptIfTooLong(evaluation, command, `.resolve_command_${count}.script.sh`);
  const shell = shellOf(evaluation);
  return new Tuple(script ? [[...inputs, script], [shell, script.path], []] : [inputs, [shell, "-c", command], []]);
}
