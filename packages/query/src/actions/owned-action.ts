import type { AppliedAspect, Configuration, RegisteredAction } from "@rulesim/analysis";
import type { RuleTarget } from "@rulesim/loading";
import { type File, joinPath } from "@rulesim/model";
import type { ConfiguredNode } from "../configured/configured-targets";
import type { QueryRun } from "../query-run";

/** An action, and the rule or the aspect on it that registered it. */
export interface OwnedAction {
  readonly action: RegisteredAction;
  readonly rule: RuleTarget;
  readonly configuration: Configuration;
  readonly aspect: AppliedAspect | undefined;
  /** Its inputs that another action of the result writes from an `Args`. */
  paramFiles(): { execPath: string; arguments: string[] }[];
}

// A write is given either its text, or `Args` that are expanded on demand.
const writesArgs = ({ parts, template }: RegisteredAction) => typeof parts.content === "function" && !template;

export function actionsOf(nodes: Iterable<ConfiguredNode>): OwnedAction[] {
  const argsWriters = new Map<string, RegisteredAction>();
  const paramFilesOf = ({ inputs }: RegisteredAction) =>
    inputs.toList().flatMap(({ path }) => {
      const content = argsWriters.get(path)?.content;
      return typeof content === "string" ? [{ execPath: path, arguments: content.trimEnd().split("\n") }] : [];
    });
  const owned: OwnedAction[] = [];
  for (const { target, aspects, configuration } of nodes) {
    const rule = target.declared;
    if (rule.kind !== "rule" || !configuration || target.actual !== target) continue;
    for (const { allActions, aspect } of [target, ...aspects]) {
      for (const action of allActions) {
        if (writesArgs(action)) argsWriters.set(action.outputFiles[0].path, action);
        owned.push({ action, rule, configuration, aspect, paramFiles: () => paramFilesOf(action) });
      }
    }
  }
  return owned;
}

/** The name of a configuration's output folder, such as `k8-fastbuild`. */
export function configurationName({ binDir }: Configuration): string {
  return binDir.path.split("/")[1];
}

/** The string that a write was given. */
export function writtenText({ parts: { content } }: RegisteredAction): string | undefined {
  return typeof content === "string" ? content : undefined;
}

/** A template before it is filled in. One that would be generated is only named. */
export function templateText({ template }: RegisteredAction, { host }: QueryRun): string {
  const { owner, isSource, path } = template as File;
  const { root, files } = host.loader.repositories.get(owner.repoName);
  const text = isSource ? files.readText(joinPath(root, joinPath(owner.package, owner.name))) : undefined;
  return text ?? `ARTIFACT: ${path}`;
}
