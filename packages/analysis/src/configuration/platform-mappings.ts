// Bazel's PlatformMappingFunction and PlatformMappingValue.
import type { Loader } from "@rulesim/loading";
import { amend, asRulesimError, joinPath, type LabelContext, PackageId } from "@rulesim/model";
import { type Location, RulesimError } from "@rulesim/starlark";
import type { Configuration } from "./configuration";
import { type Assignments, evaluateFlags, readFlagTexts } from "./flags";
import { labelsIn, sameSetting } from "./setting-values";

/** What a `platform_mappings` file says. Platforms are canonical labels. */
export interface PlatformMappings {
  readonly flagsByPlatform: ReadonlyMap<string, Assignments>;
  /** The first whose flags all hold is taken. */
  readonly platformsByFlags: readonly (readonly [Assignments, string])[];
}

interface Line {
  readonly text: string;
  readonly location: Location;
}

class MappingParser {
  private at = 0;
  private readonly context: LabelContext;

  constructor(
    private readonly loader: Loader,
    private readonly lines: readonly Line[],
  ) {
    this.context = { packageId: PackageId.of("", ""), mapping: loader.environment.mainMapping() };
  }

  parse(): PlatformMappings {
    const flagsByPlatform = new Map<string, Assignments>();
    const platformsByFlags: [Assignments, string][] = [];
    const hasPlatforms = this.skip("platforms:");
    while (hasPlatforms && this.next && !this.isAt("flags:")) {
      const { location } = this.next;
      const platform = this.platform();
      if (flagsByPlatform.has(platform))
        throw new RulesimError("Got duplicate platform entries but each platform key must be unique", { location });
      flagsByPlatform.set(platform, this.flags());
    }
    if (this.next && !this.skip("flags:")) throw this.expected("'platforms:' or 'flags:'");
    const seen = new Set<string>();
    while (this.next?.text.startsWith("--")) {
      const { location } = this.next;
      const flags = this.flags();
      const key = JSON.stringify([...flags]);
      if (seen.has(key))
        throw new RulesimError("Got duplicate flags entries but each flags key must be unique", { location });
      seen.add(key);
      platformsByFlags.push([flags, this.platform()]);
    }
    if (this.next) throw this.expected("end of file");
    return { flagsByPlatform, platformsByFlags };
  }

  private get next(): Line | undefined {
    return this.lines.at(this.at);
  }

  private isAt(heading: string): boolean {
    return this.next?.text.toLowerCase() === heading;
  }

  private skip(heading: string): boolean {
    const isThere = this.isAt(heading);
    if (isThere) this.at++;
    return isThere;
  }

  private expected(what: string): RulesimError {
    const { location } = this.next ?? this.lines[this.lines.length - 1];
    return new RulesimError(`Expected ${what} but got ${this.next?.text ?? "end of file"}`, { location });
  }

  private platform(): string {
    if (!this.next || !/^(?:\/\/|@)/.test(this.next.text)) throw this.expected("platform label");
    const { text, location } = this.lines[this.at++];
    return located(location, () => labelsIn(this.context)(text));
  }

  private flags(): Assignments {
    const { major } = this.loader.environment.bazel;
    const lines: Line[] = [];
    while (this.next?.text.startsWith("--")) lines.push(this.lines[this.at++]);
    if (lines.length === 0) throw this.expected("a standard format flag (starting with --)");
    const uses = lines.flatMap(({ text, location }) =>
      located(location, () => readFlagTexts(major, [text])).map((use) => ({ ...use, origin: location })),
    );
    return evaluateFlags(uses, this.loader, this.context);
  }
}

function located<T>(location: Location, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw amend(asRulesimError(error), { location });
  }
}

/** `path` is the value of --platform_mappings. Where it is empty, the usual file is read if it exists. */
export function readPlatformMappings(loader: Loader, path: string): PlatformMappings {
  const { files, root } = loader.repositories.get("");
  const file = joinPath(root, path || "platform_mappings");
  const problem = `--platform_mappings was set to '${path || "platform_mappings"}' but`;
  if (files.isDirectory(file)) throw new RulesimError(`${problem} that path refers to a directory, not a file`);
  if (path && !files.isFile(file)) throw new RulesimError(`${problem} no such file exists in the workspace`);
  const lines = (files.isFile(file) ? (files.readText(file) ?? "") : "")
    .split("\n")
    .map((text, index) => ({ text: text.trim(), location: { file, line: index + 1, column: 1 } }))
    .filter(({ text }) => text !== "" && !text.startsWith("#"));
  return new MappingParser(loader, lines).parse();
}

/** The platform that the mappings give to a configuration that names none. */
export function mappedPlatform({ platformsByFlags }: PlatformMappings, { state }: Configuration): string | undefined {
  const holds = (flags: Assignments) =>
    [...flags].every(([key, flag]) =>
      sameSetting(key in state.settings ? state.settings[key] : flag.default, flag.value),
    );
  return platformsByFlags.find(([flags]) => holds(flags))?.[1];
}
