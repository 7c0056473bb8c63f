import { unsupported } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";

/** The format that `--output` names. `lacking` lists those that only Bazel has. */
export function chooseFormat<Format>(
  name: string,
  formats: Readonly<Record<string, Format>>,
  lacking: readonly string[],
): Format {
  if (Object.hasOwn(formats, name)) return formats[name];
  const names = Object.keys(formats);
  const valid = `Valid values are: ${names.join(", ")}`;
  if (lacking.includes(name)) throw unsupported(`--output=${name}`, valid);
  throw new RulesimError(`Invalid output format '${name}'${didYouMean(name, names)}. ${valid}`, { kind: "usage" });
}
