import type { Dependency, ModuleFile } from "../files/module-file";
import type { Content } from "../host";

/** A module's declarations, and the way to its sources. */
export interface FoundModule {
  /**
   * An `override` is named by the root module or by a flag. A `stored` one is in a vendor folder or in Bazel's own,
   * at whatever version is there.
   */
  readonly origin: "root" | "builtin" | "override" | "registry" | "stored" | "missing";
  /** Undefined where there is no MODULE.bazel to say what the module depends on. */
  readonly file: ModuleFile | undefined;
  /** Its folder, if that is known without fetching. */
  readonly directory?: string;
  /** Throws if the sources cannot be had. */
  open(): Content;
}

/** A `bazel_dep`, and the name of the module that has it: undefined for the root. */
export interface Request {
  readonly dependency: Dependency;
  readonly dependent: string | undefined;
}

/** Decides which module each name stands for. */
export interface ModuleFinder {
  /** Without a request the module is implied, and may be left out. */
  find(name: string, repo: string, request?: Request): FoundModule | undefined;
}
