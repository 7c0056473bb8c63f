import { formatString } from "../operations/format";
import { repr } from "../operations/print";
import { elements } from "../operations/sequences";
import { fail } from "../runtime/error";
import { allocate, spend } from "../runtime/limits";
import { toInt32 } from "../values/int";
import { fromBytes, hasCutBytes, isAscii, rejoin, toBytes } from "../values/text";
import { type Members, type MethodEntry, typeName } from "../values/types";
import { type Int, Tuple, type Value } from "../values/value";
import { boundOf } from "./list";

type Bound = Int | null | undefined;

const BOUNDS = "start?: int|NoneType, end?: int|NoneType, /";
/** A string that is quicker to search by hand, and too short to cost steps. */
const SHORT = 100;
const WHITESPACE = " \t\n\v\f\r\x1c\x1d\x1e\x1f";

/** Searching a long string costs steps, so that a loop of searches ends. */
function scanned(text: string): string {
  spend(text.length >>> 8);
  return text;
}

/** The bytes of `text[start:end]`. */
function window(text: string, start: Bound, end: Bound): { bytes: string; offset: number } {
  const bytes = toBytes(text);
  const offset = boundOf(start, "start", bytes.length, 0);
  return { bytes: bytes.slice(offset, boundOf(end, "end", bytes.length, bytes.length)), offset };
}

function search(backwards: boolean, required: boolean): MethodEntry<string> {
  const run = (text: string, sub: string, start: Bound, end: Bound) => {
    const { bytes, offset } = window(text, start, end);
    const found = backwards ? bytes.lastIndexOf(toBytes(sub)) : bytes.indexOf(toBytes(sub));
    spend((found < 0 ? bytes.length : backwards ? bytes.length - found : found) >>> 8);
    return found >= 0 ? offset + found : required ? fail("substring not found") : -1;
  };
  return [`sub: string, ${BOUNDS}`, run];
}

function count(text: string, sub: string, start: Bound, end: Bound): number {
  const { bytes } = window(scanned(text), start, end);
  const wanted = toBytes(sub);
  if (wanted === "") return bytes.length + 1;
  let total = 0;
  for (let at = bytes.indexOf(wanted); at >= 0; at = bytes.indexOf(wanted, at + wanted.length)) total++;
  return total;
}

function affixTest(matches: (text: string, affix: string) => boolean): MethodEntry<string> {
  const run = (text: string, sub: string | Tuple, start: Bound, end: Bound) => {
    if (typeof sub === "string" && start === undefined && !hasCutBytes(sub)) return matches(text, sub);
    const affixes = typeof sub === "string" ? [sub] : sub.items;
    const wrong = affixes.findIndex((affix) => typeof affix !== "string");
    if (wrong >= 0) fail(`at index ${wrong} of sub, got element of type ${typeName(affixes[wrong])}, want string`);
    const { bytes } = window(text, start, end);
    return affixes.some((affix) => matches(bytes, toBytes(affix as string)));
  };
  return [`sub: string|tuple, ${BOUNDS}`, run];
}

/** Cuts at up to `limit` separators, or at all of them if it is negative. */
function cut(text: string, separator: string, limit: number, backwards: boolean): string[] {
  const parts: string[] = [];
  let [start, end] = [0, text.length];
  while (parts.length !== limit && end - start >= separator.length) {
    const at = backwards ? text.lastIndexOf(separator, end - separator.length) : text.indexOf(separator, start);
    if (at < 0) break;
    if (backwards) {
      parts.push(text.slice(at + separator.length, end));
      end = at;
    } else {
      parts.push(text.slice(start, at));
      start = at + separator.length;
    }
  }
  parts.push(text.slice(start, end));
  allocate(parts.length, "list");
  return backwards ? parts.reverse() : parts;
}

const isAsciiCharacter = (text: string) => text.length === 1 && text.charCodeAt(0) < 0x80;

function findCharacter(text: string, code: number, backwards: boolean): number {
  const step = backwards ? -1 : 1;
  for (let i = backwards ? text.length - 1 : 0; i >= 0 && i < text.length; i += step)
    if (text.charCodeAt(i) === code) return i;
  return -1;
}

/** The commonest case, such as a path at its slashes, is quicker by hand than through `indexOf`. */
function cutAtCharacter(text: string, code: number): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) !== code) continue;
    parts[parts.length] = text.slice(start, i);
    start = i + 1;
  }
  parts[parts.length] = text.slice(start);
  return parts;
}

function split(text: string, separator: string, limit: number, backwards: boolean): string[] {
  if (limit < 0 && text.length < SHORT && isAsciiCharacter(separator)) {
    return cutAtCharacter(text, separator.charCodeAt(0));
  }
  if (!hasCutBytes(separator)) return cut(scanned(text), separator, limit, backwards);
  return cut(toBytes(text), toBytes(separator), limit, backwards).map(fromBytes);
}

function splitter(backwards: boolean): MethodEntry<string> {
  const run = (text: string, separator: string, limit: Bound) =>
    separator === "" ? fail("Empty separator") : split(text, separator, toInt32(limit ?? -1, "maxsplit"), backwards);
  return ["sep: string, maxsplit?: int|NoneType", run];
}

function partitioner(backwards: boolean): MethodEntry<string> {
  const run = (text: string, separator: string) => {
    if (separator === "") fail("empty separator");
    const at =
      text.length < SHORT && isAsciiCharacter(separator) ? findCharacter(text, separator.charCodeAt(0), backwards) : -1;
    if (at >= 0) return new Tuple([text.slice(0, at), separator, text.slice(at + 1)]);
    const parts = split(text, separator, 1, backwards);
    return new Tuple(
      parts.length === 2 ? [parts[0], separator, parts[1]] : backwards ? ["", "", text] : [text, "", ""],
    );
  };
  return ["sep: string, /", run];
}

function splitLines(text: string, keepEnds = false): string[] {
  const lines = scanned(text).match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
  allocate(lines.length, "list");
  return Array.from(lines, (line) => (keepEnds ? line : line.replace(/\r?\n$|\r$/, "")));
}

function stripper(left: boolean, right: boolean): MethodEntry<string> {
  const run = (text: string, characters?: string | null): string => {
    const unwanted = characters ?? WHITESPACE;
    if (isAscii(unwanted)) return strip(text, unwanted);
    return fromBytes(strip(toBytes(text), toBytes(unwanted)));
  };
  const strip = (text: string, unwanted: string) => {
    let [start, end] = [0, text.length];
    while (left && start < end && unwanted.includes(text[start])) start++;
    while (right && start < end && unwanted.includes(text[end - 1])) end--;
    return text.slice(start, end);
  };
  return ["chars?: string|NoneType, /", run];
}

function joinStrings(parts: readonly Value[], separator: string): string {
  let size = separator.length * (parts.length - 1);
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part !== "string") {
      fail(`expected string for sequence element ${i}, got '${repr(part)}' of type ${typeName(part)}`);
    }
    size += part.length;
  }
  allocate(size, "string");
  if (parts.length === 0 || parts.length > 16) return rejoin(parts.join(separator));
  // For a few parts this is much quicker than the engine's own join.
  let text = parts[0] as string;
  for (let i = 1; i < parts.length; i++) text += separator + (parts[i] as string);
  return rejoin(text);
}

function replace(text: string, old: string, replacement: string, times: Int = -1): string {
  const limit = toInt32(times, "count");
  if (old !== "") return joinStrings(split(text, old, limit, false), replacement);
  // The empty string is found before every byte, and at the end.
  const bytes = toBytes(text);
  const gaps = limit < 0 ? bytes.length + 1 : Math.min(limit, bytes.length + 1);
  if (gaps === 0) return text;
  return fromBytes(joinStrings(["", ...bytes.slice(0, gaps - 1), bytes.slice(gaps - 1)], toBytes(replacement)));
}

function removeAffix(text: string, affix: string, atEnd: boolean): string {
  const bytes = toBytes(text);
  const unwanted = toBytes(affix);
  if (!(atEnd ? bytes.endsWith(unwanted) : bytes.startsWith(unwanted))) return text;
  return fromBytes(atEnd ? bytes.slice(0, bytes.length - unwanted.length) : bytes.slice(unwanted.length));
}

function elems(text: string): readonly string[] {
  const bytes = toBytes(text);
  allocate(bytes.length, "list");
  const parts: string[] = [];
  for (let i = 0; i < bytes.length; i++) parts[i] = bytes === text ? bytes[i] : fromBytes(bytes[i]);
  return Object.freeze(parts);
}

// Only ASCII letters have a case.

function upper(text: string): string {
  return isAscii(scanned(text)) ? text.toUpperCase() : text.replace(/[a-z]+/g, upper);
}

function lower(text: string): string {
  return isAscii(scanned(text)) ? text.toLowerCase() : text.replace(/[A-Z]+/g, lower);
}

function capitalize(text: string): string {
  return upper(text.slice(0, 1)) + lower(text.slice(1));
}

function title(text: string): string {
  return scanned(text).replace(/[A-Za-z]+/g, capitalize);
}

function test(required: RegExp, forbidden: RegExp): MethodEntry<string> {
  return ["", (text) => required.test(scanned(text)) && !forbidden.test(text)];
}

/** Parsers ask these of one character at a time, for which a regular expression is slow to start. */
function testEach(accepts: (code: number) => boolean): MethodEntry<string> {
  const run = (text: string) => {
    for (let i = scanned(text).length - 1; i >= 0; i--) if (!accepts(text.charCodeAt(i))) return false;
    return text !== "";
  };
  return ["", run];
}

const isDigit = (code: number) => code >= 0x30 && code <= 0x39;
const isLetter = (code: number) => (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);

export const stringMembers: Members<string> = {
  methods: {
    capitalize: ["", capitalize],
    count: [`sub: string, ${BOUNDS}`, count],
    elems: ["", elems],
    endswith: affixTest((text, affix) => text.endsWith(affix)),
    find: search(false, false),
    format: ["*args, **kwargs", formatString],
    index: search(false, true),
    isalnum: testEach((code) => isLetter(code) || isDigit(code)),
    isalpha: testEach(isLetter),
    isdigit: testEach(isDigit),
    islower: test(/[a-z]/, /[A-Z]/),
    isspace: test(/[^]/, /[^ \t-\r]/),
    istitle: test(/[A-Z]/, /[A-Za-z][A-Z]|(?:^|[^A-Za-z])[a-z]/),
    isupper: test(/[A-Z]/, /[a-z]/),
    join: ["elements, /", (separator, parts: Value) => joinStrings(elements(parts), separator)],
    lower: ["", lower],
    lstrip: stripper(true, false),
    partition: partitioner(false),
    removeprefix: ["prefix: string, /", (text, prefix: string) => removeAffix(text, prefix, false)],
    removesuffix: ["suffix: string, /", (text, suffix: string) => removeAffix(text, suffix, true)],
    replace: ["old: string, new: string, count?: int, /", replace],
    rfind: search(true, false),
    rindex: search(true, true),
    rpartition: partitioner(true),
    rsplit: splitter(true),
    rstrip: stripper(false, true),
    split: splitter(false),
    splitlines: ["keepends?: bool, /", splitLines],
    startswith: affixTest((text, affix) => text.startsWith(affix)),
    strip: stripper(true, true),
    title: ["", title],
    upper: ["", upper],
  },
};
