import type { DeclaredTarget } from "@rulesim/loading";
import {
  checkDepset,
  checkedEntries,
  checkItems,
  checkPrivateApi,
  Depset,
  type DictLike,
  type File,
  type Info,
  InstrumentedFilesInfo,
  instrumentedFilesInfo,
  type InstrumentedFilesOptions,
  type Items,
  joinPath,
  Parameters,
} from "@rulesim/model";
import { RulesimError, typeName } from "@rulesim/starlark";
import { outputRoot } from "../actions/runfiles-support";
import type { Configuration } from "../configuration/configuration";
import { regexFilter } from "../configuration/regex-filter";
import type { Edge } from "../targets/configured-target";
import type { Evaluation } from "./evaluation";

interface AllOptions extends InstrumentedFilesOptions {
  coverageSupportFiles?: Items<unknown>;
  coverageEnvironment?: DictLike<string>;
  reportedToActualSources?: Depset<unknown>;
  baselineCoverageFiles?: readonly File[];
}

export const INSTRUMENTED_FILES_PARAMETERS = new Parameters<AllOptions>(
  "instrumented_files_info",
  "*, source_attributes?: sequence, dependency_attributes?: sequence, coverage_support_files?: sequence|depset, " +
    "coverage_environment?: dict, extensions?: sequence|NoneType, metadata_files?: sequence, " +
    "reported_to_actual_sources?: depset|NoneType, baseline_coverage_files?: sequence|NoneType",
);

/** Whether `--instrumentation_filter` and the other coverage flags take in a target. */
export function isInstrumented(target: DeclaredTarget, configuration: Configuration): boolean {
  if (!configuration.collectsCoverage) return false;
  if (target.kind === "rule" && target.definition.isTest && !configuration.option("instrument_test_targets"))
    return false;
  return regexFilter(String(configuration.option("instrumentation_filter")))(target.label.toString());
}

interface OwnFiles {
  readonly sources: readonly File[];
  readonly metadata: readonly File[];
  readonly support: Depset<File>;
}

const NOTHING: OwnFiles = { sources: [], metadata: [], support: Depset.of([]) };

function combine(edges: readonly Edge[], { sources, metadata, support }: OwnFiles): Info {
  const inherited = edges.flatMap(({ target }) => target.find(InstrumentedFilesInfo) ?? []);
  const all = (field: "instrumentedFiles" | "metadataFiles" | "supportFiles") => inherited.map((info) => info[field]);
  return instrumentedFilesInfo.instance({
    instrumentedFiles: Depset.of(sources, all("instrumentedFiles")),
    metadataFiles: Depset.of(metadata, all("metadataFiles")),
    supportFiles: Depset.of([], [support, ...all("supportFiles")]),
  });
}

/** The report of a target in which no line has run (BaselineCoverageAction). */
function addBaseline({ outputs, target: { label }, configuration }: Evaluation): void {
  const path = joinPath(label.packageId.execPath, `${label.name}/baseline_coverage.dat`);
  const report = outputs.declareAt(path, "file", outputRoot(configuration, "testlogs"));
  outputs.add({ mnemonic: "BaselineCoverage", outputs: [report], progressMessage: "Writing file %{output}" });
}

/** What a rule provides under coverage if it says nothing itself. */
export function forwardInstrumentedFiles(evaluation: Evaluation): Info {
  const { forwardsCoverageOfTools, hasTransitiveBaselineCoverage } = evaluation.environment.bazel.analysis;
  if (hasTransitiveBaselineCoverage) addBaseline(evaluation);
  const follows = ({ kind, isTool }: Edge) => kind === "attribute" && (forwardsCoverageOfTools || !isTool);
  return combine(evaluation.result.edges.filter(follows), NOTHING);
}

function supportFilesOf(given: Items<unknown>): Depset<File> {
  const parts = (given instanceof Depset ? [given] : given).map((item, position) => {
    if (item instanceof Depset) return checkDepset(item as Depset<File>, "File", "coverage_support_files");
    if (typeName(item) === "File") return Depset.of([item as File]);
    throw new RulesimError(
      `at index ${position} of coverage_support_files, got element of type ${typeName(item)}, ` +
        "want one of depset, File or FilesToRunProvider",
    );
  });
  return Depset.of([], parts);
}

/** `coverage_common.instrumented_files_info()` (CoverageCommon, InstrumentedFilesCollector). */
export function collectInstrumentedFiles(evaluation: Evaluation, given: AllOptions | undefined): Info {
  const { target, configuration, result, environment } = evaluation;
  const options = INSTRUMENTED_FILES_PARAMETERS.check(given);
  const { extensions, baselineCoverageFiles, reportedToActualSources: renames } = options;
  checkItems(extensions ?? [], "string", "extensions");
  checkItems(baselineCoverageFiles ?? [], "File", "baseline_coverage_files");
  if (renames) checkDepset(renames, "tuple", "reported_to_actual_sources");
  const variables = checkedEntries(options.coverageEnvironment, "string", "coverage_environment");
  const support = supportFilesOf(options.coverageSupportFiles ?? []);
  if (!support.isEmpty || variables.length > 0 || renames?.isEmpty === false) checkPrivateApi();
  const sourceAttributes = checkItems(options.sourceAttributes ?? [], "string", "source_attributes");
  const dependencyAttributes = checkItems(options.dependencyAttributes ?? [], "string", "dependency_attributes");
  const metadata = [...checkItems(options.metadataFiles ?? [], "File", "metadata_files")];
  if (!configuration.collectsCoverage) return combine([], NOTHING);

  const edges = evaluation.ruleEdges ?? result.edges;
  const edgesOf = (names: readonly string[]) =>
    names.flatMap((name) => edges.filter(({ kind, attribute }) => kind === "attribute" && attribute === name));
  const takesGenerated = configuration.option("experimental_collect_code_coverage_for_generated_files");
  const sources = (isInstrumented(target, configuration) ? edgesOf(sourceAttributes) : [])
    .flatMap((edge) => edge.target.files.toList())
    .filter((file) => file.isSource || takesGenerated)
    .filter((file) => extensions?.some((ending) => file.basename.endsWith(ending)) ?? true);
  const hasOwnBaseline = sources.length > 0 && !baselineCoverageFiles;
  if (hasOwnBaseline || environment.bazel.analysis.hasTransitiveBaselineCoverage) addBaseline(evaluation);
  return combine(edgesOf(dependencyAttributes), { sources, metadata, support });
}
