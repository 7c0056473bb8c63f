import type { RuleTarget } from "@rulesim/loading";
import { Depset, File, joinPath, parentPath, Root, type Runfiles } from "@rulesim/model";
import type { AnalysisTraits } from "@rulesim/versions";
import type { Configuration } from "../configuration/configuration";
import type { ActionParts } from "./action";
import { defaultShellEnv } from "./spawn";

const ESCAPES: Readonly<Record<string, string>> = { _: "_U", "/": "_S", "\\": "_B", ":": "_C", "@": "_A" };

/** A folder beside a configuration's `bin`. */
export const outputRoot = ({ binDir }: Configuration, name: "internal" | "testlogs"): Root =>
  new Root(joinPath(parentPath(binDir.path), name));

/** The files and actions that Bazel adds to every program, to lay out its runfiles (RunfilesSupport). */
export class RunfilesSupport {
  /** It stands for all the runfiles among an action's inputs. */
  readonly tree: File;
  readonly repoMapping: File;
  /** The manifest that the program reads. */
  readonly manifest: File | undefined;
  private readonly sourceManifest: File | undefined;

  constructor(
    private readonly traits: AnalysisTraits,
    private readonly target: RuleTarget,
    private readonly configuration: Configuration,
    readonly executable: File,
  ) {
    const hasManifests = configuration.option("build_runfile_manifests") === true;
    const hasLinks = hasManifests && configuration.option("build_runfile_links") === true;
    const isTreeBeside =
      traits.runfilesAction === "RunfilesTree" || configuration.option("experimental_correct_runfiles_middleman_paths");
    this.tree = isTreeBeside ? this.beside(".runfiles") : this.middleman();
    this.repoMapping = this.beside(".repo_mapping");
    this.sourceManifest = hasManifests ? this.beside(".runfiles_manifest") : undefined;
    this.manifest = hasLinks ? this.beside(".runfiles/MANIFEST") : this.sourceManifest;
  }

  actions(runfiles: Runfiles): ActionParts[] {
    const { tree, repoMapping, manifest } = this;
    const { allFiles } = runfiles;
    return [
      {
        mnemonic: "RepoMappingManifest",
        outputs: [repoMapping],
        progressMessage: "Writing repo mapping manifest for %{label}",
      },
      ...this.manifestActions(allFiles),
      {
        mnemonic: this.traits.runfilesAction,
        inputs: Depset.of(manifest ? [manifest, repoMapping] : [repoMapping], [allFiles]),
        outputs: [tree],
        description: `runfiles for ${this.target.label.toString()}`,
      },
    ];
  }

  private manifestActions(allFiles: Depset<File>): ActionParts[] {
    const { manifest, sourceManifest } = this;
    if (!manifest || !sourceManifest) return [];
    const listing = {
      mnemonic: "SourceSymlinkManifest",
      // It holds what an unresolved symlink points to, and for any other file only the path.
      inputs: Depset.of(allFiles.toList().filter((file) => file.isSymlink)),
      outputs: [sourceManifest],
      progressMessage: "Creating source manifest for %{label}",
    };
    const linking = {
      mnemonic: "SymlinkTree",
      inputs: Depset.of([sourceManifest]),
      outputs: [manifest],
      env: [...defaultShellEnv(this.configuration)],
      progressMessage: `Creating runfiles tree ${manifest.dirname}`,
    };
    return manifest === sourceManifest ? [listing] : [listing, linking];
  }

  private beside(suffix: string): File {
    return new File(this.configuration.binDir, this.executable.rootRelativePath + suffix, this.target.label);
  }

  private middleman(): File {
    const escaped = this.executable.rootRelativePath.replace(/[_/\\:@]/g, (character) => ESCAPES[character]);
    return new File(outputRoot(this.configuration, "internal"), `_middlemen/${escaped}-runfiles`, this.target.label);
  }
}
