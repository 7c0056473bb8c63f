import { parentPath } from "@rulesim/model";

const IMPORTABLE = /\.(?:py|pyc|so)$/;

/** The empty `__init__.py` files that make each folder above a module a package (PythonUtils.GetInitPyFiles). */
export function missingInitFiles(paths: ReadonlySet<string>): string[] {
  const folders = new Set<string>();
  for (const path of paths) {
    if (!IMPORTABLE.test(path)) continue;
    for (let folder = parentPath(path); folder !== "" && !folders.has(folder); folder = parentPath(folder)) {
      folders.add(folder);
    }
  }
  return [...folders]
    .filter((folder) => !/(?:^|\/)__pycache__$/.test(folder))
    .map((folder) => `${folder}/__init__.py`)
    .filter((file) => !paths.has(file) && !paths.has(`${file}c`))
    .sort();
}
