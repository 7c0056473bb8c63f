import type { Flags } from "@rulesim/analysis";
import { amend, asRulesimError, type FileSystem, pathWithin, type SourceView } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import type { Engine, EngineOptions } from "@rulesim/workspace";
import { factsOf } from "./workspace/facts";
import { overlay } from "./workspace/overlay";
import { type Plan, planExport } from "./workspace/plan";
import { differences } from "./workspace/self-check";
import { isLeftOut, Survey } from "./workspace/survey";

export interface ExportRequest {
  readonly root: string;
  /** The folder to write to. If it is in the workspace, it is no part of it. */
  readonly output: string;
  readonly disk: FileSystem;
  /** The folder of the rulesim package. */
  readonly packageRoot: string;
  readonly flags: Flags;
  readonly checksItself: boolean;
  openEngine(options: Partial<EngineOptions>): Promise<Engine>;
}

export interface Export {
  readonly plan: Plan;
  readonly errors: readonly RulesimError[];
  /** What one version of Bazel would refuse. */
  readonly warnings?: readonly RulesimError[];
  /** Shows the files that the errors point into, which may be the exported ones. */
  readonly view: SourceView;
  /** How many targets were found to be the same, and how many of those fail in both. */
  readonly compared?: { readonly targets: number; readonly failing: readonly string[] };
}

/** rulesim's own warning for what the real rules_testing would refuse. */
const NOT_PORTABLE = /works in rulesim, but not in Bazel/;

const ONE_VERSION_REFUSES = /refuses this/;

/** Translates a workspace in memory, and checks that the result analyses as the original does. */
export async function exportWorkspace(request: ExportRequest): Promise<Export> {
  const { root, output, disk, flags } = request;
  const isApart = (path: string) =>
    pathWithin(output, path) !== undefined || (pathWithin(root, path)?.split("/").some(isLeftOut) ?? false);
  const open = (written: Iterable<[string, string]>, gone: readonly string[], options: Partial<EngineOptions> = {}) => {
    const files = new Map(Array.from(written, ([path, text]) => [`${root}/${path}`, text]));
    const isHidden = (path: string) => isApart(path) || gone.includes(pathWithin(root, path) ?? "");
    // TypeScript always has the built-in rules_testing, so only that can be compared with it.
    return request.openEngine({
      fileSystem: overlay(disk, files, isHidden),
      builtinRulesTesting: true,
      onPrint: undefined,
      onWarning: undefined,
      ...options,
    });
  };
  const source = await open([], []);
  const plan = planExport(new Survey(source), request.packageRoot);
  if (plan.errors.length > 0 || !request.checksItself) return { plan, errors: plan.errors, view: source.view };

  // Both get the new MODULE.bazel, so that their repositories have the same names.
  const original = await open(
    [...plan.written].filter(([path]) => path === "MODULE.bazel"),
    [],
  );
  const before = factsOf(original, flags);
  const warnings: RulesimError[] = [];
  const exported = await open(plan.written, plan.translated, {
    loadTypeScript: undefined,
    onWarning: (warning) => warnings.push(warning),
  });
  const { view } = exported;
  try {
    const errors = differences(before, factsOf(exported, flags));
    const isWritten = ({ location }: RulesimError) =>
      location && plan.written.has(pathWithin(root, location.file) ?? "");
    errors.push(...warnings.filter((warning) => NOT_PORTABLE.test(warning.message) && isWritten(warning)));
    const failing = [...before.errors.keys()].filter(
      (label) => ![...(before.byTarget.get(label) ?? [])].some((line) => /^attribute tags: .*"manual"/.test(line)),
    );
    const doubts = warnings.filter((warning) => ONE_VERSION_REFUSES.test(warning.message) && isWritten(warning));
    return { plan, errors, warnings: doubts, view, compared: { targets: before.byTarget.size, failing } };
  } catch (thrown) {
    return { plan, errors: [amend(asRulesimError(thrown), { prefix: "the export would not load: " })], view };
  }
}
