import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils";
import { unsupported } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

const DIGEST_BYTES = { sha1: 20, sha256: 32, sha384: 48, sha512: 64 };

export interface Checksum {
  readonly algorithm: keyof typeof DIGEST_BYTES;
  /** In lower case. */
  readonly hex: string;
}

export function parseSha256(text: string): Checksum {
  if (/^[0-9a-f]{64}$/i.test(text)) return { algorithm: "sha256", hex: text.toLowerCase() };
  throw new RulesimError(`Invalid SHA-256 checksum '${text}'`);
}

/** Reads `sha256-BASE64` and its kin (Checksum.fromSubresourceIntegrity). */
export function parseIntegrity(text: string): Checksum {
  const [, name = "", digits = ""] = /^(\w+)-(.*)$/s.exec(text) ?? [];
  if (name === "blake3") throw unsupported("BLAKE3 checksums");
  if (!Object.hasOwn(DIGEST_BYTES, name)) {
    throw new RulesimError(`Unsupported checksum algorithm: '${text}' (expected SHA-1, SHA-256, SHA-384, or SHA-512)`);
  }
  const algorithm = name as Checksum["algorithm"];
  const bytes = decodeBase64(digits);
  if (bytes?.length !== DIGEST_BYTES[algorithm]) throw new RulesimError(`Invalid ${name} SRI checksum '${text}'`);
  return { algorithm, hex: bytesToHex(bytes) };
}

function decodeBase64(digits: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(digits), (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}

export function toIntegrity({ algorithm, hex }: Checksum): string {
  return `${algorithm}-${btoa(String.fromCharCode(...hexToBytes(hex)))}`;
}

export const digestOf = (text: string): string => bytesToHex(sha256(text));

/** The checksum that one of a download's two arguments gives, if either does. */
export function checksumOf(sha256: string, integrity: string): Checksum | undefined {
  if (sha256 !== "" && integrity !== "")
    throw new RulesimError("Expected either 'sha256' or 'integrity', but not both");
  if (sha256 !== "") return parseSha256(sha256);
  return integrity === "" ? undefined : parseIntegrity(integrity);
}
