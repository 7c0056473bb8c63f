import { Depset, File, joinPath, parentPath, Root, type Runfiles } from "@rulesim/model";
import type { Evaluation } from "../context/evaluation";
import { type ActionParts, RegisteredAction } from "./action";

const ESCAPES: Readonly<Record<string, string>> = { _: "_U", "/": "_S", "\\": "_B", ":": "_C", "@": "_A" };

/** The files and actions that Bazel adds to every program, to lay out its runfiles and to run it as a test. */
export function runfilesSupport({ target, configuration }: Evaluation, executable: File) {
  const { label } = target;
  const { binDir } = configuration;
  const beside = (suffix: string) => new File(binDir, executable.rootRelativePath + suffix, label);
  const sibling = (name: string) => new Root(joinPath(parentPath(binDir.path), name));
  const escaped = executable.rootRelativePath.replace(/[_/\\:@]/g, (character) => ESCAPES[character]);
  const files = {
    tree: new File(sibling("internal"), `_middlemen/${escaped}-runfiles`, label),
    manifest: beside(".runfiles/MANIFEST"),
    repoMapping: beside(".repo_mapping"),
  };

  function describeActions(runfiles: Runfiles): ActionParts[] {
    const source = beside(".runfiles_manifest");
    const linked = [runfiles.symlinks, runfiles.rootSymlinks].flatMap((links) =>
      links.toList().map((link) => link.targetFile),
    );
    const log = (name: string) =>
      new File(sibling("testlogs"), joinPath(label.packageId.execPath, `${label.name}/${name}`), label);
    const runTest = {
      mnemonic: "TestRunner",
      inputs: Depset.of([files.tree, executable]),
      outputs: ["test.log", "test.cache_status"].map(log),
    };
    return [
      { mnemonic: "RepoMappingManifest", outputs: [files.repoMapping] },
      { mnemonic: "SourceSymlinkManifest", outputs: [source] },
      { mnemonic: "SymlinkTree", inputs: Depset.of([source]), outputs: [files.manifest] },
      {
        mnemonic: "Middleman",
        inputs: Depset.of([...linked, files.manifest, files.repoMapping], [runfiles.files]),
        outputs: [files.tree],
      },
      ...(target.definition.isTest ? [runTest] : []),
    ];
  }

  let actions: RegisteredAction[] | undefined;
  return {
    files,
    actions: (runfiles: Runfiles) =>
      (actions ??= describeActions(runfiles).map((parts) => new RegisteredAction(label, parts))),
  };
}
