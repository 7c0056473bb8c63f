import { usageError } from "@rulesim/workspace";
import { join } from "node:path";
import { ExitCode } from "../exit-code";
import { packageRoot } from "../package-root";
import type { Verb } from "../verb";

export const DEBUG: Verb = {
  name: "debug",
  operands: "",
  summary: "Serve the Debug Adapter Protocol on stdio, for an editor",
  flagGroups: [],
  async run({ options }, runCommand) {
    if (options.positionals.length > 0) {
      throw usageError(
        "'debug' takes no arguments",
        undefined,
        "To debug at a prompt: rulesim test --debug PATTERN...",
      );
    }
    const { serveDebugAdapter } = await import("@rulesim/debug");
    await serveDebugAdapter(join(packageRoot(), "bin/rulesim.js"), runCommand);
    return ExitCode.success;
  },
};
