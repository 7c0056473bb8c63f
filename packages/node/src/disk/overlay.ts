import { type FileSystem, type MemoryFileSystem, pathWithin } from "@rulesim/model";
import { diskFileSystem } from "./file-system";

/** Files in memory, with the disk around them, so that an in-memory workspace can use modules that are on disk. */
export function withDiskAround(memory: MemoryFileSystem): FileSystem {
  const holder = (path: string) => (pathWithin(memory.root, path) === undefined ? diskFileSystem : memory);
  return {
    readFile: (path) => holder(path).readFile(path),
    realPath: (path) => holder(path).realPath(path),
    readModule: (path) => memory.readModule(path),
    readDirectory(path) {
      const own = memory.readDirectory(path);
      if (holder(path) === memory) return own;
      const onDisk = diskFileSystem.readDirectory(path);
      return own ? [...own, ...(onDisk ?? []).filter(({ name }) => !own.some((entry) => entry.name === name))] : onDisk;
    },
  };
}
