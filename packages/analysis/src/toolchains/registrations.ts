import type { DeclaredTarget, Loader } from "@rulesim/loading";
import { amend, asRulesimError, type Label, type Registration } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";

/** A registration that rulesim cannot evaluate, most often because its repository is a download. */
export interface SkippedRegistration extends Registration {
  /** Its place among the registrations. */
  readonly rank: number;
  reason(): RulesimError;
}

export interface Registered<T> {
  readonly value: T;
  readonly registration: Registration;
  readonly rank: number;
}

export interface RegistrationKind {
  readonly name: "toolchain" | "execution platform";
  /** Whether a wildcard takes a target. */
  matches(target: DeclaredTarget): boolean;
}

/** Bazel registers a tree's subpackages before their parent, and a package's targets by name. */
function registrationOrder(a: DeclaredTarget, b: DeclaredTarget): number {
  const key = ({ label }: DeclaredTarget) =>
    label.package === "" ? "\uffff" : `${label.package.replaceAll("/", "\0")}\0\uffff`;
  return a.package === b.package ? 0 : key(a) < key(b) ? -1 : 1;
}

/** Runs one step for a registration. What is unsupported goes to `skipped`, and any other error is Bazel's too. */
export function attemptRegistration<T>(
  kind: RegistrationKind,
  { registration, rank }: Omit<Registered<unknown>, "value">,
  skipped: SkippedRegistration[],
  step: () => T,
): T | undefined {
  try {
    return step();
  } catch (thrown) {
    const error = asRulesimError(thrown);
    if (error.kind !== "unsupported")
      throw amend(error, { prefix: `invalid registered ${kind.name} '${registration.pattern}': ` });
    if (skipped.at(-1)?.rank !== rank) skipped.push({ ...registration, rank, reason: () => error });
    return undefined;
  }
}

/** The targets that the patterns name, in order of priority (TargetPatternUtil.expandTargetPatterns). */
export function expandRegistrations(
  loader: Loader,
  registrations: readonly Registration[],
  kind: RegistrationKind,
): { found: Registered<Label>[]; skipped: SkippedRegistration[] } {
  const found = new Map<Label, Registered<Label>>();
  const skipped: SkippedRegistration[] = [];
  for (const [rank, registration] of registrations.entries()) {
    const { pattern, mapping } = registration;
    attemptRegistration(kind, { registration, rank }, skipped, () => {
      const isNegative = pattern.startsWith("-");
      const { targets, isWildcard } = loader.matchPattern(isNegative ? pattern.slice(1) : pattern, { mapping });
      for (const { label } of targets.filter((target) => !isWildcard || kind.matches(target)).sort(registrationOrder)) {
        if (isNegative) found.delete(label);
        else if (!found.has(label)) found.set(label, { value: label, registration, rank });
      }
    });
  }
  return { found: [...found.values()], skipped };
}
