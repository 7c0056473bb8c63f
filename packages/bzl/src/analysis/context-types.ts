import {
  AspectCtx,
  ConfigurationView,
  type ConfiguredTarget,
  type Ctx,
  ExecGroupCollection,
  ExecGroupContext,
  RuleCtx,
  RUNFILES_PARAMETERS,
  SubruleCtx,
  ToolchainContext,
} from "@rulesim/analysis";
import {
  actionsInfo,
  checkItems,
  checkPrivateApi,
  currentScope,
  hintAtPhases,
  type ConstraintValue,
  type LabelLike,
  type RuleDefinition,
} from "@rulesim/model";
import { defineType, Dict, type Members, RulesimError, str, StarlarkSet, type TypeSpec } from "@rulesim/starlark";
import { Fragments } from "./fragments";
import { keywordMethod } from "./keyword-method";
import { bindVisitedRuleTypes, toolchainForAspect } from "./visited-rule-types";
import { RESOLVE_COMMAND, resolveCommand, resolveTools } from "./resolve-command";

const NOT_FOR_ASPECTS = {
  outputs: "'outputs' is not defined for aspects",
  split_attr: "'split_attr' is available only in rule implementations",
  super: "Can't use 'super' call in an aspect.",
};

function asRuleCtx(ctx: Ctx, member: keyof typeof NOT_FOR_ASPECTS): RuleCtx {
  if (ctx instanceof RuleCtx) return ctx;
  throw new RulesimError(NOT_FOR_ASPECTS[member]);
}

function asAspectCtx(ctx: Ctx, member: string): AspectCtx {
  if (ctx instanceof AspectCtx) return ctx;
  throw new RulesimError(`'${member}' is only available in aspect implementations`);
}

/** Bazel has one `ctx` type, on which the members of the other kind exist and fail. */
const CTX: Members<Ctx> & Pick<TypeSpec<Ctx>, "recoverField"> = {
  recoverField: (_, name, refusal) => hintAtPhases(name, refusal),
  fields: {
    actions: (ctx) => ctx.actions,
    aspect_ids: (ctx) => asAspectCtx(ctx, "aspect_ids").aspectIds,
    attr: (ctx) => ctx.views("attr").forStarlark("attr"),
    bin_dir: (ctx) => ctx.binDir,
    build_file_path: (ctx) => ctx.buildFilePath,
    build_setting_value: (ctx) => ctx.buildSettingValue,
    configuration: (ctx) => ctx.configuration,
    disabled_features: (ctx) => ctx.disabledFeatures,
    exec_groups: (ctx) => ctx.execGroups,
    executable: (ctx) => ctx.views("executable").forStarlark("executable"),
    features: (ctx) => ctx.features,
    file: (ctx) => ctx.views("file").forStarlark("file"),
    files: (ctx) => ctx.views("files").forStarlark("files"),
    fragments: (ctx) => new Fragments(ctx.live("fragments").configuration, ctx.live("fragments").definition),
    genfiles_dir: (ctx) => ctx.genfilesDir,
    info_file: (ctx) => ctx.infoFile,
    label: (ctx) => ctx.label,
    outputs: (ctx) => asRuleCtx(ctx, "outputs").outputs,
    rule: (ctx) => asAspectCtx(ctx, "rule").rule,
    split_attr: (ctx) => asRuleCtx(ctx, "split_attr").views("split_attr").forStarlark("splitAttr"),
    toolchains: (ctx) => ctx.toolchains,
    var: (ctx) => ctx.var,
    version_file: (ctx) => ctx.versionFile,
    workspace_name: (ctx) => ctx.workspaceName,
  },
  methods: {
    check_placeholders: [
      "template: string, allowed_placeholders: sequence, /",
      (ctx, template: string, allowed: string[]) => {
        ctx.live("check_placeholders");
        checkItems(allowed, "string", "allowed_placeholders");
        return [...template.matchAll(/%\{([^}]*)\}/g)].every(([, name]) => allowed.includes(name));
      },
    ],
    coverage_instrumented: [
      "target?: Target|NoneType",
      (ctx, target?: ConfiguredTarget | null) => ctx.coverageInstrumented(target ?? undefined),
    ],
    created_actions: [
      "",
      (ctx) => {
        const { definition, outputs } = ctx.live("created_actions");
        return (definition as RuleDefinition).exposesActions
          ? actionsInfo.instance({ byFile: new Dict(outputs.byFile()) })
          : null;
      },
    ],
    expand_location: [
      "input: string, /, targets?: sequence, *, short_paths?: bool",
      (ctx, input: string, targets: ConfiguredTarget[] = [], shortPaths?: boolean) => {
        if (shortPaths) checkPrivateApi();
        return ctx.locations(targets, shortPaths).expand(input);
      },
    ],
    expand_make_variables: [
      "attribute_name: string, command: string, additional_substitutions: dict, /",
      (ctx, attribute: string, command: string, substitutions: Dict<string, string>) =>
        ctx.expandMakeVariables(attribute, command, substitutions),
    ],
    package_relative_label: ["input: string|Label, /", (ctx, label: LabelLike) => ctx.packageRelativeLabel(label)],
    resolve_command: keywordMethod(RESOLVE_COMMAND, resolveCommand),
    resolve_tools: ["*, tools?: sequence", (_, tools: ConfiguredTarget[] = []) => resolveTools(tools)],
    runfiles: keywordMethod(RUNFILES_PARAMETERS, (ctx: Ctx, options) => ctx.runfiles(options)),
    super: ["", (ctx) => asRuleCtx(ctx, "super").super()],
    target_platform_has_constraint: [
      "constraintValue: ConstraintValueInfo, /",
      (ctx, value: ConstraintValue) => ctx.targetPlatformHasConstraint(value),
    ],
    tokenize: ["option: string, /", (ctx, text: string) => ctx.tokenize(text)],
  },
};

function privately(read: (view: ConfigurationView) => unknown) {
  const method = (view: ConfigurationView) => {
    checkPrivateApi();
    return read(view);
  };
  return ["", method] as const;
}

export function bindContextTypes(): void {
  defineType<Ctx>(RuleCtx, { name: "ctx", repr: (ctx) => `<rule context for ${ctx.describeOwner()}>`, ...CTX });
  defineType<Ctx>(AspectCtx, { name: "ctx", repr: (ctx) => `<aspect context for ${ctx.describeOwner()}>`, ...CTX });

  defineType(SubruleCtx, {
    name: "subrule_ctx",
    repr: (ctx) => `<${ctx.definition.name} context for ${ctx.label.toString()}>`,
    fields: {
      actions: (ctx) => ctx.actions,
      fragments: (ctx) => new Fragments(ctx.live("fragments").configuration, ctx.definition),
      label: (ctx) => ctx.label,
      toolchains(ctx) {
        if (ctx.live("toolchains").execGroups.isAutomatic) return ctx.toolchains;
        throw new RulesimError("subrules using toolchains must enable automatic exec-groups", {
          hint: 'Give the rule the attribute "_use_auto_exec_groups": attr.bool(default = True).',
        });
      },
    },
  });

  bindVisitedRuleTypes();

  defineType(ConfigurationView, {
    name: "configuration",
    parts: ({ configuration }) => [configuration.id],
    fields: {
      bin_dir: ({ configuration }) => configuration.binDir,
      coverage_enabled: (view) => view.coverageEnabled,
      default_shell_env: (view) => view.defaultShellEnv,
      genfiles_dir: ({ configuration }) => configuration.binDir,
      host_path_separator: (view) => view.hostPathSeparator,
      short_id: (view) => view.shortId,
      test_env: (view) => view.testEnv,
    },
    methods: {
      disabled_features: privately((view) => new StarlarkSet(view.disabledFeatures)),
      has_separate_genfiles_directory: privately(() => false),
      is_sibling_repository_layout: privately(() => false),
      is_tool_configuration: [
        "",
        ({ configuration }) => {
          if (!currentScope()?.environment.bazel.analysis.isToolConfigurationPublic) checkPrivateApi();
          return configuration.isExec;
        },
      ],
      runfiles_enabled: privately(({ configuration }) => configuration.option("enable_runfiles") !== "no"),
      stamp_binaries: privately(({ configuration }) => configuration.option("stamp")),
    },
  });

  defineType(ToolchainContext, {
    name: "ToolchainContext",
    repr: ({ types }) => `<toolchain_context.resolved_labels: ${types.map(({ type }) => type.toString()).join(", ")}>`,
    index: (toolchains, type) => toolchainForAspect(toolchains.lookUp(type)),
    contains: (toolchains, type) => toolchains.wasRequested(type),
    methods: { toolchain_types: ["", ({ types }) => types.map(({ type }) => type)] },
  });
  defineType(ExecGroupContext, { name: "ExecGroupContext", fields: { toolchains: (group) => group.toolchains } });
  defineType(ExecGroupCollection, {
    name: "ExecGroupCollection",
    repr: (groups) => `<ctx.exec_groups: ${groups.names().join(", ")}>`,
    index: (groups, name) => groups.get(str(name)),
    contains: (groups, name) => groups.has(str(name)),
  });
}
