import type { Depset } from "../depset";
import type { File } from "../file";
import type { Label } from "../labels/label";
import type { ProviderInstance, ProviderKey } from "../providers/provider";
import type { Action } from "./actions";

/** A target after analysis, as the rules that depend on it see it. */
export interface Target {
  readonly label: Label;
  /** Its default outputs. */
  readonly files: Depset<File>;
  readonly actions: readonly Action[];
  /** The instance of a provider. It is an error if the target has none. */
  get<Fields>(provider: ProviderKey<Fields>): ProviderInstance<Fields>;
  has(provider: ProviderKey): boolean;
}
