import { type MemoryFile, unsupported, unsupportedFunction } from "@rulesim/model";
import { builtin } from "@rulesim/starlark";
import { type Files, target } from "../build-text";

export const LOAD_UNSUPPORTED = 'load("//internal:unsupported.bzl", "unsupported")';

const TOOL_RULE = `${LOAD_UNSUPPORTED}

def _refuse(ctx):
    unsupported("@bazel_tools//%s:%s" % (ctx.label.package, ctx.label.name))

unsupported_tool = rule(_refuse)
`;

/** Statements of a BUILD file, for targets that can be named and queried but not analysed. */
export function unsupportedTools(names: string): string[] {
  return [
    'load("//internal:tool.bzl", "unsupported_tool")',
    ...names.split(" ").map((name) => target("unsupported_tool", name)),
  ];
}

/** A .bzl file whose functions can be loaded but not called. */
export function unsupportedModule(label: string, names: string): MemoryFile {
  return {
    exports: () =>
      Object.fromEntries(
        names.split(" ").map((name) => [name, unsupportedFunction(`${name} of @bazel_tools${label}`, name)]),
      ),
  };
}

/** What lets the other built-in files say that something is unsupported. */
export function unsupportedFiles(): Files {
  return {
    "internal/tool.bzl": TOOL_RULE,
    "internal/unsupported.bzl": {
      exports: () => ({
        unsupported: builtin("unsupported", "feature: string", (feature: string) => {
          throw unsupported(feature);
        }),
      }),
    },
  };
}
