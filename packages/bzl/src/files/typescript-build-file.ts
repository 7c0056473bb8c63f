import type { BuildFile, Package } from "@rulesim/loading";
import { isMacro, isRule, type ModuleExports } from "@rulesim/model";
import { call, type Location, RulesimError, typeName } from "@rulesim/starlark";

const EXAMPLE = 'Write `export default () => { myRule({ name: "x" }); };`.';

function defaultExportLocation(pkg: Package): Location {
  const lines = pkg.repository.files.readText(pkg.buildFile)?.split("\n") ?? [];
  const line = lines.findIndex((text) => /^\s*export\s+default\b/.test(text));
  return { ...pkg.location, line: Math.max(line, 0) + 1 };
}

/** The default export of a BUILD.ts is a function that declares the package's targets. */
export function typeScriptBuildFile(pkg: Package, { default: declare }: ModuleExports): BuildFile {
  const refuse = (problem: string, hint: string) =>
    new RulesimError(`${pkg.buildLabel.name} ${problem}`, { location: defaultExportLocation(pkg), hint });
  if (declare === undefined) throw refuse("has no default export", EXAMPLE);
  if (typeof declare !== "function" || isRule(declare) || isMacro(declare)) {
    throw refuse(`needs a function as its default export, but exports a value of type '${typeName(declare)}'`, EXAMPLE);
  }
  const flavour = Object.prototype.toString.call(declare);
  if (flavour.includes("Async")) {
    throw refuse("exports an async function, but loading is synchronous", "Remove `async` and `await`.");
  }
  if (flavour.includes("Generator")) throw refuse("exports a generator, whose body would never run", EXAMPLE);
  const entry = Object.defineProperty(() => runBuildFunction(declare as () => unknown), "name", {
    value: declare.name,
  });
  return { loads: [], run: () => void call(entry, []) };
}

/** Its name in a JavaScript stack says that no frame of the user's lies further out. */
function runBuildFunction(declare: () => unknown): unknown {
  return declare();
}
