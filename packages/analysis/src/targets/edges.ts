import type { Configuration } from "../configuration/configuration";
import type { Job } from "../scheduler";
import type { ConfiguredTarget, Edge } from "./configured-target";

/** It has no target until its job is done. */
export type PendingEdge = { -readonly [Key in keyof Edge]: Edge[Key] };

export function newEdge(
  job: Job,
  kind: Edge["kind"],
  attribute: string | undefined,
  requestedConfiguration: Configuration,
  splitKey: string | null,
  isImplicit: boolean,
  isTool: boolean,
): PendingEdge {
  const target = job.result as ConfiguredTarget;
  return { kind, attribute, target, requestedConfiguration, splitKey, isImplicit, isTool };
}

/** `edge`, or the equal one that another dependent holds: most edges to one target are alike. Not for aspects' edges. */
export function shared(job: Job, edge: Edge): Edge {
  if (!job.result) return edge;
  const other = job.edge;
  const isSame =
    other !== undefined &&
    other.kind === edge.kind &&
    other.attribute === edge.attribute &&
    other.requestedConfiguration === edge.requestedConfiguration &&
    other.splitKey === edge.splitKey &&
    other.isImplicit === edge.isImplicit &&
    other.isTool === edge.isTool;
  return isSame ? other : (job.edge = edge);
}
