import { diskFileSystem } from "../disk/file-system";
import { callingModule } from "./calling-module";

/** By evaluation and name, how many providers have been defined. */
const counts = new Map<string, number>();

/**
 * A script and rulesim may each run one file, and must come away with the same providers. So a provider is known by
 * the file that defined it, its name, and how many of that name the file had defined before.
 */
export function identifyProvider(name: string): string | undefined {
  const module = callingModule();
  if (!module) return undefined;
  const counter = `${module.evaluation}%${name}`;
  const ordinal = counts.get(counter) ?? 0;
  counts.set(counter, ordinal + 1);
  return `${diskFileSystem.realPath(module.file) ?? module.file}%${name}#${ordinal}`;
}
