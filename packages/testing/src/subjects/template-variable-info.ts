import type { TemplateVariableInfo } from "@rulesim/model";
import { read } from "../assertions/values";
import { DictSubject } from "./dict";
import { Subject } from "./subject";

export class TemplateVariableInfoSubject extends Subject<ReturnType<typeof TemplateVariableInfo>> {
  variables(): DictSubject<string, string> {
    return new DictSubject(read(this.actual, "variables"), this.meta.via("variables"));
  }
}
