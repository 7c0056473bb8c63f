import { type Environment, MAIN_ONLY_MAPPING, PackageId, runInScope } from "@rulesim/model";
import { compile, type Value } from "@rulesim/starlark";

/** Runs `body` on a fresh thread, so that an error which is kept does not take the location of whoever asked first. */
export function inResolution<T>(environment: Environment, body: () => T): T {
  const labels = { packageId: PackageId.of("", ""), mapping: MAIN_ONLY_MAPPING };
  return runInScope({ kind: "repository", environment, labels }, body);
}

/** Runs a MODULE.bazel or REPO.bazel file, which can load nothing, in the current thread. */
export function runDeclarations(
  environment: Environment,
  source: { file: string; text: string },
  predeclared: ReadonlyMap<string, Value>,
  onGlobal?: (name: string, value: Value) => void,
): void {
  const { maxSourceSize } = environment;
  compile({ ...source, dialect: "module", predeclared, maxSourceSize }).run({ load: () => new Map(), onGlobal });
}
