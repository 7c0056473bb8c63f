import { unsupported } from "@rulesim/model";
import { defineType, Dict, freeze, type Members } from "@rulesim/starlark";
import { PATH, type PathLike, type Sandbox } from "./sandbox";

interface Sandboxed {
  readonly sandbox: Sandbox;
}

const refuse = (feature: string) =>
  [
    "*args, **kwargs",
    () => {
      throw unsupported(feature);
    },
  ] as const;

class HostSystem {
  constructor(readonly sandbox: Sandbox) {}
}

defineType(HostSystem, {
  name: "repository_os",
  fields: {
    name: () => "linux",
    arch: () => "amd64",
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
    read: [`path: ${PATH}, /, *, watch?: string`, ({ sandbox }, path: PathLike) => sandbox.read(path)],
    file: [
      `path: ${PATH}, /, content?: string, executable?: bool, legacy_utf8?: bool`,
      ({ sandbox }, path: PathLike, content = "") => sandbox.tree.write(sandbox.resolveOwn(path), content),
    ],
    getenv: [
      "name: string, default?: string|NoneType, /",
      ({ sandbox }, name: string, fallback?: string | null) => sandbox.environment().get(name) ?? fallback,
    ],
    which: ["program: string, /", ({ sandbox }, program: string) => sandbox.which(program)],
    // Every read is tracked, so there is nothing more to watch.
    watch: [`path: ${PATH}, /`, ({ sandbox }, path: PathLike) => void sandbox.resolve(path)],
    report_progress: ["status?: string, /", () => null],
    download: refuse("downloads"),
    download_and_extract: refuse("downloads"),
    extract: refuse("extracting archives"),
    execute: refuse("running processes"),
  },
};
