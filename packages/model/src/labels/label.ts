/** A package: a folder with a BUILD file, in a repository. Interned, so `===` compares two. */
export class PackageId {
  private static readonly interned = new Map<string, Map<string, PackageId>>();
  private readonly labels = new Map<string, Label>();

  private constructor(
    /** The canonical repository name; empty for the main repository. */
    readonly repo: string,
    readonly path: string,
  ) {}

  static of(repo: string, path: string): PackageId {
    let packages = PackageId.interned.get(repo);
    if (!packages) PackageId.interned.set(repo, (packages = new Map()));
    let id = packages.get(path);
    if (!id) packages.set(path, (id = new PackageId(repo, path)));
    return id;
  }

  /** The label of a name that is already known to be valid. */
  label(name: string): Label {
    let label = this.labels.get(name);
    if (!label) this.labels.set(name, (label = new Label(this, name)));
    return label;
  }

  /** Where the package's files are, relative to the execution root. */
  get execPath(): string {
    if (this.repo === "") return this.path;
    return this.path === "" ? `external/${this.repo}` : `external/${this.repo}/${this.path}`;
  }

  /** The form in Bazel's "no such package" errors. */
  toString(): string {
    return this.repo === "" ? this.path : `@@${this.repo}//${this.path}`;
  }
}

/** The name of a target. Interned, so `===` compares two. */
export class Label {
  /** @internal */
  readonly packageId: PackageId;
  readonly name: string;

  /** @internal */
  constructor(packageId: PackageId, name: string) {
    this.packageId = packageId;
    this.name = name;
  }

  get package(): string {
    return this.packageId.path;
  }

  /** The canonical repository name; empty for the main repository. */
  get repoName(): string {
    return this.packageId.repo;
  }

  get workspaceRoot(): string {
    return this.repoName === "" ? "" : `external/${this.repoName}`;
  }

  /** `//pkg:name` in the main repository, `@@repo//pkg:name` in any other. */
  toString(): string {
    const { repo, path } = this.packageId;
    return repo === "" ? `//${path}:${this.name}` : `@@${repo}//${path}:${this.name}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export function compareLabels(a: Label, b: Label): number {
  if (a.packageId === b.packageId) return compareText(a.name, b.name);
  // Paths compare a segment at a time, so `a/b` sorts before `a-b`.
  return (
    compareText(a.repoName, b.repoName) || compareText(a.package.replaceAll("/", "\0"), b.package.replaceAll("/", "\0"))
  );
}
