import { failedModulePart } from "@rulesim/modules";
import type { BuildResult } from "@rulesim/workspace";
import { ExitCode } from "./exit-code";

/** The exit code of a request that had errors. An extension that fails only under a dependency fails analysis. */
export function failureCode({ errors, failed }: Pick<BuildResult, "errors" | "failed">): number {
  const ofAnalysis = new Set(failed.values());
  const isExternal = errors.some((error) => {
    const part = failedModulePart(error);
    return part === "graph" || (part === "extension" && !ofAnalysis.has(error));
  });
  return isExternal ? ExitCode.externalDependencyFailed : ExitCode.buildFailed;
}
