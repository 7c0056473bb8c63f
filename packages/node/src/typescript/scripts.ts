import type { HostScripts } from "@rulesim/typescript";
import { isAbsolute, join } from "node:path";
import { portablePath } from "../disk/file-system";
import { lazily } from "../lazy";

/** The command's bundles have relative names. Those that a script required are in this folder, or in a checkout the folder of all the packages. */
const OWN_FOLDER = `${portablePath(__filename.endsWith(".ts") ? join(__dirname, "../../..") : __dirname)}/`;
const OWN_TESTS = /\.test\.ts$|\/test-support\//;
const RUNNERS =
  /^node:|\/node_modules\/(?:jest-[\w-]+|@jest|ts-node|tsx|vitest|vite-node|@vitest|source-map-support)\//;

/** Tells the user's scripts from rulesim's and from Node's, by the names that they have in a stack. */
export const nodeScripts: HostScripts = {
  isPlatform: (script) => RUNNERS.test(portablePath(script)),
  userFile(script) {
    const native = script.startsWith("file:") ? lazily.url().fileURLToPath(script) : script;
    const path = portablePath(native);
    if (!isAbsolute(native) || RUNNERS.test(path)) return undefined;
    return path.startsWith(OWN_FOLDER) && !OWN_TESTS.test(path) ? undefined : path;
  },
};
