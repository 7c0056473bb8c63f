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

/** Undefined where the label's module is missing. */
function repositoryOf(host: RepositoryHost, label: Label): Repository | undefined {
  try {
    return host.repository(label.repoName);
  } catch (error) {
    asRulesimError(error);
    return undefined;
  }
}

function hasPackage(host: RepositoryHost, label: Label): boolean {
  const repository = repositoryOf(host, label);
  return repository?.files.isDirectory(joinPath(repository.root, label.package)) ?? false;
}

function findSymbol(host: RepositoryHost, file: Label, name: string): Value | undefined {
  const repository = repositoryOf(host, file);
  const exists = repository?.files.isFile(joinPath(repository.root, joinPath(file.package, file.name)));
  return exists ? host.environment.loadModule(file).get(name) : undefined;
}

/** A symbol of another module's file. Without that file it is a function that can be loaded but not called. */
function symbolOf(host: RepositoryHost, file: Label, name: string): Value {
  return findSymbol(host, file, name) ?? unsupportedFunction(`${name} without ${file.toString()}`, name);
}

/** None where the file is missing, or loading it is unsupported. */
function optionalSymbol(host: RepositoryHost, file: Label, name: string): Value {
  try {
    return findSymbol(host, file, name) ?? null;
  } catch (error) {
    if (asRulesimError(error).kind === "unsupported") return null;
    throw error;
  }
}

function refuse(feature: string): never {
  throw unsupported(feature);
}

const opaqueToolchain = (title: string, hint: string) =>
  refusing(ToolchainInfo({}), "ToolchainInfo", () => `Bazel's default ${title}`, {}, hint || undefined);

/** The one file of @bazel_tools that Starlark cannot express. */
export function toolModules(host: RepositoryHost): Record<string, MemoryFile> {
  const parse = (text: string) =>
    parseLabel(text, { packageId: PackageId.of("bazel_tools", ""), mapping: host.repository("bazel_tools").mapping });
  const lookUp = (name: string, find: typeof symbolOf) =>
    builtin(name, "file: string, name: string", (file: string, symbol: string) => find(host, parse(file), symbol));
  const exports = () => ({
    has_package: builtin("has_package", "label: string", (label: string) => hasPackage(host, parse(label))),
    opaque_toolchain: builtin("opaque_toolchain", "title: string, hint: string", opaqueToolchain),
    optional_symbol: lookUp("optional_symbol", optionalSymbol),
    symbol_of: lookUp("symbol_of", symbolOf),
    unsupported: builtin("unsupported", "feature: string", refuse),
    unsupported_function: builtin("unsupported_function", "file: string, name: string", (file: string, name: string) =>
      unsupportedFunction(`${name} of @bazel_tools${file}`, name),
    ),
  });
  return { "internal/native.bzl": { exports } };
}
