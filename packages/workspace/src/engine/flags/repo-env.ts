import { bazelFlag, type BazelProfile } from "@rulesim/versions";
import { usageError } from "./flag-parser";
import type { Options } from "./options";

/** The variables that flags give to repository rules (CommandEnvironment). A bare name takes its value from `env`. */
export function repoEnvironment(
  options: Options,
  { major, configuration }: BazelProfile,
  env: Readonly<Record<string, string | undefined>>,
): Map<string, string> {
  const variables = new Map<string, string>();
  const canUnset = bazelFlag(major, "repo_env")?.converter === "EnvVars";
  const names = configuration.flags.incompatible_repo_env_ignores_action_env
    ? ["repo_env"]
    : ["action_env", "repo_env"];
  for (const { name, value, origin } of names.flatMap((wanted) =>
    options.flags.filter((flag) => flag.name === wanted),
  )) {
    const [key, ...rest] = String(value).split("=");
    const inherited = name === "repo_env" && Object.hasOwn(env, key) ? env[key] : undefined;
    const text = rest.length > 0 ? rest.join("=") : inherited;
    if (key === "" && !(canUnset && text))
      throw usageError(`While parsing option --${name}=${value}: expected the form NAME=VALUE`, origin);
    if (text === undefined) continue;
    if (key === "") variables.delete(text);
    else variables.set(key, text);
  }
  return variables;
}
