import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { writeFileSync } from "node:fs";
import type { ScratchWorkspace } from "../oracle/tools";
import { ask } from "./flag-list";

/** One option of a configuration, as `bazel config` shows it. */
export interface ListedOption {
  /** Its class, as in "Cpp" for CppOptions. */
  readonly fragment: string;
  readonly shown: string;
  /** Where Starlark gets it as an opaque object. */
  readonly javaClass: string | undefined;
  readonly isKeptInExec: boolean;
}

interface ConfigDump {
  readonly fragmentOptions: readonly { readonly name: string; readonly options: Readonly<Record<string, string>> }[];
}

const BUILTINS_ZIP = "com/google/devtools/build/lib/bazel/rules/builtins_bzl.zip";
const OPTION_REPRS = `"\\n".join([k + "\\t" + repr(v) for k, v in build_options(target).items()])`;

/** The options that the built-in Starlark of the exec transition hands on. */
function propagatedOptions(workspace: ScratchWorkspace): Set<string> {
  const jar = join(ask(workspace, "info", "install_base").trim(), "A-server.jar");
  const zip = join(workspace.root, "builtins.zip");
  writeFileSync(zip, execFileSync("unzip", ["-p", jar, BUILTINS_ZIP], { maxBuffer: Infinity }));
  const source = execFileSync("unzip", ["-p", zip, "*/builtin_exec_platforms.bzl"], { encoding: "utf8" });
  const lists = source.replace(/#.*/g, "").match(/propagate = \[[^\]]*\]/g) ?? [];
  return new Set(Array.from(lists.join().matchAll(/command_line_option:([^"]+)/g), ([, name]) => name));
}

/** `workspace` must have a test `//:probe`, since any other target loses the test options. */
export function listOptions(workspace: ScratchWorkspace): Map<string, ListedOption> {
  const reprs = ask(workspace, "cquery", "//:probe", "--output=starlark", `--starlark:expr=${OPTION_REPRS}`);
  const opaque = reprs.matchAll(/^\/\/command_line_option:(.+)\t<unknown object (.+)>$/gm);
  const classes = new Map(Array.from(opaque, ([, name, javaClass]) => [name, javaClass]));
  const [id] = /^\w+(?= k8-fastbuild$)/m.exec(ask(workspace, "config")) ?? [""];
  const dump = JSON.parse(ask(workspace, "config", id, "--output=json")) as ConfigDump;
  const propagated = propagatedOptions(workspace);
  const options = new Map<string, ListedOption>();
  for (const { name: className, options: values } of dump.fragmentOptions) {
    const fragment = className.replace(/^.*\./, "").replace(/(?:Configuration\$\w*|CommandLine)?Options$/, "");
    // --define is an option of this class, though the dump shows it apart.
    const entries = Object.entries(fragment === "Core" ? { ...values, define: "[]" } : values);
    for (const [name, shown] of entries) {
      options.set(name, { fragment, shown, javaClass: classes.get(name), isKeptInExec: propagated.has(name) });
    }
  }
  return options;
}
