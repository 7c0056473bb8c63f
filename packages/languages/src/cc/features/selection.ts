import { RulesimError } from "@rulesim/starlark";
import type { Selectable } from "./definitions";
import { invalidToolchain } from "./invalid";

/** Decides which features and action configs a request enables: FeatureSelection. */
export class FeatureSelector {
  private readonly byName = new Map<string, Selectable>();

  constructor(private readonly selectables: readonly Selectable[]) {
    for (const selectable of selectables) {
      const { name } = selectable;
      if (this.byName.has(name)) {
        throw invalidToolchain(`feature or action config '${name}' was specified multiple times.`);
      }
      this.byName.set(name, selectable);
    }
    for (const { name, requires, implies } of selectables) {
      const missing = [...requires.flat(), ...implies].find((other) => !this.byName.has(other));
      if (missing === undefined) continue;
      throw invalidToolchain(`feature '${missing}', which is referenced from feature '${name}', is not defined.`);
    }
  }

  /** A requested name that the toolchain lacks is ignored, and so is one whose needs are not met. */
  select(requested: ReadonlySet<string>): ReadonlySet<string> {
    const enabled = new Set([...requested].filter((name) => this.byName.has(name)));
    for (const name of enabled) for (const implied of this.get(name).implies) enabled.add(implied);
    // Disabling one can leave others unsupported, but never supports any, so the order does not matter.
    for (let size = -1; size !== enabled.size;) {
      size = enabled.size;
      const implied = new Set([...enabled].flatMap((name) => this.get(name).implies));
      for (const name of enabled) {
        const isWanted = requested.has(name) || implied.has(name);
        if (!isWanted || !hasWhatItNeeds(this.get(name), enabled)) enabled.delete(name);
      }
    }
    this.checkProvides(enabled);
    return enabled;
  }

  private get(name: string): Selectable {
    return this.byName.get(name) as Selectable;
  }

  private checkProvides(enabled: ReadonlySet<string>): void {
    const providers = new Map<string, string[]>();
    for (const { name, provides } of this.selectables) {
      if (!enabled.has(name)) continue;
      for (const symbol of provides) providers.set(symbol, [...(providers.get(symbol) ?? []), name]);
    }
    for (const [symbol, names] of providers) {
      if (names.length === 1) continue;
      throw new RulesimError(`Symbol ${symbol} is provided by all of the following features: ${names.join(" ")}`);
    }
  }
}

function hasWhatItNeeds({ implies, requires }: Selectable, enabled: ReadonlySet<string>): boolean {
  const allEnabled = (names: readonly string[]) => names.every((name) => enabled.has(name));
  return allEnabled(implies) && (requires.length === 0 || requires.some(allEnabled));
}
