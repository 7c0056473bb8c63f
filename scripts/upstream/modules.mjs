import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const STAND_INS = fileURLToPath(new URL("../oracle/stand-ins", import.meta.url));

export const standIn = (module) => join(STAND_INS, "modules", module);

/** Makes `folder` a vendor folder of links. Each of `modules` is a checkout's name, or an absolute path. */
export function linkModules(checkouts, modules, folder) {
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of Object.entries(modules))
    symlinkSync(resolve(checkouts, source), join(folder, `${name}+`));
  return folder;
}
