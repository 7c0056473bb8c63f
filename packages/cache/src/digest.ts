import type * as Crypto from "node:crypto";

/** 132 bits of SHA-256. */
const DIGEST_LENGTH = 22;

export function digest(text: string): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it takes 4 ms to load, and small runs never need it
  const { createHash } = require("node:crypto") as typeof Crypto;
  return createHash("sha256").update(text).digest("base64url").slice(0, DIGEST_LENGTH);
}
