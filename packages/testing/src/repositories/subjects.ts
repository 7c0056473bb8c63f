import type { DeclaredRepository, ExtensionOutcome, MadeRepository, Request, Requests } from "@rulesim/model";
import { Dict, RulesimError } from "@rulesim/starlark";
import type { ExpectMeta } from "../assertions/meta";
import { show } from "../assertions/values";
import { CollectionSubject } from "../subjects/collection";
import { DictSubject } from "../subjects/dict";
import { StrSubject } from "../subjects/str";

function absent(problem: string, present: readonly string[]): RulesimError {
  return new RulesimError(problem, { hint: `There is: ${present.join(", ") || "nothing"}.` });
}

const keysOf = (requests: readonly Request[]) => requests.map(({ key }) => key);

/** What an extension or a repository rule downloaded and ran. */
export class RequestsSubject {
  private readonly requests: Requests;
  readonly meta: ExpectMeta;

  /** @internal */
  constructor(requests: Requests, meta: ExpectMeta) {
    this.requests = requests;
    this.meta = meta;
  }

  /** The URL of each download, in order. Of several mirrors, it is the one that answered. */
  downloads(): CollectionSubject<string> {
    const nouns = { containerName: "downloads", elementPluralName: "URLs" };
    return new CollectionSubject(keysOf(this.requests.downloads), this.meta.via("downloads"), nouns);
  }

  /** The `urls`, `sha256`, `integrity` and `headers` of the first download of a URL, or the `revision` of a clone. */
  download(url: string): DictSubject<string, unknown> {
    return this.details("download", this.requests.downloads, url);
  }

  /** Each command line that was run, in order, with a space between arguments. */
  commands(): CollectionSubject<string> {
    const nouns = { containerName: "commands", elementPluralName: "command lines" };
    return new CollectionSubject(keysOf(this.requests.commands), this.meta.via("commands"), nouns);
  }

  /** The `arguments`, `environment` and `working_directory` of the first run of a command line. */
  command(line: string): DictSubject<string, unknown> {
    return this.details("command", this.requests.commands, line);
  }

  private details(kind: string, requests: readonly Request[], key: string): DictSubject<string, unknown> {
    const request = requests.find((each) => each.key === key);
    if (!request) throw absent(`there was no ${kind} ${show(key)}`, keysOf(requests));
    return new DictSubject(new Dict(request.details), this.meta.via(kind, show(key)), { containerName: kind });
  }
}

/** A repository whose rule has run. */
export class RepositorySubject extends RequestsSubject {
  private readonly repository: MadeRepository;

  /** @internal */
  constructor(repository: MadeRepository, meta: ExpectMeta) {
    super(repository, meta);
    this.repository = repository;
  }

  /** The paths of its files, sorted. */
  files(): CollectionSubject<string> {
    const nouns = { containerName: "files", elementPluralName: "paths" };
    return new CollectionSubject(this.repository.paths(), this.meta.via("files"), nouns);
  }

  /** The text of one file. */
  file(path: string): StrSubject {
    const text = this.repository.read(path);
    if (text === undefined) throw absent(`the repository has no file ${show(path)}`, this.repository.paths());
    return new StrSubject(text, this.meta.via("file", show(path)));
  }
}

/** A repository as an extension declared it. */
export class DeclaredRepositorySubject {
  private readonly repository: DeclaredRepository;
  readonly meta: ExpectMeta;

  /** @internal */
  constructor(repository: DeclaredRepository, meta: ExpectMeta) {
    this.repository = repository;
    this.meta = meta;
  }

  /** The name of its rule. */
  kind(): StrSubject {
    return new StrSubject(this.repository.kind, this.meta.via("kind"));
  }

  /** The attributes that the extension set, apart from `name`. */
  attrs(): DictSubject<string, unknown> {
    const attributes = new Dict(this.repository.attributes);
    return new DictSubject(attributes, this.meta.via("attrs"), { containerName: "attributes" });
  }

  /** Runs its rule, on the test's host and with the test's answers. If the rule fails, so does this call. */
  fetch(): RepositorySubject {
    return new RepositorySubject(this.repository.fetch(), this.meta.via("fetch"));
  }
}

/** What a module extension did. No repository rule has run. */
export class ModuleExtensionSubject extends RequestsSubject {
  private readonly declared: ExtensionOutcome["repositories"];

  /** @internal */
  constructor(outcome: ExtensionOutcome, meta: ExpectMeta) {
    super(outcome, meta);
    this.declared = outcome.repositories;
  }

  /** The names of its repositories, in the order that it declared them. */
  repositories(): CollectionSubject<string> {
    const nouns = { containerName: "declared repositories", elementPluralName: "names" };
    return new CollectionSubject([...this.declared.keys()], this.meta.via("repositories"), nouns);
  }

  /** One of them, by the extension's name for it. */
  repository(name: string): DeclaredRepositorySubject {
    const repository = this.declared.get(name);
    if (!repository) throw absent(`the extension declared no repository ${show(name)}`, [...this.declared.keys()]);
    return new DeclaredRepositorySubject(repository, this.meta.via("repository", show(name)));
  }
}
