import type { DeclaredTarget, Loader } from "@rulesim/loading";
import { amend, asRulesimError, type Label, type Registration } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";

export interface SkippedRegistration {
  readonly pattern: string;
  readonly error: RulesimError;
}

/** Bazel registers a tree's subpackages before their parent, and a package's targets by name. */
function registrationOrder(a: DeclaredTarget, b: DeclaredTarget): number {
  const key = ({ label }: DeclaredTarget) =>
    label.package === "" ? "\uffff" : `${label.package.replaceAll("/", "\0")}\0\uffff`;
  return key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0;
}

/**
 * Analyses what the patterns name, in order. A registration that cannot be loaded is skipped, as its
 * repository is often a download that no test needs; a mistake in the main repository is an error.
 */
export function expandRegistrations<T>(
  loader: Loader,
  registrations: readonly Registration[],
  kind: "toolchain" | "platform",
  analyze: (label: Label) => T,
): { found: T[]; skipped: SkippedRegistration[] } {
  const found = new Map<Label, T>();
  const skipped: SkippedRegistration[] = [];
  for (const { pattern, mapping } of registrations) {
    const attempt = (step: () => void) => {
      try {
        step();
      } catch (thrown) {
        const error = asRulesimError(thrown);
        if (error.kind !== "unsupported" && mapping.owner === "" && !pattern.startsWith("@")) {
          throw amend(error, { prefix: `invalid registered ${kind} '${pattern}': ` });
        }
        if (skipped.at(-1)?.pattern !== pattern) skipped.push({ pattern, error });
      }
    };
    attempt(() => {
      const isNegative = pattern.startsWith("-");
      const { targets, isWildcard } = loader.matchPattern(isNegative ? pattern.slice(1) : pattern, { mapping });
      const wanted = targets.filter(
        (target) => !isWildcard || (target.kind === "rule" && target.definition.name === kind),
      );
      for (const { label } of wanted.sort(registrationOrder)) {
        if (isNegative) found.delete(label);
        else if (!found.has(label)) found.set(label, analyze(label));
      }
    });
  }
  return { found: [...found.values()], skipped };
}
