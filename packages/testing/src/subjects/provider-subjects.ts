import {
  ExecutionInfo,
  InstrumentedFilesInfo,
  providerDefinition,
  type ProviderKey,
  RunEnvironmentInfo,
  TemplateVariableInfo,
} from "@rulesim/model";
import type { ExpectMeta } from "../assertions/meta";
import { ExecutionInfoSubject } from "./execution-info";
import { InstrumentedFilesInfoSubject } from "./instrumented-files-info";
import { RunEnvironmentInfoSubject } from "./run-environment-info";
import { TemplateVariableInfoSubject } from "./template-variable-info";

const BUILT_IN = new Map<ProviderKey, new (info: never, meta: ExpectMeta) => unknown>([
  [ExecutionInfo, ExecutionInfoSubject],
  [InstrumentedFilesInfo, InstrumentedFilesInfoSubject],
  [RunEnvironmentInfo, RunEnvironmentInfoSubject],
  [TemplateVariableInfo, TemplateVariableInfoSubject],
]);

/** The subject class of a provider that the library knows. */
export const builtInSubjectOf = (provider: ProviderKey) => BUILT_IN.get(provider);

/** The entry that the test registered for a provider. */
export function registeredSubjectOf(provider: ProviderKey, meta: ExpectMeta) {
  const { key } = providerDefinition(provider);
  return meta.reporter.providerSubjects().find(({ type }) => providerDefinition(type).key === key);
}
