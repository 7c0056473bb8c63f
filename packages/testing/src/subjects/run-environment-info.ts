import type { RunEnvironmentInfo } from "@rulesim/model";
import { read } from "../assertions/values";
import { CollectionSubject } from "./collection";
import { DictSubject } from "./dict";
import { Subject } from "./subject";

export class RunEnvironmentInfoSubject extends Subject<ReturnType<typeof RunEnvironmentInfo>> {
  environment(): DictSubject<string, string> {
    return new DictSubject(read(this.actual, "environment"), this.meta.via("environment"));
  }

  inheritedEnvironment(): CollectionSubject<string> {
    return new CollectionSubject(read(this.actual, "inheritedEnvironment"), this.meta.via("inheritedEnvironment"));
  }
}
