export interface DecodedText {
  readonly text: string;
  /** How the file was marked, if it began with a byte-order mark. */
  readonly mark?: "UTF-8" | "UTF-16";
}

const LATIN1_CHUNK = 8192;

/** Reads UTF-8, or UTF-16 behind its mark. Bytes that are not UTF-8 are Latin-1, which is how Bazel reads all files. */
export function decodeText(content: Uint8Array | string): DecodedText {
  if (typeof content === "string") {
    return content.startsWith("\ufeff") ? { text: content.slice(1), mark: "UTF-8" } : { text: content };
  }
  const [first, second, third] = content;
  if (first === 0xef && second === 0xbb && third === 0xbf)
    return { text: decodeUtf8(content.subarray(3)), mark: "UTF-8" };
  if (first === 0xff && second === 0xfe) return { text: new TextDecoder("utf-16le").decode(content), mark: "UTF-16" };
  if (first === 0xfe && second === 0xff) return { text: new TextDecoder("utf-16be").decode(content), mark: "UTF-16" };
  return { text: decodeUtf8(content) };
}

let strictUtf8: InstanceType<typeof TextDecoder> | undefined;

function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return (strictUtf8 ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeLatin1(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += LATIN1_CHUNK)
    text += String.fromCharCode(...bytes.subarray(i, i + LATIN1_CHUNK));
  return text;
}

function decodeUtf8(bytes: Uint8Array): string {
  const whole = tryUtf8(bytes);
  if (whole !== undefined) return whole;
  // Line by line, so that one Latin-1 comment does not garble the UTF-8 strings around it.
  let text = "";
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    text += tryUtf8(line) ?? decodeLatin1(line);
    start = end;
  }
  return text;
}
