import { checkedEntries } from "@rulesim/model";
import { call, defineType, type Dict, getField, RulesimError, type Value } from "@rulesim/starlark";
import { checkoutFunction } from "./checkout";
import { applyPatch } from "./patch";
import { PATH, type PathLike, type Sandbox } from "./sandbox";
import { SHARED_MEMBERS } from "./shared-members";
import { typedRecord } from "./typed-record";

/** The `repository_ctx` of one run of a repository rule. */
export class RepositoryContext {
  constructor(
    readonly sandbox: Sandbox,
    readonly name: string,
    readonly originalName: string,
    readonly attr: Value,
  ) {}
}

function template(
  { sandbox }: RepositoryContext,
  path: PathLike,
  from: PathLike,
  pairs?: Dict<string, string>,
  _executable?: boolean,
  watch?: string,
): void {
  sandbox.watch(from, watch);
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
      ({ sandbox }, file: PathLike, strip = 0, watch?: string) => {
        sandbox.watch(file, watch);
        applyPatch(sandbox.tree, { name: sandbox.resolve(file), text: sandbox.read(file) }, strip);
      },
    ],
    watch_tree: [
      `path: ${PATH}, /`,
      ({ sandbox }, given: PathLike) => {
        const path = sandbox.resolve(given);
        if (sandbox.kind(path) !== "directory")
          throw new RulesimError(`can't call watch_tree() on non-directory ${path}`);
        sandbox.watch(path, "yes");
      },
    ],
    repo_metadata: [
      "*, reproducible?: bool, attrs_for_reproducibility?: dict",
      (_, reproducible = false, attributes?: Dict) => {
        if (reproducible && attributes?.size) {
          throw new RulesimError("attrs_for_reproducibility can only be specified if reproducible is False");
        }
        return typedRecord("repo_metadata", []);
      },
    ],
  },
  getField: ({ sandbox }, name) => (name === "checkout" && sandbox.isBuiltin ? checkoutFunction(sandbox) : undefined),
});
