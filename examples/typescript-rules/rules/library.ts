import { attr, DefaultInfo, type Depset, depset, type File, provider, rule, type Target } from "rulesim";
import { resolvedToolchain, SKETCH_TOOLCHAIN } from "./toolchain";

/** The compiled code of a library and of all that it depends on, dependencies first. */
export const SketchInfo = provider<{ objects: Depset<File> }>("SketchInfo");

export function objectsOf(deps: readonly Target[], own: readonly File[] = []): Depset<File> {
  return depset(own, { order: "postorder", transitive: deps.map((dep) => dep.get(SketchInfo).objects) });
}

export function moduleName(packagePath: string, name: string): string {
  return [...packagePath.split("/"), name].filter(Boolean).join(".").replaceAll("-", "_");
}

export const sketchLibrary = rule("sketch_library", {
  attrs: {
    srcs: attr.labelList({ mandatory: true, allowEmpty: false, allowFiles: [".sk"] }),
    deps: attr.labelList({ providers: [SketchInfo] }),
    licence: attr.string(),
  },
  toolchains: [SKETCH_TOOLCHAIN],
  implementation(ctx) {
    const { compiler, flags } = resolvedToolchain(ctx);
    const object = ctx.actions.declareFile(`${ctx.label.name}.sko`);
    const imports = objectsOf(ctx.attr.deps);
    const args = ctx.actions.args().addAll(flags);
    if (ctx.var.get("COMPILATION_MODE") === "opt") args.add("--optimize");
    args.add("--module", moduleName(ctx.label.package, ctx.label.name)).add("--output", object);
    args.addAll(imports, { beforeEach: "--import" }).addAll(ctx.files.srcs);
    ctx.actions.run({
      mnemonic: "SketchCompile",
      executable: compiler,
      arguments: [args],
      inputs: depset(ctx.files.srcs, { transitive: [imports] }),
      outputs: [object],
    });
    return [DefaultInfo({ files: depset([object]) }), SketchInfo({ objects: objectsOf(ctx.attr.deps, [object]) })];
  },
});
