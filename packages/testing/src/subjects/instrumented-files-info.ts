import type { InstrumentedFilesInfo } from "@rulesim/model";
import { read } from "../assertions/values";
import { DepsetFileSubject } from "./depset-file";
import { Subject } from "./subject";

export class InstrumentedFilesInfoSubject extends Subject<ReturnType<typeof InstrumentedFilesInfo>> {
  instrumentedFiles(): DepsetFileSubject {
    return new DepsetFileSubject(read(this.actual, "instrumentedFiles"), this.meta.via("instrumentedFiles"));
  }

  metadataFiles(): DepsetFileSubject {
    return new DepsetFileSubject(read(this.actual, "metadataFiles"), this.meta.via("metadataFiles"));
  }
}
