import { CommandLine } from "@rulesim/analysis";

/** How a param file writes a word: ParameterFile.ParameterFileType. */
export const QUOTING = {
  UNQUOTED: (word: string) => word,
  GCC_QUOTED: (word: string) => (word === "" ? "''" : word.replace(/['"\\ \t\r\n\f\v]/g, "\\$&")),
  WINDOWS: (word: string) => {
    const escaped = word.replaceAll('"', '\\"');
    return word === "" || /[ \t\r\n]/.test(word) ? `"${escaped}"` : escaped;
  },
};

/** An `Args` that cannot change, whose words are worked out only when something reads them. */
export class ExpandedArgs extends CommandLine {
  constructor(
    private readonly expand: () => readonly string[],
    private readonly quote: (word: string) => string = QUOTING.UNQUOTED,
    /** If set, the words always go in a param file, which this names on the command line. */
    paramFileFormat?: string,
  ) {
    super(undefined);
    this.paramFile = paramFileFormat === undefined ? undefined : { argument: paramFileFormat, always: true };
  }

  override snapshot(): CommandLine {
    return this;
  }

  override toList(): string[] {
    return [...this.expand()];
  }

  override toFileContent(words = this.toList()): string {
    return words.map((word) => `${this.quote(word)}\n`).join("");
  }
}
