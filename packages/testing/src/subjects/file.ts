import type { File } from "@rulesim/model";
import { checkEquals } from "../assertions/checks";
import { read } from "../assertions/values";
import { StrSubject } from "./str";
import { Subject } from "./subject";

export class FileSubject extends Subject<File | null> {
  equals(expected: File | null): void {
    checkEquals(this.meta, this.actual, expected);
  }

  /** The path may have placeholders such as `{package}`. */
  shortPathEquals(path: string): void {
    checkEquals(this.meta, read(this.actual as File, "shortPath"), this.meta.formatStr(path));
  }

  basename(): StrSubject {
    return new StrSubject(read(this.actual as File, "basename"), this.meta.via("basename"));
  }

  path(): StrSubject {
    return new StrSubject(read(this.actual as File, "path"), this.meta.via("path"));
  }
}
