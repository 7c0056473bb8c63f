import type { ExpectMeta } from "../assertions/meta";

/** A value with assertions about it. Extend it to write a subject of your own. */
export class Subject<Actual> {
  constructor(
    readonly actual: Actual,
    readonly meta: ExpectMeta,
  ) {}
}
