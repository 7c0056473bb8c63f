import { strToU8, zipSync } from "fflate";
import type { PortableWorkspace } from "./portable-workspace";

/** A workspace as a zip. A file that was left out is empty there: analysis needs only its name. */
export function zipOf({ files, leftOut }: PortableWorkspace): Uint8Array<ArrayBuffer> {
  const entries = [...leftOut.map((path) => [path, ""]), ...files];
  return zipSync(Object.fromEntries(entries.map(([path, text]) => [path, strToU8(text)])));
}
