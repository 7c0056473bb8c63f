import { DEFAULT_MAJOR, type Major, MAJORS, RELEASES } from "./major";

export interface VersionReading {
  readonly major: Major;
  /** Set where the text names a Bazel of no simulated line. */
  readonly warning?: string;
}

const OLDEST = MAJORS[0];
const NEWEST = MAJORS[MAJORS.length - 1];

const FORK = /^[\w.-]+\/(?=[^/]+$)/;
/** As in 8, 8.7.0, 8.x, 8.*, 9.0.0rc3, 9.0.0-pre.20250911.1 and 8.7.0-patched. */
const NUMBERED = /^(\d+)(?:\.[x*]|(?:\.\d+){0,2}(?:rc\d+)?(?:-[\w.-]+)?)$/;
const NEWEST_RELEASE = /^(?:latest(?:-\d+)?|last_rc)$/;
const UNRELEASED = /^(?:rolling|last_green|last_downstream_green|[0-9a-f]{40})$/;
const BINARY_PATH = /^(?:~?\/|[A-Za-z]:[\\/])/;

/** Reads a version in any form that Bazelisk does (its versions.Parse). Undefined for any other text. */
export function readVersion(text: string): VersionReading | undefined {
  const instead = (major: Major, problem: string) => ({
    major,
    warning: `${problem}, so rulesim answers as Bazel ${RELEASES[major]}`,
  });
  if (BINARY_PATH.test(text)) return instead(DEFAULT_MAJOR, `the version of the Bazel at ${text} is not known`);
  const version = text.replace(FORK, "");
  if (NEWEST_RELEASE.test(version)) return { major: NEWEST };
  if (UNRELEASED.test(version)) return instead(NEWEST, `Bazel ${version} is not simulated`);
  const numbered = NUMBERED.exec(version);
  if (!numbered) return undefined;
  const written = Number(numbered[1]);
  const major = MAJORS.find((candidate) => candidate === written);
  return major ? { major } : instead(written < OLDEST ? OLDEST : NEWEST, `Bazel ${version} is not simulated`);
}
