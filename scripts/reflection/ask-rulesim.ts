import { RulesimError, type Workspace, workspace } from "rulesim";
import { filesOf, SHARED_FILES } from "./layout";
import { accepted, INTERNAL_ERROR, type Probe, REFUSED, UNSUPPORTED } from "./question";

export interface Reply {
  readonly answer: string;
  /** The error, if there was one. */
  readonly reason?: string;
}

/** This checkout's answers. */
export function askRulesim(major: number, probes: readonly Probe[]): Reply[] {
  const printed: string[] = [];
  const files = Object.assign({}, SHARED_FILES, ...probes.map((probe, index) => filesOf(probe, `p${index}`)));
  const simulated = workspace(files, {
    bazelVersion: major,
    onWarning: () => undefined,
    onPrint(text, location) {
      if (!location?.file.endsWith("/helpers.bzl")) printed.push(text.split("\n")[0]);
    },
  });
  return probes.map((probe, index) => {
    printed.length = 0;
    try {
      run(simulated, probe, `p${index}`);
      return { answer: accepted(`p${index}`, printed) };
    } catch (error) {
      if (!(error instanceof RulesimError)) return { answer: INTERNAL_ERROR, reason: String(error) };
      return { answer: error.kind === "unsupported" ? UNSUPPORTED : REFUSED, reason: error.message };
    }
  });
}

/** Goes no further than the probe can fail, since there are thousands. */
function run(simulated: Workspace, { place, code }: Probe, folder: string): void {
  if (place === "file") simulated.module(`//${folder}:defs.bzl`);
  else if (place === "package" && !code.includes('name = "x"')) simulated.query(`//${folder}:done`);
  else simulated.analyze(`//${folder}:done`);
}
