import type { DefaultInfoFields } from "@rulesim/model";
import { read } from "../assertions/values";
import { DepsetFileSubject } from "./depset-file";
import { FileSubject } from "./file";
import { RunfilesSubject } from "./runfiles";
import { Subject } from "./subject";

export class DefaultInfoSubject extends Subject<DefaultInfoFields> {
  runfiles(): RunfilesSubject {
    return new RunfilesSubject(read(this.actual, "defaultRunfiles"), this.meta.via("runfiles"), { kind: "default" });
  }

  dataRunfiles(): RunfilesSubject {
    return new RunfilesSubject(read(this.actual, "dataRunfiles"), this.meta.via("dataRunfiles"), { kind: "data" });
  }

  defaultOutputs(): DepsetFileSubject {
    return new DepsetFileSubject(read(this.actual, "files"), this.meta.via("defaultOutputs"));
  }

  executable(): FileSubject {
    return new FileSubject(read(read(this.actual, "filesToRun"), "executable"), this.meta.via("executable"));
  }

  runfilesManifest(): FileSubject {
    return new FileSubject(
      read(read(this.actual, "filesToRun"), "runfilesManifest"),
      this.meta.via("runfilesManifest"),
    );
  }
}
