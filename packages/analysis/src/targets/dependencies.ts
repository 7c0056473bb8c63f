import type { RuleTarget } from "@rulesim/loading";
import {
  type AttributeSchema,
  DEFAULT_EXEC_GROUP,
  EMPTY_LIST,
  EXEC_TRANSITION,
  type Label,
  labelsIn,
  type NamedAttribute,
} from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import type { Analysis, JobVariant } from "../analysis";
import { applyAspects } from "../aspects/apply-aspects";
import type { AppliedAspect } from "../aspects/aspect-plan";
import type { Configuration } from "../configuration/configuration";
import { mergeSplitEdges } from "../configuration/split-edges";
import { applyTransition, type Branch, type TransitionSubject } from "../configuration/transitions";
import type { Job, Steps } from "../scheduler";
import type { ResolvedExecGroups } from "../toolchains/exec-groups";
import type { ConfiguredTarget, Edge } from "./configured-target";
import { newEdge, type PendingEdge, shared } from "./edges";
import { findDependency } from "./find-dependency";
import { transitionAttributes } from "./transition-attributes";
import { outcomeOf } from "./unfinished";

/** A rule or an aspect whose dependencies are wanted. */
export interface Dependent {
  readonly target: RuleTarget;
  readonly configuration: Configuration;
  readonly schema: AttributeSchema;
  readonly values: readonly Value[];
  /** The rule's own configured values, which transitions read. */
  readonly ruleValues: readonly Value[];
  readonly execGroups: ResolvedExecGroups;
  /** Handed on by an alias that stands for a toolchain. */
  readonly forwarded?: JobVariant;
}

const hasTarget = (edge: PendingEdge) => edge.target !== undefined;

/** The edges of a dependent, with the job and the aspects that will give each its target. */
export class DependencyPlan {
  private readonly edges: PendingEdge[] = [];
  private readonly jobs: Job[] = [];
  private isSplit = false;
  private forTools: Branch[] | undefined = undefined;
  private aspects: Map<PendingEdge, readonly AppliedAspect[]> | undefined = undefined;

  constructor(
    private readonly analysis: Analysis,
    private readonly dependent: Dependent,
    attributes = dependent.schema.dependencies,
  ) {
    for (const attribute of attributes) {
      const value = dependent.values[attribute.index];
      if (value === null || value === EMPTY_LIST) continue;
      const labels = labelsIn(value);
      if (labels.length > 0) this.addAttribute(attribute, labels);
    }
    this.addToolchains();
  }

  /** The edges, if every dependency had been analysed already and no aspect applies. */
  readyEdges(): Edge[] | undefined {
    if (this.aspects || this.isSplit || !this.edges.every(hasTarget)) return undefined;
    for (const job of this.jobs) this.analysis.environment.tracker.read(job);
    return this.edges;
  }

  *analyze(): Steps<Edge[]> {
    const { analysis, edges, jobs } = this;
    yield* analysis.scheduler.finishAll(jobs);
    for (let i = 0; i < edges.length; i++) edges[i].target = jobs[i].result as ConfiguredTarget;
    for (const [edge, path] of this.aspects ?? []) edge.target = yield* applyAspects(analysis, edge.target, path);
    return this.isSplit ? mergeSplitEdges(edges) : edges;
  }

  /** After a failure: the edges, each to its target or to how far that got. An edge that closes a cycle has neither. */
  edgesSoFar(): Edge[] {
    return this.edges.flatMap((edge, i) =>
      this.jobs[i].isDone
        ? { ...edge, target: edge.target ?? outcomeOf(this.jobs[i], edge.requestedConfiguration) }
        : [],
    );
  }

  private addAttribute(attribute: NamedAttribute, labels: readonly Label[]): void {
    const { analysis, dependent } = this;
    const { target } = dependent;
    const isImplicit = attribute.isPrivate || !target.isExplicit(attribute.name);
    const isTool = attribute.transition?.spec.kind === "exec";
    const path = attribute.aspects.length > 0 ? analysis.aspects.fromAttribute(attribute, target) : undefined;
    const variant = attribute.name === target.definition.native?.aliasOf ? dependent.forwarded : undefined;
    for (const { key, configuration } of this.branches(attribute)) {
      if (key !== null) this.isSplit = true;
      for (let i = 0; i < labels.length; i++) {
        const job = analysis.targetJob(findDependency(analysis, labels[i], target), configuration, variant);
        const edge = newEdge(job, "attribute", attribute.name, configuration, key, isImplicit, isTool);
        this.add(job, path ? edge : shared(job, edge));
        if (path) (this.aspects ??= new Map()).set(edge, path);
      }
    }
  }

  private branches({ transition }: NamedAttribute): Branch[] {
    const { target, configuration, ruleValues, execGroups } = this.dependent;
    if (!transition) return [{ key: null, configuration }];
    // A test has half a dozen tools.
    if (transition === EXEC_TRANSITION && this.forTools) return this.forTools;
    const subject: TransitionSubject = {
      target,
      attributes: (step) => transitionAttributes(target, ruleValues, step),
      executionPlatform: (group) => execGroups.get(group ?? DEFAULT_EXEC_GROUP).executionPlatform,
    };
    const branches = applyTransition(this.analysis, transition, configuration, subject);
    if (transition === EXEC_TRANSITION) this.forTools = branches;
    return branches;
  }

  private addToolchains(): void {
    const { analysis } = this;
    const { target, configuration, execGroups } = this.dependent;
    for (const { execGroup, executionPlatform, types } of execGroups.list()) {
      if (types.length === 0) continue;
      const hasChoice = analysis.platforms.executionPlatforms(configuration).length > 1;
      for (const { implementation } of types) {
        if (!implementation) continue;
        const toolchain = findDependency(analysis, implementation, target);
        const job = analysis.targetJob(toolchain, configuration, hasChoice ? { executionPlatform } : undefined);
        this.add(job, newEdge(job, "toolchain", execGroup, configuration, null, true, false));
      }
    }
  }

  private add(job: Job, edge: PendingEdge): void {
    this.jobs.push(job);
    this.edges.push(edge);
  }
}
