import type { DeclaredTarget } from "@rulesim/loading";
import { formatLocation, pathWithin } from "@rulesim/model";
import type { Location } from "@rulesim/starlark";
import type { QueryRun } from "../query-run";

/** Where a target is declared. For a source file, that is the top of the file. */
export function formatTargetLocation(target: DeclaredTarget, { options }: QueryRun): string {
  const location: Location =
    target.kind === "source file" ? { file: target.path, line: 1, column: 1 } : target.location;
  const relative = options.relativeLocations ? pathWithin(target.package.repository.root, location.file) : undefined;
  return formatLocation({ ...location, file: relative ?? location.file });
}
