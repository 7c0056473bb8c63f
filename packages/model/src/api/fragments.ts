import type { Label } from "../labels/label";

/** One part of the configuration, with Bazel's members in camelCase. */
export interface Fragment {
  readonly [member: string]: unknown;
}

/** `ctx.fragments`. A rule lists those that it reads in its `fragments`, but for `platform`. */
export interface Fragments {
  readonly platform: { readonly platform: Label; readonly hostPlatform: Label };
  readonly coverage: { readonly outputGenerator: Label | null };
  readonly cpp: Fragment & {
    readonly copts: readonly string[];
    readonly cxxopts: readonly string[];
    readonly conlyopts: readonly string[];
    readonly objccopts: readonly string[];
    readonly linkopts: readonly string[];
    readonly dynamicMode: string;
    readonly customMalloc: Label | null;
  };
  readonly android: Fragment;
  readonly apple: Fragment;
  readonly java: Fragment;
  readonly objc: Fragment;
  readonly proto: Fragment;
  readonly py: Fragment;
}
