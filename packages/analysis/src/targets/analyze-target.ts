import { type DeclaredTarget, type OutputFileTarget, type RuleTarget } from "@rulesim/loading";
import { AnalysisFailureInfo, File, InstrumentedFilesInfo, packageSpecificationInfo, Root } from "@rulesim/model";
import type { Analysis, JobVariant } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { Steps } from "../scheduler";
import { analyzeRule, analyzeThroughTransition } from "./analyze-rule";
import { checkDeclaration } from "./check-declaration";
import { ConfiguredTarget } from "./configured-target";
import { emptyDefaultInfo, fileDefaultInfo } from "./default-info";
import { newEdge } from "./edges";

export function analyzeTarget(
  analysis: Analysis,
  target: DeclaredTarget,
  configuration: Configuration,
  variant?: JobVariant,
): Steps {
  if (target.kind !== "rule") return analyzeOther(analysis, target, configuration);
  const { transition } = target.definition;
  return transition && !variant?.isTransitioned
    ? analyzeThroughTransition(analysis, target, transition, configuration, variant)
    : analyzeRule(analysis, target, configuration, variant);
}

function* analyzeOther(
  analysis: Analysis,
  target: Exclude<DeclaredTarget, RuleTarget>,
  configuration: Configuration,
): Steps {
  const { label } = target;
  checkDeclaration(analysis, target);
  if (target.kind === "generated file") return yield* analyzeOutputFile(analysis, target, configuration);
  const result = new ConfiguredTarget(target, undefined);
  if (target.kind === "source file") {
    result.providers = [fileDefaultInfo(File.inPackage(Root.SOURCE, label.packageId, label.name, label))];
  } else {
    const group = packageSpecificationInfo.instance({
      contains: ({ packageId }) => analysis.loader.groupContains(target, packageId),
    });
    result.providers = [emptyDefaultInfo(), group];
  }
  return result;
}

function* analyzeOutputFile(analysis: Analysis, target: OutputFileTarget, configuration: Configuration): Steps {
  const { label } = target;
  const job = analysis.targetJob(target.rule, configuration);
  yield* analysis.scheduler.finishAll([job]);
  const rule = job.result as ConfiguredTarget;
  const result = new ConfiguredTarget(target, rule.configuration);
  // A rule that is incompatible has declared no files.
  const file =
    rule.outputFiles?.get(label) ??
    File.inPackage(configuration.binDir, label.packageId, label.name, target.rule.label);
  const instrumented = rule.find(InstrumentedFilesInfo);
  const own = instrumented ? [fileDefaultInfo(file), instrumented] : [fileDefaultInfo(file)];
  // A rule that failed as expected has no files, and stands in for them.
  result.providers = rule.has(AnalysisFailureInfo) ? rule.providers : own;
  result.validationFiles = rule.validationFiles;
  result.incompatibility = rule.incompatibility?.inheritedBy(label);
  result.edges = [newEdge(job, "generating rule", undefined, configuration, null, false, false)];
  return result;
}
