import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/**
 * The text of each file of examples/lessons, by its path there. They are packed as one file, since a BUILD file under
 * node_modules would be a package of the workspace that installs rulesim.
 */
export function lessonFiles(root) {
  const folder = join(root, "examples/lessons");
  return readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")]);
}
