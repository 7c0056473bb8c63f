import { unsupported } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Archive } from "./outside";

export type Compression = "gz" | "xz" | "zst" | "bz2";

/** A bare compression holds one file. */
export type ArchiveFormat = "zip" | "tar" | `tar.${Compression}` | Compression;

/** Longer endings come before their own ends. */
const FORMATS: readonly (readonly [ArchiveFormat | undefined, ...endings: string[]])[] = [
  ["zip", "zip", "jar", "war", "aar", "nupkg", "whl"],
  ["tar", "tar"],
  ["tar.gz", "tar.gz", "tgz"],
  ["tar.xz", "tar.xz", "txz"],
  ["tar.zst", "tar.zst", "tzst"],
  ["tar.bz2", "tar.bz2", "tbz"],
  ["gz", "gz"],
  ["xz", "xz"],
  ["zst", "zst"],
  ["bz2", "bz2"],
  [undefined, "ar", "deb", "7z"],
];

/** The archive that a file is, by its `type` or else by its name (DecompressorValue). */
export function archiveOf(fileName: string, type = ""): Archive {
  const name = type === "" || fileName.endsWith(`.${type}`) ? fileName : `${fileName || "temp"}.${type}`;
  for (const [format, ...endings] of FORMATS) {
    const ending = endings.find((each) => name.endsWith(`.${each}`));
    if (ending === undefined) continue;
    if (format === undefined) throw unsupported(`extracting .${ending} archives`);
    const holdsOneFile = format !== "zip" && !format.startsWith("tar");
    return holdsOneFile ? { format, fileName: name.slice(0, -ending.length - 1) } : { format };
  }
  const known = FORMATS.flatMap(([, ...endings]) => endings.map((ending) => `.${ending}`));
  throw new RulesimError(`Expected a file with a ${known.join(", ")} suffix (got ${name})`);
}
