import { checkedEntries, struct } from "@rulesim/model";
import { call, defineType, type Dict, getField, type Value } from "@rulesim/starlark";
import { patchTree } from "./patch";
import { PATH, type PathLike, type Sandbox } from "./sandbox";
import { SHARED_MEMBERS } from "./shared-members";

/** The `repository_ctx` of one run of a repository rule. */
export class RepositoryContext {
  constructor(
    readonly sandbox: Sandbox,
    readonly name: string,
    readonly originalName: string,
    readonly attr: Value,
  ) {}
}

function template({ sandbox }: RepositoryContext, path: PathLike, from: PathLike, pairs?: Dict<string, string>): void {
  let text = sandbox.read(from);
  for (const [key, value] of checkedEntries(pairs, "string", "substitutions")) {
    // Starlark's own replace() keeps to the limit on a value's size.
    if (key !== "") text = call(getField(text, "replace") ?? null, [key, value]) as string;
  }
  sandbox.tree.write(sandbox.resolveOwn(path), text);
}

defineType(RepositoryContext, {
  name: "repository_ctx",
  fields: {
    ...SHARED_MEMBERS.fields,
    name: (self) => self.name,
    original_name: (self) => self.originalName,
    attr: (self) => self.attr,
    workspace_root: ({ sandbox }) => sandbox.path(sandbox.host.options.root),
  },
  methods: {
    ...SHARED_MEMBERS.methods,
    template: [
      `path: ${PATH}, template: ${PATH}, /, substitutions?: dict, executable?: bool, *, watch_template?: string`,
      template,
    ],
    symlink: [
      `target: ${PATH}, link_name: ${PATH}, /`,
      ({ sandbox }, target: PathLike, link: PathLike) => sandbox.symlink(target, link),
    ],
    delete: ["path: string|path, /", ({ sandbox }, path: PathLike) => sandbox.tree.remove(sandbox.resolveOwn(path))],
    rename: [
      `src: ${PATH}, dst: ${PATH}, /`,
      ({ sandbox }, from: PathLike, to: PathLike) =>
        sandbox.tree.move(sandbox.resolveOwn(from), sandbox.resolveOwn(to)),
    ],
    patch: [
      `patch_file: ${PATH}, /, strip?: int, *, watch_patch?: string`,
      ({ sandbox }, file: PathLike, strip = 0) => patchTree(sandbox, sandbox.resolve(file), strip),
    ],
    watch_tree: SHARED_MEMBERS.methods.watch,
    repo_metadata: [
      "*, reproducible?: bool, attrs_for_reproducibility?: dict",
      (_, reproducible = false) => struct({ reproducible }),
    ],
  },
});
