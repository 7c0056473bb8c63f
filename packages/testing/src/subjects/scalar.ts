import { checkEquals, checkIsIn, checkNotEquals } from "../assertions/checks";
import type { Collection } from "../assertions/values";
import { Subject } from "./subject";

/** What the subjects of booleans, integers and strings share. */
export class ScalarSubject<T> extends Subject<T | null> {
  equals(expected: T | null): void {
    checkEquals(this.meta, this.actual, expected);
  }

  /** Also fails if the two are of different types. */
  notEquals(unexpected: T | null): void {
    checkNotEquals(this.meta, this.actual, unexpected);
  }

  isIn(anyOf: Collection<T | null>): void {
    checkIsIn(this.meta, this.actual, anyOf);
  }
}
