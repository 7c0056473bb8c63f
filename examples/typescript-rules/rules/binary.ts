import { attr, DefaultInfo, rule } from "rulesim";
import { objectsOf, SketchInfo } from "./library";
import { resolvedToolchain, SKETCH_TOOLCHAIN } from "./toolchain";

export const sketchBinary = rule("sketch_binary", {
  executable: true,
  attrs: {
    deps: attr.labelList({ mandatory: true, providers: [SketchInfo] }),
    data: attr.labelList({ allowFiles: true }),
  },
  toolchains: [SKETCH_TOOLCHAIN],
  implementation(ctx) {
    const executable = ctx.actions.declareFile(ctx.label.name);
    const objects = objectsOf(ctx.attr.deps);
    ctx.actions.run({
      mnemonic: "SketchLink",
      executable: resolvedToolchain(ctx).compiler,
      arguments: [ctx.actions.args().add("--link", executable).addAll(objects)],
      inputs: objects,
      outputs: [executable],
    });
    return [DefaultInfo({ executable, runfiles: ctx.runfiles({ files: ctx.files.data }) })];
  },
});
