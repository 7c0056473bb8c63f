import {
  type FileTexts,
  MemoryFileSystem,
  type Request,
  type Requests,
  resolvePath,
  type SourceTree,
  type TrialHost,
} from "@rulesim/model";
import { Dict, type Value } from "@rulesim/starlark";
import { digestOf, toIntegrity } from "../outside/checksum";
import type { Caller, Checkout, Download, Execution, Need, Outside, Refusal, Supplied } from "../outside/outside";

const ANSWERS = "/.rulesim/answers";

/** The answer under `key` itself, or else under the first key that fits it, where `*` stands for any text. */
export function lookUp<T>(answers: ReadonlyMap<string, T>, key: string): T | undefined {
  if (answers.has(key)) return answers.get(key);
  return [...answers].find(([pattern]) => fits(pattern, key))?.[1];
}

function fits(pattern: string, text: string): boolean {
  const parts = pattern.split("*").map((part) => part.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "s").test(text);
}

function detailsOf(need: Download | Checkout): Map<string, Value> {
  if (need.kind === "checkout") return new Map([["revision", need.revision]]);
  const { urls, checksum, headers = {} } = need;
  return new Map<string, Value>([
    ["urls", [...urls]],
    ["sha256", checksum?.algorithm === "sha256" ? checksum.hex : ""],
    ["integrity", checksum ? toIntegrity(checksum) : ""],
    ["headers", new Dict(Object.entries(headers).map(([name, values]) => [name, [...values]]))],
  ]);
}

/** The network and the programs of a test's host. It answers from the test's tables alone, and notes each request. */
export class GivenAnswers implements Required<Outside> {
  private readonly requests = new Map<string | undefined, { downloads: Request[]; commands: Request[] }>();
  /** What each archive that was downloaded holds, by the archive's path. */
  private readonly archives = new Map<string, FileTexts>();
  private supplied = 0;

  constructor(
    private readonly given: TrialHost,
    private readonly treeOf: (files: MemoryFileSystem) => SourceTree,
  ) {}

  /** What the rule of one repository asked for, or with no name, the extension itself. */
  requestsOf(repository: string | undefined): Requests {
    return this.logOf(repository);
  }

  supply(need: Need, caller: Caller | undefined): Supplied | Refusal | undefined {
    if (need.kind === "unpack") {
      if (!need.path.startsWith(ANSWERS)) return undefined;
      return this.folder(this.archives.get(need.path) ?? this.notAnArchive("a file that it downloaded"));
    }
    const urls = need.kind === "download" ? need.urls : [need.remote];
    const url =
      urls.find((each) => (lookUp(this.given.downloads, each) ?? null) !== null) ??
      urls.find((each) => lookUp(this.given.downloads, each) === undefined) ??
      urls[0];
    const answer = lookUp(this.given.downloads, url);
    if (answer === undefined) return this.given.unanswered(`the download of ${url}`, "downloads");
    this.logOf(caller?.repository).downloads.push({ key: url, details: detailsOf(need) });
    if (answer === null) return { reason: "GET returned 404 Not Found", isAbsent: true };
    if (need.kind === "download" && !need.unpack) return this.file(answer);
    return this.folder(typeof answer === "string" ? this.notAnArchive(url) : answer);
  }

  which(program: string): string | null {
    const path = this.given.which.get(program);
    return path === undefined ? this.given.unanswered(`which("${program}")`, "which") : path;
  }

  execute({ arguments: words, environment, workingDirectory, files }: Execution, caller: Caller) {
    const line = words.join(" ");
    const answer = lookUp(this.given.programs, line) ?? this.given.unanswered(`the command \`${line}\``, "programs");
    const details = new Map<string, Value>([
      ["arguments", [...words]],
      ["environment", new Dict(environment)],
      ["working_directory", workingDirectory],
    ]);
    this.logOf(caller.repository).commands.push({ key: line, details });
    for (const [path, text] of answer.files) files.write(resolvePath(workingDirectory, path), text);
    return answer;
  }

  private logOf(repository: string | undefined) {
    const log = this.requests.get(repository) ?? { downloads: [], commands: [] };
    this.requests.set(repository, log);
    return log;
  }

  private notAnArchive(what: string): never {
    return this.given.unanswered(`the files in ${what}, which it extracts: text cannot stand for them`, "downloads");
  }

  private file(answer: string | FileTexts): Supplied {
    const text = typeof answer === "string" ? answer : JSON.stringify([...answer]);
    const { files, path: folder } = this.folder(new Map([["file", text]]));
    const path = `${folder}/file`;
    if (typeof answer !== "string") this.archives.set(path, answer);
    return { files, path, sha256: digestOf(text) };
  }

  private folder(texts: FileTexts): Supplied {
    const path = `${ANSWERS}/${this.supplied++}`;
    const files = this.treeOf(new MemoryFileSystem(path, texts));
    return { files, path, sha256: digestOf(JSON.stringify([...texts])) };
  }
}
