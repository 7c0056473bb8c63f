import type { ExecutionInfo } from "@rulesim/model";
import { read } from "../assertions/values";
import { DictSubject } from "./dict";
import { StrSubject } from "./str";
import { Subject } from "./subject";

export class ExecutionInfoSubject extends Subject<ReturnType<typeof ExecutionInfo>> {
  requirements(): DictSubject<string, string> {
    return new DictSubject(read(this.actual, "requirements"), this.meta.via("requirements"));
  }

  execGroup(): StrSubject {
    return new StrSubject(read(this.actual, "execGroup"), this.meta.via("execGroup"));
  }
}
