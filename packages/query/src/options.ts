import type { TopLevelAspects } from "@rulesim/analysis";
import type { Label } from "@rulesim/model";

/** The settings of a query. `QUERY_FLAGS` gives the Bazel flag and the meaning of each. */
export interface QueryOptions {
  output?: string;
  implicitDeps?: boolean;
  toolDeps?: boolean;
  nodepDeps?: boolean;
  keepGoing?: boolean;
  universeScope?: readonly string[];
  inferUniverseScope?: boolean;
  strictTestSuite?: boolean;
  includeAspects?: boolean;
  /** Those of `--aspects`. */
  topLevelAspects?: TopLevelAspects;
  orderOutput?: string;
  lineTerminatorNull?: boolean;
  relativeLocations?: boolean;
  consistentLabels?: boolean;
  graphFactored?: boolean;
  graphNodeLimit?: number;
  graphConditionalEdgesLimit?: number;
  starlarkExpr?: string;
  /** The path of the formatter, for errors. Its text goes in `starlarkSource`. */
  starlarkFile?: string;
  starlarkSource?: string;
  outputGroups?: readonly string[];
  includeCommandline?: boolean;
  includeArtifacts?: boolean;
  includeParamFiles?: boolean;
  includeFileWriteContents?: boolean;
  transitions?: string;
  xmlDefaultValues?: boolean;
  xmlLineNumbers?: boolean;
  protoDefaultValues?: boolean;
  protoFlattenSelects?: boolean;
  protoLocations?: boolean;
  protoOutputRuleAttrs?: readonly string[];
  protoRuleInputsAndOutputs?: boolean;
  protoInstantiationStack?: boolean;
  protoDefinitionStack?: boolean;
  /** For `genquery`: the targets that exist. Any other is an error, or without `isStrict` a warning. */
  scope?: { readonly labels: ReadonlySet<Label>; readonly isStrict: boolean };
}

export type QueryVerb = "query" | "cquery" | "aquery";

export interface QueryFlag {
  /** Bazel's name, without dashes. */
  readonly name: string;
  readonly key: keyof QueryOptions;
  readonly type: "bool" | "string" | "int" | "commaList";
  readonly verbs: readonly QueryVerb[];
  readonly help: string;
}

type Row = readonly [name: string, key: QueryFlag["key"], type: QueryFlag["type"], help: string];

const flagsOf = (verbs: readonly QueryVerb[], rows: readonly Row[]): QueryFlag[] =>
  rows.map(([name, key, type, help]) => ({ name, key, type, verbs, help }));

export const QUERY_FLAGS: readonly QueryFlag[] = [
  ...flagsOf(
    ["query", "cquery", "aquery"],
    [
      ["output", "output", "string", "The format of the result"],
      ["implicit_deps", "implicitDeps", "bool", "Follow dependencies that the BUILD file does not state (default)"],
      ["tool_deps", "toolDeps", "bool", "Follow dependencies that are built for the execution platform (default)"],
      ["nodep_deps", "nodepDeps", "bool", "Follow labels that are not built, as in visibility (default)"],
      ["keep_going", "keepGoing", "bool", "Give a partial result after an error"],
      ["universe_scope", "universeScope", "commaList", "The patterns whose transitive closure is searched"],
      ["infer_universe_scope", "inferUniverseScope", "bool", "Take the universe from the query's own patterns"],
      ["include_aspects", "includeAspects", "bool", "Include what aspects add (default)"],
      ["line_terminator_null", "lineTerminatorNull", "bool", "End each line with \\0"],
      ["relative_locations", "relativeLocations", "bool", "Show locations relative to their repository"],
      ["consistent_labels", "consistentLabels", "bool", "Show labels as str(Label) does"],
      ["graph:factored", "graphFactored", "bool", "Merge graph nodes that have the same edges (default)"],
      ["graph:node_limit", "graphNodeLimit", "int", "The longest text of a merged node (512), or -1"],
    ],
  ),
  ...flagsOf(
    ["query"],
    [
      ["order_output", "orderOutput", "string", "auto, no, deps or full"],
      ["strict_test_suite", "strictTestSuite", "bool", "Fail in tests() on a suite that lists a non-test"],
      ["null", "lineTerminatorNull", "bool", "The same as --line_terminator_null"],
      ["graph:conditional_edges_limit", "graphConditionalEdgesLimit", "int", "Conditions shown on an edge (4), or -1"],
      ["xml:default_values", "xmlDefaultValues", "bool", "Include the attributes that were not set"],
      ["xml:line_numbers", "xmlLineNumbers", "bool", "Give lines and columns in locations (default)"],
    ],
  ),
  ...flagsOf(
    ["query", "cquery"],
    [
      ["proto:default_values", "protoDefaultValues", "bool", "Include the attributes that were not set (default)"],
      ["proto:flatten_selects", "protoFlattenSelects", "bool", "Merge the branches of a select() (default)"],
      ["proto:locations", "protoLocations", "bool", "Include locations (default)"],
      ["proto:output_rule_attrs", "protoOutputRuleAttrs", "commaList", "The attributes to include (all)"],
      ["proto:rule_inputs_and_outputs", "protoRuleInputsAndOutputs", "bool", "Include inputs and outputs (default)"],
      ["proto:instantiation_stack", "protoInstantiationStack", "bool", "Include the calls that declared a target"],
      ["proto:definition_stack", "protoDefinitionStack", "bool", "Include the calls that defined its rule"],
    ],
  ),
  ...flagsOf(
    ["cquery"],
    [
      ["transitions", "transitions", "string", "lite or full: show the transition on each edge"],
      ["starlark:expr", "starlarkExpr", "string", "For --output=starlark: an expression of `target`"],
      ["starlark:file", "starlarkFile", "string", "For --output=starlark: a file that defines format(target)"],
      ["output_groups", "outputGroups", "commaList", "For --output=files: the output groups to list"],
    ],
  ),
  ...flagsOf(
    ["aquery"],
    [
      ["include_commandline", "includeCommandline", "bool", "Show command lines (default)"],
      ["include_artifacts", "includeArtifacts", "bool", "Show inputs and outputs (default)"],
      ["include_param_files", "includeParamFiles", "bool", "Show what param files hold"],
      ["include_file_write_contents", "includeFileWriteContents", "bool", "Show what written files hold"],
    ],
  ),
];
