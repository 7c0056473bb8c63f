import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The folder of the rulesim package: the same for the source in a checkout and for the bundle. */
export function packageRoot(): string {
  for (let folder = __dirname; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "BUILD.example"))) return folder;
  }
  throw new Error("BUILD.example is missing from this copy of rulesim");
}
