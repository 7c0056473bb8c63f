import { RulesimError, type Vocabulary, type WithheldArgument } from "@rulesim/starlark";
import { type Absence, absentNames, parseArgumentKey } from "@rulesim/versions";
import type { Environment } from "./environment";

/** What Starlark code lacks in one workspace's Bazel. The keys are those of `VERSIONED_NAMES`. */
export class BazelVocabulary implements Vocabulary {
  readonly withheldMembers = new Map<string, Set<string>>();
  readonly withheldArguments = new Map<string, WithheldArgument[]>();
  /** By an attribute's name and then a kind of rule, the key. */
  private readonly withheldAttributes = new Map<string, Map<string, string>>();
  private readonly absent: ReadonlyMap<string, Absence>;
  private readonly warned = new Set<string>();

  constructor(private readonly environment: Environment) {
    const { major, isChosen, dialect } = environment.bazel;
    this.absent = absentNames({ major, isChosen, flags: dialect.flags });
    for (const key of this.absent.keys()) this.index(key);
  }

  lacks(key: string): boolean {
    return this.absent.has(key);
  }

  /** The key of a built-in attribute, if this Bazel's rules of that kind lack it. */
  absentAttribute(kind: string, attribute: { name: string; isBuiltin?: boolean }): string | undefined {
    const keys = attribute.isBuiltin ? this.withheldAttributes.get(attribute.name) : undefined;
    return keys && (keys.get("*") ?? keys.get(kind));
  }

  /** For a use of a name that this Bazel lacks. It warns if the use may pass, and gives `refusal` a hint if not. */
  tolerates(key: string, refusal: RulesimError): boolean {
    const { reason, message, isTolerated } = this.absent.get(key) as Absence;
    refusal.message = message ?? refusal.message;
    refusal.hint = reason;
    if (!isTolerated) return false;
    // Whichever use comes first is the one that warns.
    this.environment.tracker.noteEffect();
    if (this.warned.has(key)) return true;
    this.warned.add(key);
    const { release } = this.environment.bazel;
    const warning = `Bazel ${release} refuses this, and so will rulesim once a version is chosen: ${refusal.message}`;
    this.environment.warn(new RulesimError(warning, { location: refusal.location, hint: reason }));
    return true;
  }

  private index(key: string): void {
    const attribute = /^(.+)\[(\w+)\]$/.exec(key);
    if (attribute) {
      const [, kind, name] = attribute;
      this.withheldAttributes.set(name, new Map(this.withheldAttributes.get(name)).set(kind, key));
      return;
    }
    const argument = parseArgumentKey(key);
    const [name, owner] = (argument?.callee ?? key).split(".").reverse() as [string, string?];
    if (argument) {
      this.withheldArguments.set(name, [...(this.withheldArguments.get(name) ?? []), { ...argument, key, owner }]);
    } else if (owner) {
      this.withheldMembers.set(name, new Set(this.withheldMembers.get(name)).add(owner));
    }
  }
}

const vocabularies = new WeakMap<Environment, BazelVocabulary>();

export function vocabularyOf(environment: Environment): BazelVocabulary {
  const vocabulary = vocabularies.get(environment) ?? new BazelVocabulary(environment);
  vocabularies.set(environment, vocabulary);
  return vocabulary;
}
