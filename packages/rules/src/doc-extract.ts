import { AttributeError } from "@rulesim/analysis";
import { attr, DefaultInfo, Depset, nativeRule, unsupported } from "@rulesim/model";
import { evaluationOf, licenseAttributes } from "./native-context";

const STARLARK_FILES = [".bzl", ".scl"];

/** Many `bzl_library` macros declare one of these, to have Bazel check that `deps` covers every load. */
export const docExtract = nativeRule("starlark_doc_extract", {
  attrs: {
    src: attr.label({ mandatory: true, allowSingleFile: STARLARK_FILES }),
    deps: attr.labelList({ allowFiles: STARLARK_FILES }),
    data: attr.labelList({ allowFiles: true }),
    symbolNames: attr.stringList(),
    renderMainRepoName: attr.bool(),
    allowUnusedDocComments: attr.bool(),
    ...licenseAttributes,
  },
  outputs: { binaryproto: "%{name}.binaryproto", textproto: "%{name}.textproto" },
  implementation(ctx) {
    const { environment, analysis, outputs } = evaluationOf(ctx);
    const { src } = ctx.file;
    if (!src.isSource) {
      throw new AttributeError("src", `${src.shortPath} is not a source file and cannot be loaded in Starlark`);
    }
    environment.loadModule(src.owner);
    const listed = new Set(ctx.files.deps.filter((file) => file.isSource).map((file) => file.owner));
    // The files of a built-in repository are not the real ones, and nor are its bzl_library targets.
    const missing = environment
      .loadsOf(src.owner)
      .filter((label) => !listed.has(label) && !analysis.loader.repositories.get(label.repoName).isBuiltin);
    if (missing.length > 0 && missing.every((label) => label.repoName !== "")) {
      throw unsupported(
        "version selection, which decides what the bzl_library targets of other modules hold",
        `With the modules on disk, deps lacks ${missing[0].toString()}.`,
      );
    }
    if (missing.length > 0) {
      throw new AttributeError("deps", `missing bzl_library targets for Starlark module(s) ${missing.join(", ")}`);
    }

    const { binaryproto, textproto } = ctx.outputs;
    outputs.register({ mnemonic: environment.bazel.dialect.docExtractMnemonic, outputs: [binaryproto] });
    outputs.register({
      mnemonic: "FileWrite",
      outputs: [textproto],
      content() {
        throw unsupported("the text that starlark_doc_extract writes");
      },
    });
    const files = Depset.of([binaryproto]);
    return [DefaultInfo({ files, runfiles: ctx.runfiles({ transitiveFiles: files, collectDefault: true }) })];
  },
});
