import { defineType, Dict, freeze, type Members } from "@rulesim/starlark";
import { DOWNLOAD_METHODS } from "./downloads";
import { EXECUTE } from "./execute";
import { PATH, type PathLike, type Sandbox, type Sandboxed } from "./sandbox";

class HostSystem {
  constructor(readonly sandbox: Sandbox) {}
}

defineType(HostSystem, {
  name: "repository_os",
  fields: {
    name: ({ sandbox }) => sandbox.host.machine?.os ?? "linux",
    arch: ({ sandbox }) => sandbox.host.machine?.arch ?? "amd64",
    environ: ({ sandbox }) => freeze(new Dict(sandbox.environment())),
  },
});

/** What `repository_ctx` and `module_ctx` both have. */
export const SHARED_MEMBERS: Required<Members<Sandboxed>> = {
  fields: {
    os: ({ sandbox }) => new HostSystem(sandbox),
  },
  methods: {
    path: [`path: ${PATH}, /`, ({ sandbox }, path: PathLike) => sandbox.path(path)],
    read: [
      `path: ${PATH}, /, *, watch?: string`,
      ({ sandbox }, path: PathLike, watch?: string) => {
        sandbox.watch(path, watch);
        return sandbox.read(path);
      },
    ],
    file: [
      `path: ${PATH}, /, content?: string, executable?: bool, legacy_utf8?: bool`,
      ({ sandbox }, path: PathLike, content = "") => sandbox.tree.write(sandbox.resolveOwn(path), content),
    ],
    getenv: [
      "name: string, default?: string|NoneType, /",
      ({ sandbox }, name: string, fallback?: string | null) => sandbox.environment().get(name) ?? fallback,
    ],
    which: ["program: string, /", ({ sandbox }, program: string) => sandbox.which(program)],
    watch: [`path: ${PATH}, /`, ({ sandbox }, path: PathLike) => sandbox.watch(path, "yes")],
    report_progress: ["status?: string, /", () => null],
    ...DOWNLOAD_METHODS,
    execute: EXECUTE,
  },
};
