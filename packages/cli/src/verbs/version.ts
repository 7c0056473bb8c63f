import { usageError } from "@rulesim/workspace";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { packageRoot } from "../package-root";
import type { Verb } from "../verb";

export const VERSION: Verb = {
  name: "version",
  operands: "",
  summary: "Show the version",
  flagGroups: [],
  run: version,
};

function version({ options, reporter }: Command): number {
  if (options.positionals.length > 0) throw usageError("'version' takes no arguments");
  const manifest = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8")) as { version: string };
  reporter.result(`rulesim ${manifest.version}\n`);
  return ExitCode.success;
}
