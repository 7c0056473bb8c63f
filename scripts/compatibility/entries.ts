import { UNSIMULATED_OPTIONS } from "@rulesim/analysis";
import { flagsOf, VERBS } from "@rulesim/cli";
import type { ByMajor, Major } from "@rulesim/versions";
import { type FlagSpec, inertFlags, inertStartupFlags } from "@rulesim/workspace";
import { ApiNames } from "../../packages/explorer/src/api/names";
import type { Topic } from "../../packages/explorer/src/api/topics";

export interface Entry {
  readonly name: string;
  readonly status: "supported" | "partial" | "unsupported" | "ignored";
  readonly note: string;
}

const NAMES: ByMajor<ApiNames> = { 8: new ApiNames(8), 9: new ApiNames(9) };

/** The names that resolve when rulesim is this version. */
export function ownNames(topic: Topic, major: Major): string[] {
  return NAMES[major].of(topic).map(({ name }) => name);
}

export function nameEntries(topic: Topic, major: Major): Entry[] {
  return NAMES[major].of(topic).map(({ name, limit: [status, note] = ["supported", ""] }) => ({ name, status, note }));
}

function flagEntry({ name: bare, role }: FlagSpec): Entry {
  const name = `--${bare}`;
  if (role === "ignored") return { name, status: "ignored", note: "" };
  const isRefused = role === "unsimulated" || UNSIMULATED_OPTIONS.includes(bare);
  return isRefused
    ? { name, status: "unsupported", note: "Unsupported at any value but its default." }
    : { name, status: "supported", note: "" };
}

export function flagEntries(major: Major): Entry[] {
  // A verb's own flag comes later, and so wins over an inert one of the same name.
  const all = [...inertStartupFlags(major), ...inertFlags(major), ...VERBS.flatMap(flagsOf)];
  return [...new Map(all.map((flag) => [flag.name, flag])).values()].map(flagEntry);
}
