import { asRulesimError, type PackageId } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

/** The error that started it: every dependent of a broken target fails with the same one. */
export function rootCause(error: RulesimError): RulesimError {
  let root = error;
  while (root.cause instanceof RulesimError) root = root.cause;
  return root;
}

function causeKey(error: RulesimError): string {
  const { location, message } = rootCause(error);
  return `${location?.file}:${location?.line}:${location?.column}:${message}`;
}

/** The errors of one request, one for each root cause. */
export class Problems {
  private readonly byCause = new Map<string, RulesimError>();
  /** Whether the request must end here. Something unsupported costs only what depends on it, so it never ends one. */
  isFatal = false;
  /** The packages that a wildcard matched but that did not load, so that their targets are unknown. */
  readonly unloaded = new Map<PackageId, RulesimError>();

  constructor(private readonly keepGoing: boolean) {}

  get errors(): RulesimError[] {
    return [...this.byCause.values()];
  }

  add(error: RulesimError, unloaded?: PackageId): void {
    if (unloaded) this.unloaded.set(unloaded, error);
    this.addAndGoOn(error);
    if (!this.keepGoing && error.kind !== "unsupported") this.isFatal = true;
  }

  /** For an error that fails the request without ending it. */
  addAndGoOn(error: RulesimError): void {
    const key = causeKey(error);
    if (!this.byCause.has(key)) this.byCause.set(key, error);
  }

  /** Records a failure of `body` instead of throwing it. A bad command line is still thrown. */
  attempt<T>(body: () => T): T | undefined {
    try {
      return body();
    } catch (thrown) {
      const error = asRulesimError(thrown);
      if (error.kind === "usage") throw error;
      this.add(error);
      return undefined;
    }
  }
}
