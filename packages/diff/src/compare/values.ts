import { Depset, File, providerOf } from "@rulesim/model";
import { asSequence, Dict, isRecord, typeName, type Value } from "@rulesim/starlark";
import type { DifferenceLine } from "../change";
import { listDifference, rememberingListDifference, replaced, setDifference } from "./lines";
import { leafText, namedParts, valueText } from "./value-parts";

const OUTPUT_FOLDER = /\bbazel-out\/[^/\s"']+/g;

export const withoutOutputFolders = (text: string): string => text.replace(OUTPUT_FOLDER, "bazel-out/*");

export type Report = (path: string, lines: readonly DifferenceLine[]) => void;

/** A built-in provider may also store what Starlark has no view of, and which all reads alike. */
const isData = (value: Value) => typeof value !== "function" && typeName(value) !== "opaque";

type Items = Depset<Value>;

/** What is known of a depset from before, set against one from after. */
interface Verdict {
  readonly other: Items;
  isSame: boolean;
  /** The target whose report first held their difference. */
  toldBy: unknown;
}

/**
 * Compares values that two engines made. Each pair of depsets is compared once, and told once, so that a change
 * at the bottom of a deep graph costs no more than the graph's size.
 */
export class ValueComparer {
  /** The target being compared. Dependencies must come before their dependents. */
  owner: unknown = undefined;
  /** Set for a target that moved to another output folder or depends on one that did, as that is told on its own. */
  ignoresOutputFolders = false;
  private readonly verdicts = new Map<Items, Verdict>();
  private readonly entered: Value[] = [];

  /** Text in the form in which it is compared and shown. */
  readonly normalise = (text: string): string => (this.ignoresOutputFolders ? withoutOutputFolders(text) : text);
  readonly wordDifference = rememberingListDifference();
  private readonly textOf = (value: Value): string => this.normalise(valueText(value));

  /** Whether two values are built alike. Depsets that are nested differently may hold the same items all the same. */
  isSame(before: Value, after: Value): boolean {
    if (before === after) return true;
    if (typeof before === "string" && typeof after === "string")
      return this.normalise(before) === this.normalise(after);
    if (Array.isArray(before) && Array.isArray(after)) return this.haveSameItems(before, before, after);
    if (before instanceof File && after instanceof File && before.root.path === after.root.path) {
      return before.rootRelativePath === after.rootRelativePath && before.kind === after.kind;
    }
    if (before instanceof Depset && after instanceof Depset) return this.verdictOn(before, after).isSame;
    if (this.holdTheSame(before, after)) return true;
    const itemsBefore = asSequence(before);
    const itemsAfter = asSequence(after);
    if (itemsBefore && itemsAfter) return this.haveSameItems(before, itemsBefore, itemsAfter);
    if (!this.haveParts(before, after)) return this.textOf(before) === this.textOf(after);
    const [had, has] = [namedParts(before), namedParts(after)];
    const isMatch = ([name, part]: (typeof had)[number], at: number) =>
      name === has[at][0] && this.isSame(part, has[at][1]);
    return had.length === has.length && (this.guarded(before, () => had.every(isMatch)) ?? true);
  }

  /** Reports each place where two values differ, but for what a dependency's report already holds. */
  describe(before: Value, after: Value, path: string, report: Report): void {
    if (this.isSame(before, after)) return;
    const tell = (lines: readonly DifferenceLine[]) => lines.length > 0 && report(path, lines);
    const [itemsBefore, itemsAfter] = [asSequence(before), asSequence(after)];
    if (before instanceof Depset && after instanceof Depset) {
      tell(this.depsetDifference(before, after, listDifference));
    } else if (itemsBefore && itemsAfter) {
      const isPairable =
        itemsBefore.length === itemsAfter.length && itemsBefore.every((item) => leafText(item) === undefined);
      if (!isPairable) tell(listDifference(itemsBefore.map(this.textOf), itemsAfter.map(this.textOf)));
      else
        this.guarded(before, () =>
          itemsBefore.forEach((item, at) => this.describe(item, itemsAfter[at], `${path}[${at}]`, report)),
        );
    } else if (this.haveParts(before, after)) {
      this.guarded(before, () => this.describeParts(before, after, path, report));
    } else {
      tell(listDifference(this.linesOf(before), this.linesOf(after)));
    }
  }

  /** How two sets of files differ, whatever their order. */
  fileDifference(before: Depset<File>, after: Depset<File>): DifferenceLine[] {
    return this.isSame(before, after) ? [] : this.depsetDifference(before, after, setDifference);
  }

  /** A quick way to see that two providers are alike: by what they store, without asking what Starlark sees. */
  private holdTheSame(before: Value, after: Value): boolean {
    const provider = providerOf(before);
    if (!provider || (provider !== providerOf(after) && !(isRecord(before) && isRecord(after)))) return false;
    const had = before as Readonly<Record<string, Value | undefined>>;
    const has = after as typeof had;
    const names = Object.keys(had);
    const isSame = (name: string) => {
      const [old, current] = [had[name], has[name]];
      return (
        old === current || (old !== undefined && current !== undefined && isData(old) && this.isSame(old, current))
      );
    };
    return names.length === Object.keys(has).length && (this.guarded(before, () => names.every(isSame)) ?? true);
  }

  private describeParts(before: Value, after: Value, path: string, report: Report): void {
    const [had, has] = [new Map(namedParts(before)), new Map(namedParts(after))];
    const only = (own: typeof had, other: typeof had) =>
      [...own].filter(([name]) => !other.has(name)).map(([name, part]) => `${name} = ${this.textOf(part)}`);
    const lines = replaced(only(had, has), only(has, had));
    // A rule can see the order of a dict's keys, and not that of a struct's fields.
    if (lines.length === 0 && before instanceof Dict) lines.push(...listDifference([...had.keys()], [...has.keys()]));
    if (lines.length > 0) report(path, lines);
    for (const [name, part] of had) if (has.has(name)) this.describe(part, has.get(name) ?? null, path + name, report);
  }

  private depsetDifference(before: Items, after: Items, contrast: typeof listDifference): DifferenceLine[] {
    const own: [Value[], Value[]] = [[], []];
    const pending = [[before, after]];
    const seen = new Set<Items>();
    let isPartlyTold = false;
    let isAligned = true;
    for (const [had, has] of pending) {
      const verdict = this.verdictOn(had, has);
      if (verdict.isSame || seen.has(had)) continue;
      seen.add(had);
      verdict.toldBy ??= this.owner;
      if (verdict.toldBy !== this.owner) {
        isPartlyTold = true;
        continue;
      }
      isAligned &&= had.transitive.length === has.transitive.length && had.order === has.order;
      if (isAligned) had.transitive.forEach((part, at) => pending.push([part, has.transitive[at]]));
      if (!this.allSame(had.direct, has.direct)) {
        own[0] = own[0].concat(had.direct);
        own[1] = own[1].concat(has.direct);
      }
    }
    if (isAligned && isPartlyTold) return contrast(own[0].map(this.textOf), own[1].map(this.textOf));
    // Only the items can say whether a new nesting changes anything.
    const [had, has] = [before, after].map((set) => set.toList().map(this.textOf));
    if (listDifference(had, has).length === 0) this.verdictOn(before, after).isSame = true;
    return contrast(had, has);
  }

  private verdictOn(before: Items, after: Items): Verdict {
    const known = this.verdicts.get(before);
    if (known?.other === after) return known;
    const isSame =
      before.order === after.order &&
      this.allSame(before.direct, after.direct) &&
      this.allSame(before.transitive, after.transitive);
    const verdict = { other: after, isSame, toldBy: undefined };
    this.verdicts.set(before, verdict);
    return verdict;
  }

  private haveSameItems(sequence: Value, before: readonly Value[], after: readonly Value[]): boolean {
    if (before.length === 0) return after.length === 0;
    return this.guarded(sequence, () => this.allSame(before, after)) ?? true;
  }

  private allSame(before: readonly Value[], after: readonly Value[]): boolean {
    if (before.length !== after.length) return false;
    for (let at = 0; at < before.length; at++) if (!this.isSame(before[at], after[at])) return false;
    return true;
  }

  private haveParts(before: Value, after: Value): boolean {
    return leafText(before) === undefined && leafText(after) === undefined && typeName(before) === typeName(after);
  }

  private linesOf(value: Value): string[] {
    return typeof value === "string" && value.includes("\n") ? this.normalise(value).split("\n") : [this.textOf(value)];
  }

  /** Runs `body`, unless `value` is being compared already: a list may hold itself. */
  private guarded<T>(value: Value, body: () => T): T | undefined {
    if (this.entered.includes(value)) return undefined;
    this.entered.push(value);
    const result = body();
    this.entered.pop();
    return result;
  }
}
