// The package's own stream decodes all that it is given at once, which a small file can make gigabytes of.

declare module "unbzip2-stream/lib/bit_iterator" {
  export type BitReader = ((bits: number | null) => number) & { bytesRead: number };
  export default function bitIterator(nextBuffer: () => Uint8Array): BitReader;
}

declare module "unbzip2-stream/lib/bzip2" {
  import type { BitReader } from "unbzip2-stream/lib/bit_iterator";

  const bzip2: {
    /** Gives the size of the stream's blocks, in units of 100,000 bytes. */
    header(bits: BitReader): number;
    /** Decodes one block. Gives the running checksum, or null at the end of the stream. */
    decompress(
      bits: BitReader,
      write: (byte: number) => void,
      work: Int32Array,
      size: number,
      crc: number,
    ): number | null;
  };
  export default bzip2;
}
