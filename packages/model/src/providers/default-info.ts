import { RulesimError } from "@rulesim/starlark";
import { checkDepset, type Depset } from "../depset";
import type { File } from "../file";
import type { Runfiles } from "../runfiles";
import { nativeProvider } from "./native-provider";
import type { Provider, ProviderInstance } from "./provider";

export interface FilesToRun {
  readonly executable: File | null;
  readonly runfilesManifest: File | null;
  readonly repoMappingManifest: File | null;
  /** @internal What an action that runs this tool needs as inputs. */
  readonly inputs: Depset<File>;
}

export const filesToRun = nativeProvider<FilesToRun>("FilesToRunProvider", {
  fields: ["executable", "runfilesManifest", "repoMappingManifest"],
});

/** As read from a target. An instance that a rule has made and not yet returned has only what it was given. */
export interface DefaultInfoFields {
  files: Depset<File>;
  defaultRunfiles: Runfiles;
  dataRunfiles: Runfiles;
  filesToRun: FilesToRun;
}

export interface DefaultInfoOptions {
  files?: Depset<File>;
  runfiles?: Runfiles;
  dataRunfiles?: Runfiles;
  defaultRunfiles?: Runfiles;
  executable?: File;
}

/** What an instance holds: a rule's arguments, or the completed fields. */
export type StoredDefaultInfo = DefaultInfoOptions & Partial<DefaultInfoFields>;

const defaultInfo = nativeProvider<StoredDefaultInfo, DefaultInfoOptions>("DefaultInfo", {
  fields: ["files", "defaultRunfiles", "dataRunfiles", "filesToRun"],
  construct: {
    signature:
      "*, files?: depset|NoneType, runfiles?: runfiles|NoneType, data_runfiles?: runfiles|NoneType, " +
      "default_runfiles?: runfiles|NoneType, executable?: File|NoneType",
    create({ files, runfiles, dataRunfiles, defaultRunfiles, executable }) {
      if (runfiles && (dataRunfiles || defaultRunfiles)) {
        throw new RulesimError(
          "Cannot specify the provider 'runfiles' together with 'data_runfiles' or 'default_runfiles'",
        );
      }
      if (files) checkDepset(files, "File", "files");
      return { files, runfiles, dataRunfiles, defaultRunfiles: defaultRunfiles ?? runfiles, executable };
    },
  },
});

export const DefaultInfo = defaultInfo.provider as Provider<DefaultInfoFields, DefaultInfoOptions>;
export const completeDefaultInfo = defaultInfo.instance as (
  fields: DefaultInfoFields,
) => ProviderInstance<DefaultInfoFields>;
