import { call, getField } from "@rulesim/starlark";
import { asMatcher, hasAffix, holds, type Matcher } from "../assertions/matching";
import { requireString, show } from "../assertions/values";
import { unmet } from "../assertions/wording";
import { CollectionSubject } from "./collection";
import { ScalarSubject } from "./scalar";

export class StrSubject extends ScalarSubject<string> {
  contains(substr: string): void {
    this.check(holds(this.actual, substr), "to contain", show(substr));
  }

  notContains(substr: string): void {
    this.check(!holds(this.actual, substr), "not to contain", show(substr));
  }

  startsWith(prefix: string): void {
    this.check(hasAffix(this.actual as string, "startsWith", prefix), "to start with", show(prefix));
  }

  endsWith(suffix: string): void {
    this.check(hasAffix(this.actual as string, "endsWith", suffix), "to end with", show(suffix));
  }

  matches(matcher: Matcher<string>): void {
    const { desc, match } = asMatcher(matcher);
    this.check(match(this.actual as string), "to match", desc);
  }

  split(sep: string): CollectionSubject<string> {
    const split = getField(requireString(this.actual, "the value to split"), "split") as object;
    return new CollectionSubject(call(split, [sep]) as string[], this.meta.via("split", show(sep)), {
      containerName: "split string",
      elementPluralName: "parts",
      sortable: false,
    });
  }

  private check(isMet: boolean, expectation: string, operand: string): void {
    if (!isMet) this.meta.addFailure(...unmet(this.actual, expectation, operand));
  }
}
