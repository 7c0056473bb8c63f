import { RulesimError } from "rulesim";

export function errorOf(body: () => unknown): RulesimError {
  try {
    body();
  } catch (error) {
    if (error instanceof RulesimError) return error;
    throw error;
  }
  throw new Error("expected an error");
}

/** Such as `a/BUILD.ts:3:5`, for a workspace in memory. */
export function placeOf({ location }: { location?: RulesimError["location"] }): string {
  return location ? `${location.file.replace("/workspace/", "")}:${location.line}:${location.column}` : "nowhere";
}
