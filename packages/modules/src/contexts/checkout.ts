import { builtin, RulesimError, type Value } from "@rulesim/starlark";
import { lackError, refusalError } from "../outside/lacks";
import { type Checkout, isRefusal } from "../outside/outside";
import { layOut } from "./lay-out";
import type { Sandbox } from "./sandbox";

interface GitAttributes {
  readonly remote: string;
  readonly commit: string;
  readonly tag: string;
  readonly branch: string;
  readonly submodules: boolean;
  readonly recursive: boolean;
  readonly sparsePatterns: readonly string[];
}

/** What the attributes of `git_repository` ask for. */
export function checkoutOf(attributes: GitAttributes): Checkout {
  const { remote, commit, tag, branch, submodules, recursive, sparsePatterns } = attributes;
  if (remote === "") throw new RulesimError("mandatory attribute 'remote' isn't being specified");
  const named = [commit, tag && `refs/tags/${tag}`, branch && `refs/heads/${branch}`].filter(Boolean);
  if (named.length > 1) throw new RulesimError("At most one of commit, tag, or branch may be provided");
  return {
    kind: "checkout",
    remote,
    revision: named[0] ?? "HEAD",
    submodules: recursive ? "recursive" : submodules ? "direct" : "none",
    sparsePatterns: sparsePatterns.filter(Boolean),
  };
}

/** `repository_ctx.checkout`, which only the rules of @bazel_tools have: no other may have git run for it. */
export function checkoutFunction({ host, caller, tree }: Sandbox): Value {
  return builtin(
    "checkout",
    "*, remote: string, commit: string, tag: string, branch: string, submodules: bool, recursive: bool, " +
      "sparse_patterns: sequence, strip_prefix: string",
    (...[remote, commit, tag, branch, submodules, recursive, sparsePatterns, stripPrefix]: CheckoutArguments) => {
      const need = checkoutOf({ remote, commit, tag, branch, submodules, recursive, sparsePatterns });
      const answer = host.outside.supply(need, caller);
      if (!answer) throw lackError([need]);
      if (isRefusal(answer)) throw refusalError(need, answer);
      layOut(tree, answer, { stripPrefix });
    },
  );
}

type CheckoutArguments = [string, string, string, string, boolean, boolean, string[], string];
