import { attr, type File, label, rule, type RuleContext, ToolchainInfo } from "rulesim";

export const SKETCH_TOOLCHAIN = label("//rules:toolchain_type");

type SketchToolchain = { compiler: File; flags: readonly string[] };

export const sketchToolchain = rule("sketch_toolchain", {
  attrs: {
    compiler: attr.label({ mandatory: true, allowSingleFile: true, cfg: "exec" }),
    flags: attr.stringList(),
  },
  implementation: (ctx) => [ToolchainInfo({ compiler: ctx.file.compiler, flags: ctx.attr.flags })],
});

export function resolvedToolchain({ toolchains }: Pick<RuleContext, "toolchains">): SketchToolchain {
  return toolchains.get<SketchToolchain>(SKETCH_TOOLCHAIN);
}
