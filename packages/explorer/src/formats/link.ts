// A link ends in #link=VERSION.DATA, where DATA is a PortableWorkspace as JSON, in gzip, in base64url.
import type { Pairs, Project } from "../project";
import { foldersOf, pathProblem } from "./file-names";
import { fingerprint } from "./fingerprint";
import type { PortableWorkspace } from "./portable-workspace";

export const LINK_PREFIX = "link=";

const VERSION = 1;
const ROOT = "/workspace";
const MAX_LINK_LENGTH = 1_000_000;
const MAX_BYTES = 8_000_000;
const MAX_FILES = 2_000;
const MAX_LEFT_OUT = 20_000;
const MAX_FOLDERS = 20_000;
const MAX_LINE_LENGTH = 10_000;
const MAX_TITLE_LENGTH = 80;

/** Says, to the page's reader, why a link cannot be made or opened. */
export class LinkError extends Error {}

const tooLarge = () => new LinkError("It is too large for a link.");
const damaged = () => new LinkError("It is damaged, or was cut short on its way.");

/** What follows the `#` of a link. Throws a `LinkError` rather than make one that would be refused. */
export async function encodeLink(workspace: PortableWorkspace): Promise<string> {
  const json = new Blob([JSON.stringify(checked(workspace))]);
  if (json.size > MAX_BYTES) throw tooLarge();
  const packed = await readAll(json.stream().pipeThrough(new CompressionStream("gzip")));
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join("");
  const link = `${LINK_PREFIX}${VERSION}.${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (link.length > MAX_LINK_LENGTH) throw tooLarge();
  return link;
}

/** The project that a link holds. Nothing in it is trusted. Throws a `LinkError`. */
export async function decodeLink(link: string): Promise<Project> {
  if (link.length > MAX_LINK_LENGTH) throw tooLarge();
  const [, version, data] = /^(\d+)\.([\w-]+)$/.exec(link.slice(LINK_PREFIX.length)) ?? [];
  if (!data) throw damaged();
  if (Number(version) !== VERSION) throw new LinkError("It was made by another version of rulesim.");
  const { title, command, workingDirectory, files, leftOut } = checked(await unpack(data));
  return {
    id: link,
    title: title.slice(0, MAX_TITLE_LENGTH),
    storageKey: `link:${fingerprint(link)}`,
    root: ROOT,
    workingDirectory,
    files: files.map(([path, text]) => [`${ROOT}/${path}`, text]),
    leftOut: leftOut.map((path) => `${ROOT}/${path}`),
    command,
    typeScript: "needs consent",
  };
}

async function unpack(data: string): Promise<unknown> {
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (each) => each.charCodeAt(0));
    const json = await readAll(inPieces(bytes).pipeThrough(new DecompressionStream("gzip")));
    return JSON.parse(await json.text());
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

/** A little data can unpack to very much, so it is fed in slowly enough to stop. */
function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<Uint8Array<ArrayBuffer>> {
  const size = 4096;
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at < bytes.length) controller.enqueue(bytes.slice(at, at + size));
      else controller.close();
      at += size;
    },
  });
}

async function readAll(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Blob> {
  const reader = stream.getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    size += read.value.length;
    if (size <= MAX_BYTES) continue;
    await reader.cancel();
    throw tooLarge();
  }
  return new Blob(chunks);
}

const isString = (value: unknown) => typeof value === "string";
const isStrings = (value: unknown): value is string[] => Array.isArray(value) && value.every(isString);
const isPairs = (value: unknown): value is Pairs<string> =>
  Array.isArray(value) && value.every((pair) => isStrings(pair) && pair.length === 2);

function checked(value: unknown): PortableWorkspace {
  const { title, command, workingDirectory, files, leftOut }: Record<string, unknown> = Object(value);
  if (!isString(title) || !isString(command) || !isString(workingDirectory) || !isPairs(files) || !isStrings(leftOut))
    throw damaged();
  if (files.length > MAX_FILES || leftOut.length > MAX_LEFT_OUT || command.length > MAX_LINE_LENGTH) throw tooLarge();
  checkPaths(
    [...files.map(([path]) => path), ...leftOut.filter((path) => !path.endsWith("/"))],
    [
      ...leftOut.filter((path) => path.endsWith("/")).map((path) => path.slice(0, -1)),
      ...(workingDirectory ? [workingDirectory] : []),
    ],
  );
  return { title, command, workingDirectory, files, leftOut };
}

function checkPaths(files: readonly string[], emptyFolders: readonly string[]): void {
  const folders = new Set(emptyFolders);
  for (const path of [...files, ...emptyFolders]) {
    if (pathProblem(path))
      throw new LinkError(`It has a file whose name cannot be used: ${path.slice(0, MAX_TITLE_LENGTH)}`);
    for (const folder of foldersOf(path)) folders.add(folder);
    if (folders.size > MAX_FOLDERS) throw tooLarge();
  }
  if (new Set(files).size < files.length || files.some((path) => folders.has(path))) throw damaged();
}
