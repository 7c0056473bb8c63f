import type { Compression } from "@rulesim/modules";
import { Decompress as Zstandard } from "fzstd";
import { closeSync, createReadStream, fstatSync, openSync, readSync } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import bitIterator from "unbzip2-stream/lib/bit_iterator";
import bzip2 from "unbzip2-stream/lib/bzip2";
import { XzReadableStream } from "xz-decompress";
import { FetchFailure } from "../failure";

const CHUNK_SIZE = 1 << 16;
/** Zstandard can make 128 KiB of four bytes, and the decoder gives at once all that its input holds. */
const ZSTANDARD_STEP = 1 << 10;

/** A compressed file's bytes. Each decoder runs only as far ahead as a block, so memory does not grow with the file. */
export function decompressed(path: string, compression: Compression): AsyncIterable<Uint8Array> {
  return { gz: gunzip, xz: unxz, zst: unzstd, bz2: bunzip2 }[compression](path);
}

function gunzip(path: string): Readable {
  return pipeline(createReadStream(path), createGunzip({ chunkSize: CHUNK_SIZE }), () => undefined);
}

async function* unxz(path: string): AsyncGenerator<Uint8Array> {
  yield* new XzReadableStream(Readable.toWeb(createReadStream(path)) as never) as unknown as AsyncIterable<Uint8Array>;
}

async function* unzstd(path: string): AsyncGenerator<Uint8Array> {
  const blocks: Uint8Array[] = [];
  const decoder = new Zstandard((block) => blocks.push(block));
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    for (let at = 0; at < chunk.length; at += ZSTANDARD_STEP) {
      decoder.push(chunk.subarray(at, at + ZSTANDARD_STEP));
      yield* blocks.splice(0);
    }
  }
  decoder.push(new Uint8Array(), true);
  yield* blocks;
}

async function* bunzip2(path: string): AsyncGenerator<Uint8Array> {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    const bits = bitIterator(() => {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const length = readSync(descriptor, chunk);
      if (length === 0) throw new FetchFailure("unexpected end of file");
      return chunk.subarray(0, length);
    });
    // A parallel compressor writes several streams in a row.
    do {
      const work = new Int32Array(100_000 * bzip2.header(bits));
      for (let crc: number | null = 0; crc !== null;) {
        const block = new ByteSink();
        crc = bzip2.decompress(bits, block.write, work, work.length, crc);
        yield* block.chunks();
      }
    } while (bits.bytesRead < size);
  } finally {
    closeSync(descriptor);
  }
}

class ByteSink {
  private readonly full: Uint8Array[] = [];
  private current = new Uint8Array(CHUNK_SIZE);
  private length = 0;

  readonly write = (byte: number): void => {
    this.current[this.length++] = byte;
    if (this.length < CHUNK_SIZE) return;
    this.full.push(this.current);
    this.current = new Uint8Array(CHUNK_SIZE);
    this.length = 0;
  };

  chunks(): Uint8Array[] {
    return [...this.full, this.current.subarray(0, this.length)];
  }
}
