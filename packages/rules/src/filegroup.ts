import { AttributeError, runfilesAsData } from "@rulesim/analysis";
import { attr, DefaultInfo, Depset, nativeRule, OutputGroupInfo, type Target } from "@rulesim/model";
import { engineTarget, evaluationOf, licenseAttributes } from "./native-context";

export const filegroup = nativeRule(
  "filegroup",
  {
    attrs: {
      srcs: attr.labelList({ allowFiles: true }),
      data: attr.labelList({ allowFiles: true }),
      outputGroup: attr.string(),
      outputLicenses: attr.stringList(),
      path: attr.string(),
      ...licenseAttributes,
    },
    implementation(ctx) {
      const { srcs, data, outputGroup } = ctx.attr;
      if (outputGroup.endsWith("_INTERNAL_")) {
        throw new AttributeError(
          "output_group",
          `Output group ${outputGroup} is not permitted for reference in filegroups.`,
        );
      }
      const filesOf = (src: Target) => {
        if (outputGroup === "") return src.files;
        return (src.has(OutputGroupInfo) && src.get(OutputGroupInfo)[outputGroup]) || [];
      };
      const files = Depset.of([], srcs.flatMap(filesOf));
      const { configuration } = evaluationOf(ctx);
      const inherited = configuration.option("incompatible_filegroup_runfiles_for_data")
        ? [ctx.runfiles({ collectData: true })]
        : data.map((target) => runfilesAsData(engineTarget(target), configuration));
      return [
        DefaultInfo({
          files,
          // A group of one file can be run as that file.
          executable: files.onlyElement,
          defaultRunfiles: ctx.runfiles({ collectDefault: true }),
          dataRunfiles: ctx.runfiles().withFiles(files).mergeAll(inherited),
        }),
        ctx.instrumentedFilesInfo({ dependencyAttributes: ["srcs", "data"] }),
      ];
    },
  },
  { commonAttributes: "compatibility" },
);
