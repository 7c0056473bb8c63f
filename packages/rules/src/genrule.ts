import { AttributeError, executionSystem, expandVariables } from "@rulesim/analysis";
import {
  asRulesimError,
  attr,
  DefaultInfo,
  Depset,
  type File,
  joinPath,
  nativeRule,
  TemplateVariableInfo,
  toolchainTypeInfo,
  unsupported,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { expandLabels } from "./label-expansion";
import { engineContext, engineTarget, evaluationOf, licenseAttributes } from "./native-context";

export const genrule = nativeRule("genrule", {
  attrs: {
    srcs: attr.labelList({ allowFiles: true }),
    tools: attr.labelList({ allowFiles: true, cfg: "exec" }),
    outs: attr.outputList({ mandatory: true }),
    cmd: attr.string(),
    cmdBash: attr.string(),
    cmdBat: attr.string(),
    cmdPs: attr.string(),
    executable: attr.bool({ configurable: false }),
    local: attr.bool(),
    message: attr.string(),
    outputLicenses: attr.stringList(),
    outputToBindir: attr.bool({ configurable: false }),
    stamp: attr.int().with({ isTriState: true }),
    heuristicLabelExpansion: attr.bool(),
    toolchains: attr.labelList({
      configurable: false,
      providers: [[TemplateVariableInfo], [toolchainTypeInfo.provider]],
    }),
    _genruleSetup: attr.label({ default: "@@bazel_tools//tools/genrule:genrule-setup.sh", allowSingleFile: true }),
    ...licenseAttributes,
  },
  implementation(ctx) {
    const { srcs, tools, toolchains, executable, local, message, stamp } = ctx.attr;
    const { outs } = ctx.outputs;
    if (outs.length === 0) throw new AttributeError("outs", "Genrules without outputs don't make sense");
    if (executable && outs.length > 1) {
      throw new AttributeError(
        "executable",
        "if genrules produce executables, they are allowed only one output. " +
          "If you need the executable=1 argument, then you should split this genrule into genrules producing single outputs",
      );
    }
    const { target, configuration } = evaluationOf(ctx);
    const forWindows = ["cmd_ps", "cmd_bat"].find((name) => target.isExplicit(name));
    if (forWindows && executionSystem(evaluationOf(ctx)) === "windows")
      throw unsupported(`a genrule's ${forWindows} on a Windows execution platform`);
    const [attribute, command] = target.isExplicit("cmd_bash") ? ["cmd_bash", ctx.attr.cmdBash] : ["cmd", ctx.attr.cmd];
    if (!target.isExplicit(attribute)) {
      throw new RulesimError(
        "missing value for `cmd` attribute, you can also set `cmd_ps` or `cmd_bat` on Windows and `cmd_bash` on other platforms.",
      );
    }

    const sources = Depset.of(
      [],
      srcs.map((src) => src.files),
    );
    const ruleDirectory = joinPath(ctx.binDir.path, ctx.label.packageId.execPath);
    const own = genruleVariables(sources, outs, ruleDirectory);
    const locations = engineContext(ctx).locations(toolchains.map(engineTarget));
    const configured = engineContext(ctx).expandedVariables;
    let expanded: string;
    try {
      expanded = expandVariables(command, {
        names: [...own.keys(), ...configured.keys()],
        variable: (name) => own.get(name)?.() ?? configured.get(name),
        call: (name, argument) => locations.call(name, argument),
      });
      if (ctx.attr.heuristicLabelExpansion) {
        const inputs = [...locations.labelledFiles].filter(
          ([label]) => !target.outputs.some((output) => output.label === label),
        );
        expanded = expandLabels(expanded, new Map(inputs), target.package.labels);
      }
    } catch (thrown) {
      const error = asRulesimError(thrown);
      throw new AttributeError(attribute, error.message, error.hint);
    }

    const isStamped = stamp === 1 || (stamp === -1 && configuration.option("stamp") === true);
    const setup = ctx.file._genruleSetup;
    ctx.actions.runShell({
      command: `source ${setup.path}; ${expanded}`,
      inputs: Depset.of(
        [setup, ...(isStamped ? [ctx.infoFile, ctx.versionFile] : [])],
        [sources, ...toolchains.map(({ files }) => files)],
      ),
      tools: tools.map((tool) => tool.get(DefaultInfo).filesToRun),
      outputs: outs,
      mnemonic: "Genrule",
      progressMessage: `${message || "Executing genrule"} %{label}`,
      useDefaultShellEnv: true,
      executionRequirements: local ? { local: "" } : undefined,
    });
    const files = Depset.of(outs);
    return [
      DefaultInfo({ files, executable: executable ? outs[0] : undefined, dataRunfiles: ctx.runfiles({ files: outs }) }),
      ctx.instrumentedFilesInfo({ sourceAttributes: ["srcs"] }),
    ];
  },
});

function genruleVariables(
  sources: Depset<File>,
  outs: readonly File[],
  ruleDirectory: string,
): Map<string, () => string> {
  const paths = (files: readonly File[]) => files.map((file) => file.path).join(" ");
  const only = (files: readonly File[], variable: string, what: string) => {
    if (files.length === 1) return files[0].path;
    throw new RulesimError(`variable '${variable}' : ${files.length === 0 ? "no" : "more than one"} ${what} file`);
  };
  return new Map([
    ["SRCS", () => paths(sources.toList())],
    ["OUTS", () => paths(outs)],
    ["<", () => only(sources.toList(), "$<", "input")],
    ["@", () => only(outs, "$@", "output")],
    ["RULEDIR", () => ruleDirectory],
    ["@D", () => (outs.length === 1 ? outs[0].dirname : ruleDirectory)],
  ]);
}
