import type { ActionFactory, ConfigurationView, Ctx } from "@rulesim/analysis";
import { checkItems, DEFAULT_EXEC_GROUP, type File, type Label, parentPath, resolvePath } from "@rulesim/model";
import { expander, reportingTo } from "../support/expand";
import { type Functions, positional } from "../support/functions";

/** Bazel's OS, by the name of its constraint in @platforms//os. */
const SYSTEMS: Readonly<Record<string, string>> = {
  freebsd: "FREEBSD",
  linux: "LINUX",
  macos: "DARWIN",
  openbsd: "OPENBSD",
  osx: "DARWIN",
  windows: "WINDOWS",
};

/** RuleContext.getExecutionPlatformOs, where a platform that names no system has the host's. */
function executionSystem(ctx: Ctx): string {
  const { analysis, configuration, execGroups } = ctx.live("exec_os");
  const platform = analysis.platforms.platform(execGroups.get(DEFAULT_EXEC_GROUP).executionPlatform, configuration);
  const system = [...platform.constraints.values()].find(
    ({ label }) => label.package === "os" && label.name in SYSTEMS,
  );
  return SYSTEMS[system?.label.name ?? "linux"];
}

const LOCATION_ATTRIBUTES = ["srcs", "non_arc_srcs", "hdrs", "data", "additional_linker_inputs"];

function expandAndTokenize(ctx: Ctx, attribute: string, flags: readonly string[] = []): readonly string[] {
  if (flags.length === 0) return flags;
  const edges = ctx.live("expand").result.edges.filter((edge) => LOCATION_ATTRIBUTES.includes(edge.attribute ?? ""));
  const expand = expander(ctx, attribute, { targets: edges.map(({ target }) => target), execPaths: true });
  const words = (flag: string) => reportingTo(ctx, attribute, [], () => ctx.tokenize(expand(flag)));
  return Object.freeze(checkItems(flags, "string", attribute).flatMap(words));
}

function outputNamePrefix(purpose: string): string {
  if (!purpose.endsWith("_objc_arc")) return "";
  return purpose.endsWith("_non_objc_arc") ? "non_arc" : "arc";
}

/** What rules_cc needs of a rule's context beyond `ctx`. */
export const CONTEXT_FUNCTIONS: Functions = {
  actions2ctx_cheat: positional("actions: actions, /", ({ evaluation }: ActionFactory) => evaluation.ctx),
  aspect_class: positional("ctx: ctx, /", (ctx: Ctx) => {
    const { result, definition } = ctx.live("aspect_class");
    return result.aspect ? definition.name : null;
  }),
  compute_output_name_prefix_dir: positional(
    "*, configuration: configuration, purpose: string",
    (_: ConfigurationView, purpose: string) => outputNamePrefix(purpose),
  ),
  declare_compile_output_file: positional(
    "*, ctx: ctx, label: Label, output_name: string, configuration: configuration",
    (ctx: Ctx, label: Label, name: string, { configuration }: ConfigurationView) => {
      const path = resolvePath(label.packageId.execPath, `_objs/${label.name}/${name}`);
      return ctx.live("actions").outputs.declareAt(path, "file", configuration.binDir);
    },
  ),
  declare_other_output_file: positional(
    "*, ctx: ctx, output_name: string, object_file: File",
    (ctx: Ctx, name: string, object: File) =>
      ctx.live("actions").outputs.declareAt(resolvePath(parentPath(object.rootRelativePath), name), "file"),
  ),
  exec_os: positional("ctx: ctx, /", executionSystem),
  expand_and_tokenize: positional("*, ctx: ctx, attr: string, flags?: sequence", expandAndTokenize),
  rule_class: positional("ctx: ctx, /", (ctx: Ctx) => ctx.live("rule_class").target.definition.kind),
};
