import { DEFAULT_EXEC_GROUP } from "@rulesim/model";
import type { Evaluation } from "../context/evaluation";

/** Where Bash is not /bin/bash (BazelRuleClassProvider.SHELL_EXECUTABLE). */
const SHELLS = new Map([
  ["windows", "c:/msys64/usr/bin/bash.exe"],
  ["freebsd", "/usr/local/bin/bash"],
  ["openbsd", "/usr/local/bin/bash"],
]);

/** The name in `@platforms//os` of the system that runs an exec group's actions, where the workspace chose one. */
export function executionSystem(
  { analysis: { platforms }, configuration, execGroups }: Evaluation,
  execGroup = DEFAULT_EXEC_GROUP,
): string | undefined {
  if (!platforms.hasOwnExecutionPlatforms(configuration)) return undefined;
  const { constraints } = platforms.platform(execGroups.get(execGroup).executionPlatform, configuration);
  return [...constraints.values()].find(({ label }) => label.repoName === "platforms" && label.package === "os")?.label
    .name;
}

/** ShToolchain.getPathForPlatform. */
export function shellOf(evaluation: Evaluation, execGroup?: string): string {
  const chosen = evaluation.configuration.option("shell_executable");
  return String(chosen ?? SHELLS.get(executionSystem(evaluation, execGroup) ?? "") ?? "/bin/bash");
}
