import { observeScopes, setHostStackReader, setProviderIdentifier } from "@rulesim/model";
import { type Location, RulesimError } from "@rulesim/starlark";
import { createHostStackReader, prepareValues, type TypeScriptPlatform } from "@rulesim/typescript";
import { portablePath } from "../disk/file-system";
import { lazily } from "../lazy";
import { watchForPromises } from "./promises";
import { identifyProvider } from "./provider-identity";
import { runScript } from "./run-script";
import { nodeScripts } from "./scripts";

let isInstalled = false;

/** Teaches the engine about the user's JavaScript. A run that meets only Starlark never needs it. */
export function installTypeScriptHooks(): void {
  if (isInstalled) return;
  isInstalled = true;
  setHostStackReader(createHostStackReader(nodeScripts));
  setProviderIdentifier(identifyProvider);
  prepareValues();
  observeScopes(watchForPromises);
}

/** `packagesFrom` is where to look for packages, for files that are not on disk. */
export function nodePlatform(modules: TypeScriptPlatform["modules"], packagesFrom?: string): TypeScriptPlatform {
  return {
    compiler: lazily.compiler,
    modules,
    importPackage: (specifier, importer) => importPackage(specifier, packagesFrom ?? importer),
    findSyntaxError,
    // The command has its process to itself, so no other tool compiles the same files.
    runScript: Symbol.for("rulesim.command") in globalThis ? runScript : undefined,
  };
}

function importPackage(specifier: string, importer: string): { exports: unknown } | { path: string } {
  const require = lazily.module().createRequire(importer);
  const failure = (problem: string, hint?: string) =>
    new RulesimError(`cannot import '${specifier}': ${problem}`, { hint });
  let path: string;
  try {
    path = require.resolve(specifier);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "MODULE_NOT_FOUND") throw failure(message);
    throw failure("no such package", "Install it, or start the path with ./ if it is a file of the workspace.");
  }
  if (/\.[cm]?ts$/.test(path)) return { path: portablePath(path) };
  try {
    return { exports: require(specifier) as unknown };
  } catch (error) {
    throw error instanceof RulesimError ? error : failure(String(error));
  }
}

/** Node heads such an error's stack with the line number, the line, and a caret. */
function findSyntaxError(code: string): Omit<Location, "file"> | undefined {
  try {
    new (lazily.vm().Script)(code, { filename: "code" });
    return undefined;
  } catch (error) {
    const match = /^code:(\d+)\n.*\n(\s*)/.exec((error as Error).stack ?? "");
    return match ? { line: Number(match[1]), column: match[2].length + 1 } : undefined;
  }
}
