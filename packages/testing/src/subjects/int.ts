import { adopt, compare, RulesimError } from "@rulesim/starlark";
import type { ExpectMeta } from "../assertions/meta";
import { show, typeOf } from "../assertions/values";
import { unmet } from "../assertions/wording";
import { ScalarSubject } from "./scalar";

export class IntSubject extends ScalarSubject<number | bigint> {
  constructor(actual: number | bigint | null, meta: ExpectMeta) {
    super(actual, meta);
    const type = typeOf(actual);
    if (type !== "int" && type !== "NoneType") throw new RulesimError(`int required, got: ${type} ${show(actual)}`);
  }

  isGreaterThan(other: number | bigint): void {
    const [actual, bound] = [adopt(this.actual), adopt(other)];
    if (actual !== null && bound !== null && compare(actual, bound) > 0) return;
    this.meta.addFailure(...unmet(actual, "to be greater than", show(bound)));
  }
}
