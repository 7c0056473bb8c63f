import { zipSync } from "fflate";
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";

/** A file's text, a symbolic link, a hard link, or a file whose header claims another size. */
export type Entry = string | { link: string } | { hardLink: string } | { claims: number };

export const sha256 = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

export function integrity(content: string | Uint8Array, algorithm = "sha256"): string {
  return `${algorithm}-${createHash(algorithm).update(content).digest("base64")}`;
}

/** Written out here, as a library would tidy the entries that these tests need to be wrong. */
export function tar(entries: Record<string, Entry>): Buffer {
  const blocks = Object.entries(entries).flatMap(([name, entry]) => {
    const given = typeof entry === "string" ? { text: entry } : entry;
    const body = Buffer.from("text" in given ? given.text : "");
    const header = Buffer.alloc(512);
    header.write(name);
    header.write("0000644", 100);
    header.write(("claims" in given ? given.claims : body.length).toString(8).padStart(11, "0"), 124);
    header.write(" ".repeat(8), 148);
    header.write("link" in given ? `2${given.link}` : "hardLink" in given ? `1${given.hardLink}` : "0", 156);
    header.write("ustar\u000000", 257);
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte, 0)
        .toString(8)
        .padStart(6, "0")}\0`,
      148,
    );
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

export const tarGz = (entries: Record<string, Entry>): Buffer => gzipSync(tar(entries));

const UNIX = 3;
const LINK_MODE = 0o120777 << 16;

export function zip(entries: Record<string, string | { link: string }>): Uint8Array {
  const bytes = (text: string) => new Uint8Array(Buffer.from(text));
  return zipSync(
    Object.fromEntries(
      Object.entries(entries).map(([name, entry]) => [
        name,
        typeof entry === "string" ? bytes(entry) : [bytes(entry.link), { os: UNIX, attrs: LINK_MODE }],
      ]),
    ),
  );
}
