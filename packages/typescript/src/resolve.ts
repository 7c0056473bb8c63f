import { baseName, joinPath, parentPath, resolvePath, type Scope, type SourceTree } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";

const SOURCE_FILE = /\.(?:[cm]?[jt]s|json)$/;
const EXTENSIONS = [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs", ".json"];

export const isRelativeImport = (specifier: string): boolean => /^\.{0,2}\/|^\.{1,2}$/.test(specifier);

const LABEL = /^(?:(@@?[\w.+-]*)?\/\/([^:]*))?:(.+)$/;

/** Someone who knows Starlark's `load()` writes a label, where JavaScript wants a path. */
export function refuseLabel(specifier: string, importer: string, { environment }: Scope): void {
  const [isLabel, repository, folder, name] = LABEL.exec(specifier) ?? [];
  if (!isLabel) return;
  const depth = environment.view.displayPath(importer).split("/").length - 1;
  const path = folder === undefined ? `./${name}` : ("../".repeat(depth) || "./") + joinPath(folder, name);
  const hint =
    repository || !SOURCE_FILE.test(name)
      ? `Write load("${specifier}"), with load from "rulesim".`
      : `Write import { ... } from "${path.replace(/\.ts$/, "")}".`;
  throw new RulesimError(`cannot import '${specifier}': an import takes a path, and this is a label`, { hint });
}

/** The file that a relative import names, by TypeScript's rules: `./x.js` may mean `x.ts`, and `./x` a folder. */
export function resolveRelativeImport(specifier: string, importer: string, files: SourceTree): string {
  const path = resolvePath(parentPath(importer), specifier);
  const candidates = [
    ...(SOURCE_FILE.test(path) ? [path.replace(/\.([cm]?)js$/, ".$1ts"), path] : []),
    ...EXTENSIONS.map((extension) => path + extension),
    ...(files.isDirectory(path) ? EXTENSIONS.map((extension) => joinPath(path, `index${extension}`)) : []),
  ];
  const found = candidates.find((candidate) => files.isFile(candidate));
  if (found) return found;
  if (/\.(?:bzl|scl)$/.test(path)) {
    throw new RulesimError(`cannot import '${specifier}': it is a Starlark file`, {
      hint: 'Use load("//package:file.bzl"), an export of "rulesim".',
    });
  }
  const siblings = [...(files.list(parentPath(path))?.keys() ?? [])].filter((name) => SOURCE_FILE.test(name));
  const stems = siblings.map((name) => name.replace(SOURCE_FILE, ""));
  throw new RulesimError(`cannot import '${specifier}': no such file${didYouMean(baseName(path), stems)}`);
}
