import {
  checkItems,
  Depset,
  type File,
  type Info,
  InstrumentedFilesInfo,
  instrumentedFilesInfo,
  type InstrumentedFilesOptions,
  Parameters,
} from "@rulesim/model";
import type { DeclaredTarget } from "@rulesim/loading";
import { RulesimError } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { Edge } from "../targets/configured-target";
import type { Evaluation } from "./evaluation";

export const INSTRUMENTED_FILES_PARAMETERS = new Parameters<InstrumentedFilesOptions>(
  "instrumented_files_info",
  "source_attributes?: sequence, dependency_attributes?: sequence, extensions?: sequence|NoneType, " +
    "metadata_files?: sequence, baseline_coverage_files?: sequence|NoneType",
);

function filterPattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new RulesimError(`--instrumentation_filter: '${text}' is not a regular expression`);
  }
}

/** Whether `--instrumentation_filter` and the other coverage flags take in a target. */
export function isInstrumented(target: DeclaredTarget, configuration: Configuration): boolean {
  if (!configuration.collectsCoverage) return false;
  if (target.kind === "rule" && target.definition.isTest && !configuration.option("instrument_test_targets"))
    return false;
  const filters = String(configuration.option("instrumentation_filter")).split(",").filter(Boolean);
  const matches = (filter: string) => filterPattern(filter.replace(/^[-+]/, "")).test(target.label.toString());
  const wanted = filters.filter((filter) => !filter.startsWith("-"));
  return (
    !filters.some((filter) => filter.startsWith("-") && matches(filter)) &&
    (wanted.length === 0 || wanted.some(matches))
  );
}

function combine(edges: readonly Edge[], sources: readonly File[], metadata: readonly File[]): Info {
  const inherited = edges.flatMap(({ target, isTool }) => (isTool ? [] : (target.find(InstrumentedFilesInfo) ?? [])));
  return instrumentedFilesInfo.instance({
    instrumentedFiles: Depset.of(
      sources,
      inherited.map((info) => info.instrumentedFiles),
    ),
    metadataFiles: Depset.of(
      metadata,
      inherited.map((info) => info.metadataFiles),
    ),
  });
}

/** What a rule provides under coverage if it says nothing itself. */
export const forwardInstrumentedFiles = (edges: readonly Edge[]): Info => combine(edges, [], []);

export function collectInstrumentedFiles(
  { target, configuration, result }: Evaluation,
  given: InstrumentedFilesOptions | undefined,
): Info {
  const {
    sourceAttributes = [],
    dependencyAttributes = [],
    extensions,
    metadataFiles = [],
  } = INSTRUMENTED_FILES_PARAMETERS.check(given);
  if (!configuration.collectsCoverage) return combine([], [], []);
  const edgesOf = (names: readonly string[]) => result.edges.filter(({ attribute }) => names.includes(attribute ?? ""));
  const sources = (isInstrumented(target, configuration) ? edgesOf(sourceAttributes) : [])
    .flatMap((edge) => edge.target.files.toList())
    .filter((file) => !extensions || extensions.includes(file.extension));
  return combine(edgesOf(dependencyAttributes), sources, [...checkItems(metadataFiles, "File", "metadata_files")]);
}
