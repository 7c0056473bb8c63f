import {
  asRulesimError,
  type Environment,
  joinPath,
  type Label,
  type MemoryFile,
  PackageId,
  parseLabel,
  refusing,
  type Repository,
  ToolchainInfo,
  unsupported,
  unsupportedFunction,
} from "@rulesim/model";
import { builtin, type Value } from "@rulesim/starlark";

/** What the built-in files ask of the workspace that they are in. */
export interface RepositoryHost {
  readonly environment: Environment;
  repository(canonicalName: string): Repository;
}

function hasPackage(host: RepositoryHost, label: Label): boolean {
  try {
    const { root, files } = host.repository(label.repoName);
    return files.isDirectory(joinPath(root, label.package));
  } catch (error) {
    asRulesimError(error);
    return false;
  }
}

/** A symbol of another module's file. Without that module it is a function that can be loaded but not called. */
function symbolOf(host: RepositoryHost, file: Label, name: string): Value {
  const found = hasPackage(host, file) ? host.environment.loadModule(file).get(name) : undefined;
  return found ?? unsupportedFunction(`${name} without ${file.toString()}`, name);
}

function refuse(feature: string): never {
  throw unsupported(feature);
}

const opaqueToolchain = (title: string) =>
  refusing(ToolchainInfo({}), "ToolchainInfo", () => `Bazel's default ${title}`);

/** The one file of @bazel_tools that Starlark cannot express. */
export function toolModules(host: RepositoryHost): Record<string, MemoryFile> {
  const parse = (text: string) =>
    parseLabel(text, { packageId: PackageId.of("bazel_tools", ""), mapping: host.repository("bazel_tools").mapping });
  const exports = () => ({
    has_package: builtin("has_package", "label: string", (label: string) => hasPackage(host, parse(label))),
    opaque_toolchain: builtin("opaque_toolchain", "title: string", opaqueToolchain),
    symbol_of: builtin("symbol_of", "file: string, name: string", (file: string, name: string) =>
      symbolOf(host, parse(file), name),
    ),
    unsupported: builtin("unsupported", "feature: string", refuse),
    unsupported_function: builtin("unsupported_function", "file: string, name: string", (file: string, name: string) =>
      unsupportedFunction(`${name} of @bazel_tools${file}`, name),
    ),
  });
  return { "internal/native.bzl": { exports } };
}
