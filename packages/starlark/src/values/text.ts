// Bazel's strings are UTF-8 bytes; ours are ordinary JavaScript strings. Whatever counts or cuts converts to a "byte
// string" (one character for each byte) and back, which for ASCII is the string itself. A byte that is not part of
// a whole character is held as the lone surrogate U+DC00 + byte.

const NON_ASCII = /[^\0-\x7f]/;
const NON_ASCII_CHARACTERS = /[^\0-\x7f]/gu;
const CUT_BYTE = /[\udc80-\udcff]/u;
const SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;
const SHORT = 24;
const TINY = 4;

/** Until some character has been cut, no string needs mending after a concatenation. */
let anyCut = false;

// Loops index long strings again and again, often two side by side, so the last two conversions are remembered.
let recent = { text: "", bytes: "" };
let earlier = recent;

export function isAscii(text: string): boolean {
  if (text.length > SHORT) return !NON_ASCII.test(text);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x7f) return false;
  return true;
}

export function toBytes(text: string): string {
  if (text.length <= TINY) return isAscii(text) ? text : encode(text);
  if (text === recent.text) return recent.bytes;
  if (text === earlier.text) return earlier.bytes;
  earlier = recent;
  recent = { text, bytes: isAscii(text) ? text : encode(text) };
  return recent.bytes;
}

export function fromBytes(bytes: string): string {
  return isAscii(bytes) ? bytes : bytes.replace(SEQUENCE_OR_BYTE, decodeSequence);
}

function encode(text: string): string {
  return text.replace(NON_ASCII_CHARACTERS, (character) => {
    const code = character.codePointAt(0)!;
    if (code >= 0xdc80 && code <= 0xdcff) return String.fromCharCode(code - 0xdc00);
    const tail = (shift: number) => 0x80 | ((code >> shift) & 0x3f);
    if (code < 0x800) return String.fromCharCode(0xc0 | (code >> 6), tail(0));
    if (code < 0x10000) return String.fromCharCode(0xe0 | (code >> 12), tail(6), tail(0));
    return String.fromCharCode(0xf0 | (code >> 18), tail(12), tail(6), tail(0));
  });
}

function decodeSequence(bytes: string): string {
  if (bytes.length === 1) {
    anyCut = true;
    return String.fromCharCode(0xdc00 + bytes.charCodeAt(0));
  }
  let code = bytes.charCodeAt(0) & (0x7f >> bytes.length);
  for (let i = 1; i < bytes.length; i++) code = (code << 6) | (bytes.charCodeAt(i) & 0x3f);
  return String.fromCodePoint(code);
}

/** True if the text holds part of a character, so that searching for it must go byte by byte. */
export function hasCutBytes(text: string): boolean {
  return anyCut && CUT_BYTE.test(text);
}

/** Mends the characters whose bytes a concatenation has brought together again. */
export function rejoin(text: string): string {
  return hasCutBytes(text) ? fromBytes(encode(text)) : text;
}

export function concatenate(left: string, right: string): string {
  if (!anyCut) return left + right;
  const first = right.charCodeAt(0);
  return first >= 0xdc80 && first <= 0xdcbf ? rejoin(left + right) : left + right;
}

/** Orders strings by their UTF-8 bytes. JavaScript's own order agrees when either is ASCII. */
export function compareStrings(a: string, b: string): number {
  if (a === b) return 0;
  return (isAscii(a) || isAscii(b) ? a < b : encode(a) < encode(b)) ? -1 : 1;
}

const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** A string as a Starlark literal. */
export function quote(text: string): string {
  const escape = (character: string) =>
    ESCAPES[character] ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `"${text.replace(/["\\]|[^ -\uffff]/g, escape)}"`;
}
