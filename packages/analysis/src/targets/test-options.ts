import type { RuleTarget } from "@rulesim/loading";
import { type Label, PackageId, parseLabel } from "@rulesim/model";
import type { RulesimError, Value } from "@rulesim/starlark";
import { tokenize } from "../actions/shell";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { regexFilter } from "../configuration/regex-filter";
import type { ConfiguredTarget } from "./configured-target";
import { AttributeError } from "./rule-errors";

const MAX_SHARDS = 50;

/** `--run_under`, whose command may be a label. */
export function runUnderOf(configuration: Configuration): { command: string; options: string[] } | undefined {
  const [command, ...options] = tokenize(String(configuration.option("run_under") ?? ""));
  return command === undefined ? undefined : { command, options };
}

/** A test's values, with the tools that the configuration chooses (BaseRuleClasses). */
export function withTestTools(
  { environment }: Analysis,
  { definition: { schema } }: RuleTarget,
  values: readonly Value[],
  configuration: Configuration,
): Value[] {
  const result = values.slice();
  const choose = (name: string, label: Label | null) => {
    const attribute = schema.get(name);
    if (attribute?.isBuiltin) result[attribute.index] = label;
  };
  const generator = configuration.collectsCoverage ? configuration.labelOption("coverage_report_generator") : null;
  choose("_coverage_report_generator", generator);
  choose("_coverage_support", configuration.labelOption("coverage_support"));
  const command = runUnderOf(configuration)?.command;
  if (command?.startsWith("//") || command?.startsWith("@")) {
    const isTool = configuration.option("incompatible_bazel_test_exec_run_under");
    const label = parseLabel(command, { packageId: PackageId.of("", ""), mapping: environment.mainMapping() });
    choose(isTool ? "_run_under_exec_config" : "_run_under_target_config", label);
  }
  return result;
}

/** After `--test_sharding_strategy`. Zero or one for a test that is not sharded. */
export function shardCountOf(test: ConfiguredTarget): number {
  const strategy = String(test.configuration?.option("test_sharding_strategy"));
  if (strategy === "disabled") return 0;
  const forced = /^forced=(\d+)$/.exec(strategy);
  return Math.max(0, Number(forced ? forced[1] : test.configuredValue("shard_count")));
}

/** The last `--runs_per_test` that is about this test. Each is `N` or `FILTER@N`. */
export function runsPerTest(configuration: Configuration, label: Label): number {
  for (const use of configuration.listOption("runs_per_test").toReversed()) {
    const at = use.lastIndexOf("@");
    if (at < 0 || regexFilter(use.slice(0, at))(label.toString())) return Number(use.slice(at + 1));
  }
  return 1;
}

/** RuleConfiguredTargetBuilder.initializeTestProvider. */
export function checkShardCount(test: ConfiguredTarget, target: RuleTarget): RulesimError | undefined {
  const count = Number(test.configuredValue("shard_count"));
  if (count < 0 && target.isExplicit("shard_count")) return new AttributeError("shard_count", "Must not be negative.");
  if (count <= MAX_SHARDS) return undefined;
  return new AttributeError(
    "shard_count",
    `Having more than ${MAX_SHARDS} shards is indicative of poor test organization. Please reduce the number of shards.`,
  );
}
