import {
  type AnalyzeOptions,
  type Attributes,
  type Depset,
  type File,
  rule,
  type RuleContext,
  workspace,
} from "rulesim";

/** Has the compiler check a value's type. */
export const is = <T>(value: T) => value;

export const paths = (files: readonly File[] | Depset<File>) =>
  ("toList" in files ? files.toList() : files).map((file) => file.shortPath);

interface Setting extends AnalyzeOptions {
  /** Declares the package's other targets. */
  before?(): void;
  files?: Record<string, string>;
}

/** A rule whose implementation is `look`. `of` analyses //:x with these arguments, and gives what `look` returned. */
export function inspect<A extends Attributes, Seen>(attrs: A, look: (ctx: RuleContext<A>) => Seen) {
  let seen: Seen;
  const probe = rule("probe", { attrs, implementation: (ctx) => void (seen = look(ctx)) });
  type Arguments = Parameters<typeof probe>[0];

  function analyze(given: Omit<Arguments, "name">, { before, files, ...options }: Setting = {}) {
    const BUILD = () => {
      before?.();
      probe({ name: "x", ...given } as Arguments);
    };
    return workspace({ ...files, BUILD }).analyze("//:x", options);
  }
  return { analyze, of: (...args: Parameters<typeof analyze>) => (analyze(...args), seen) };
}
