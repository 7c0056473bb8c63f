import type { ParsedFlag } from "./flag";
import { usageError } from "./flag-parser";

/** The flags of one request, in the order that they apply, and its other words. Unless it accumulates, the last use wins. */
export class Options {
  constructor(
    readonly flags: readonly ParsedFlag[],
    readonly positionals: readonly string[],
  ) {}

  last(name: string): ParsedFlag | undefined {
    return this.flags.findLast((flag) => flag.name === name);
  }

  bool(name: string): boolean | undefined {
    const flag = this.last(name);
    return flag && flag.value === true;
  }

  string(name: string): string | undefined {
    return this.last(name)?.value.toString();
  }

  int(name: string): number | undefined {
    const flag = this.last(name);
    return flag && Number(flag.value);
  }

  commaList(name: string): string[] | undefined {
    return this.string(name)?.split(",").filter(Boolean);
  }

  /** The values of every use. */
  list(name: string): string[] {
    return this.flags.filter((flag) => flag.name === name).map((flag) => String(flag.value));
  }

  /** Every use of a flag whose value is NAME=VALUE. */
  assignments(name: string): Map<string, string> {
    const assigned = new Map<string, string>();
    for (const { value, origin } of this.flags.filter((flag) => flag.name === name)) {
      const [key, ...rest] = String(value).split("=");
      if (key === "" || rest.length === 0)
        throw usageError(`While parsing option --${name}=${value}: expected the form NAME=VALUE`, origin);
      assigned.set(key, rest.join("="));
    }
    return assigned;
  }
}
