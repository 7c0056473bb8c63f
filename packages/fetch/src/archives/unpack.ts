import type { Archive, Compression } from "@rulesim/modules";
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { extract } from "tar-stream";
import { openPromise } from "yauzl";
import { diskTrouble, FetchFailure } from "../failure";
import { Allowance } from "../size";
import { decompressed } from "./decompress";
import { FolderWriter, type Limits } from "./folder-writer";

const FILE_TYPE_MASK = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const MAX_LINK_LENGTH = 4096;
/** Room for a tar entry's headers and padding. */
const TAR_OVERHEAD = 2048;

/** Unpacks the file at `path` into a new folder. */
export async function unpack(
  path: string,
  { format, fileName }: Archive,
  folder: string,
  limits: Limits,
): Promise<void> {
  const writer = new FolderWriter(folder, limits);
  const compression = format.replace(/^tar\.?/, "") as Compression | "";
  const bytes = () => (compression === "" ? createReadStream(path) : decompressed(path, compression));
  try {
    if (format === "zip") await unzip(path, writer);
    else if (format.startsWith("tar")) await untar(bytes(), writer, limits);
    else await writer.file(fileName ?? "", 0, bytes());
    writer.finish();
  } catch (error) {
    if (error instanceof FetchFailure || diskTrouble(error)) throw error;
    throw new FetchFailure(
      `it cannot be unpacked as ${format}: ${(error as Error).message.replaceAll(`${folder}/`, "")}`,
    );
  }
}

async function untar(bytes: AsyncIterable<Uint8Array>, writer: FolderWriter, limits: Limits): Promise<void> {
  // What is not written, such as padding without end, is bounded too.
  const allowance = new Allowance(limits.maxSize + limits.maxEntries * TAR_OVERHEAD, "it unpacks to");
  const entries = extract({ allowUnknownFormat: true } as never);
  const feeding = pipeline(Readable.from(allowance.counted(bytes), { objectMode: false }), entries);
  // Its error is also that of `entries`.
  feeding.catch(() => undefined);
  for await (const entry of entries) {
    const { name, type, size = 0, linkname } = entry.header;
    if (type === "directory") writer.folder(name);
    else if (type === "symlink") writer.symbolicLink(name, linkname ?? "");
    else if (type === "link") writer.hardLink(name, linkname ?? "");
    else if (type === "file" || type === "contiguous-file")
      await writer.file(name, size, entry as AsyncIterable<Uint8Array>);
    entry.resume();
  }
  await feeding;
}

async function unzip(path: string, writer: FolderWriter): Promise<void> {
  // Names are checked by the writer, and are UTF-8 whether or not the archive says so, as in Bazel.
  const zip = await openPromise(path, { decodeStrings: false, autoClose: false });
  try {
    for await (const entry of zip.eachEntry()) {
      const name = entry.fileNameRaw.toString("utf8");
      const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE_MASK) === SYMBOLIC_LINK;
      if (name.endsWith("/")) writer.folder(name);
      else if (isLink && entry.uncompressedSize <= MAX_LINK_LENGTH) {
        writer.symbolicLink(name, await text(await zip.openReadStreamPromise(entry)));
      } else await writer.file(name, entry.uncompressedSize, await zip.openReadStreamPromise(entry));
    }
  } finally {
    zip.close();
  }
}
