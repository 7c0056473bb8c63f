import { checkPrivateApi, Depset, File, PackageId, Parameters, Root } from "@rulesim/model";
import type { Evaluation } from "../context/evaluation";

const statusFile = (name: string) => new File(new Root("bazel-out"), name, PackageId.of("", "").label(name));

/** What `--workspace_status_command` would write. */
export const STATUS_FILES = { stable: statusFile("stable-status.txt"), volatile: statusFile("volatile-status.txt") };

export interface TransformOptions {
  template: File;
  outputFileName: string;
}

export const TRANSFORM_PARAMETERS = new Parameters<TransformOptions>(
  "transform_info_file",
  "*, transform_func: function, template: File, output_file_name: string",
);

/** `ctx.actions.transform_info_file()` and its twin. Only execution has the status, so only it calls the function. */
export function transformStatus(
  { outputs }: Evaluation,
  status: keyof typeof STATUS_FILES,
  { template, outputFileName }: TransformOptions,
): File {
  checkPrivateApi();
  const output = outputs.declare(outputFileName, "file");
  outputs.register({
    mnemonic: "TranslateBuildInfo",
    inputs: Depset.of([STATUS_FILES[status], template]),
    outputs: [output],
    progressMessage: `Translating ${status} BuildInfo file`,
  });
  return output;
}
