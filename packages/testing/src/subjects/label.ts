import { callerContext, type Label, type LabelLike, parseLabel } from "@rulesim/model";
import { inStarlark } from "@rulesim/starlark";
import { checkEquals, checkIsIn } from "../assertions/checks";
import { labelInLibrary, LIBRARY_LABEL_HINT } from "../assertions/library-labels";
import type { ExpectMeta } from "../assertions/meta";
import { type Collection, listed } from "../assertions/values";
import { Subject } from "./subject";

/** In TypeScript, a string is a label relative to the test's package. */
export class LabelSubject extends Subject<Label | null> {
  equals(expected: LabelLike | null): void {
    checkEquals(this.metaFor([expected]), this.actual, resolve(expected));
  }

  isIn(anyOf: Collection<LabelLike | null>): void {
    const choices = listed(anyOf);
    checkIsIn(this.metaFor(choices), this.actual, choices.map(resolve));
  }

  private metaFor(given: readonly unknown[]): ExpectMeta {
    const isSurprising = inStarlark() && given.some((label) => typeof label === "string" && !label.startsWith("@@"));
    return isSurprising ? this.meta.derive(undefined, { details: [LIBRARY_LABEL_HINT] }) : this.meta;
  }
}

function resolve(label: LabelLike | null): Label | null {
  if (typeof label !== "string") return label;
  return inStarlark() ? labelInLibrary(label) : parseLabel(label, callerContext());
}
