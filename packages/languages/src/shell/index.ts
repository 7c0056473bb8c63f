import { AttributeError } from "@rulesim/analysis";
import {
  attr,
  constraintValueInfo,
  DefaultInfo,
  Depset,
  nativeRule,
  type RuleContext,
  RunEnvironmentInfo,
  unsupported,
} from "@rulesim/model";
import { engineContext, engineTarget, licenseAttributes } from "@rulesim/rules";
import type { LanguageFactory } from "../language";

const libraryAttributes = {
  srcs: attr.labelList({ allowFiles: true }),
  data: attr.labelList({ allowFiles: true }),
  deps: attr.labelList().with({ allowRules: ["sh_library"] }),
  ...licenseAttributes,
};

const programAttributes = {
  ...libraryAttributes,
  env: attr.stringDict(),
  envInherit: attr.stringList(),
  useBashLauncher: attr.bool(),
  // Through @bazel_tools, since the canonical name of @platforms is another where it is the root module.
  _windowsConstraint: attr.label({ default: "@@bazel_tools//internal:windows" }),
};

const COVERAGE = { sourceAttributes: ["srcs"], dependencyAttributes: ["deps", "data"] };

const shLibrary = () =>
  nativeRule("sh_library", {
    attrs: libraryAttributes,
    implementation(ctx) {
      const { srcs, deps, data } = ctx.attr;
      const files = Depset.of(
        [],
        [...srcs, ...deps, ...data].map((target) => target.files),
      );
      return [
        DefaultInfo({ files, runfiles: ctx.runfiles({ transitiveFiles: files, collectDefault: true }) }),
        ctx.instrumentedFilesInfo(COVERAGE),
      ];
    },
  });

function analyzeProgram(ctx: RuleContext<typeof programAttributes, never>) {
  const { srcs } = ctx.files;
  if (srcs.length !== 1) throw new AttributeError("srcs", "you must specify exactly one file in 'srcs'");
  if (ctx.attr.useBashLauncher) throw unsupported("use_bash_launcher");
  if (ctx.targetPlatformHasConstraint(ctx.attr._windowsConstraint.get(constraintValueInfo.provider))) {
    throw unsupported("the launcher of a shell program for Windows");
  }
  const executable = ctx.actions.declareFile(ctx.label.name);
  ctx.actions.symlink({ output: executable, targetFile: srcs[0], isExecutable: true });
  const files = Depset.of([srcs[0], executable]);
  return [
    DefaultInfo({ executable, files, runfiles: ctx.runfiles({ transitiveFiles: files, collectDefault: true }) }),
    ctx.instrumentedFilesInfo(COVERAGE),
    RunEnvironmentInfo({ environment: expandEnvironment(ctx), inheritedEnvironment: ctx.attr.envInherit }),
  ];
}

/** The program runs among its runfiles, so `$(location)` gives the path there. */
function expandEnvironment(ctx: RuleContext<typeof programAttributes, never>): Map<string, string> {
  if (ctx.attr.env.size === 0) return new Map();
  const locations = engineContext(ctx).locations(ctx.attr.data.map(engineTarget), true);
  return new Map(
    [...ctx.attr.env].map(([name, text]) => [name, ctx.expandMakeVariables("env", locations.expand(text))]),
  );
}

/** The rules that Bazel 8 loads from rules_shell. */
export const shell: LanguageFactory = () => ({
  rules: {
    sh_library: shLibrary,
    sh_binary: () =>
      nativeRule("sh_binary", { attrs: programAttributes, executable: true, implementation: analyzeProgram }),
    sh_test: () => nativeRule("sh_test", { attrs: programAttributes, test: true, implementation: analyzeProgram }),
  },
});
