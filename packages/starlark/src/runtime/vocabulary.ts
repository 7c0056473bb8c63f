import type { RulesimError } from "./error";

/** A way of giving one parameter of a built-in that the host does not allow. */
export interface WithheldArgument {
  /** What the host calls it. */
  readonly key: string;
  /** The type of a method's receiver. */
  readonly owner: string | undefined;
  readonly parameter: string;
  /** Only giving it in this way is withheld. */
  readonly way: "keyword" | "positional" | undefined;
  /** Only a value of this type is withheld. */
  readonly type: string | undefined;
}

/** Types and built-ins are shared by all threads. With this, a host withholds parts of them from its own. */
export interface Vocabulary {
  /** By a member's name, the names of the types that lack it. */
  readonly withheldMembers: ReadonlyMap<string, ReadonlySet<string>>;
  /** By the name of a function or a method. */
  readonly withheldArguments: ReadonlyMap<string, readonly WithheldArgument[]>;
  /** Whether one use may pass all the same. `key` is an argument's, or `type.member`. If not, it may add a hint. */
  tolerates(key: string, refusal: RulesimError): boolean;
}

export const FULL_VOCABULARY: Vocabulary = {
  withheldMembers: new Map(),
  withheldArguments: new Map(),
  tolerates: () => true,
};

/** The running thread's. */
export const language = { vocabulary: FULL_VOCABULARY };

export function isWithheld(type: string, member: string): boolean {
  return language.vocabulary.withheldMembers.get(member)?.has(type) === true;
}
