import type { MemoryFile } from "@rulesim/model";

/** The files of the built-in `@rules_testing`. */
export function rulesTestingFiles(): Record<string, MemoryFile> {
  return { "lib/BUILD": "" };
}

/** The files of `@rulesim`. */
export function rulesimFiles(): Record<string, MemoryFile> {
  return { BUILD: "" };
}
