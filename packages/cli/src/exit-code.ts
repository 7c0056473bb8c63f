/** Bazel's exit codes. */
export const ExitCode = {
  success: 0,
  buildFailed: 1,
  differs: 1,
  badCommandLine: 2,
  testFailed: 3,
  partialQuery: 3,
  noTests: 4,
  queryFailed: 7,
  interrupted: 8,
  bug: 37,
  externalDependencyFailed: 48,
} as const;
