import { lstatSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { FetchFailure } from "../failure";

const MAX_HOPS = 40;

export const isAbsolute = (path: string): boolean => /^(?:[/\\]|[A-Za-z]:[/\\])/.test(path);

/** Refuses the link at `name` if following it, through any other links, ever steps out of `folder`. */
export function checkLink(folder: string, name: string): void {
  const reached: string[] = [];
  const ahead = name.split("/");
  const leaves = () =>
    new FetchFailure(`the link '${name}' -> '${readlinkSync(join(folder, name))}' leads outside of the folder`);
  // A loop leads nowhere, and so not outside.
  for (let hops = 0, part = ahead.shift(); part !== undefined && hops <= MAX_HOPS; part = ahead.shift()) {
    if (part === "" || part === ".") continue;
    if (part === "..") {
      if (reached.pop() === undefined) throw leaves();
      continue;
    }
    const target = targetOf(join(folder, ...reached, part));
    if (target === undefined) reached.push(part);
    else if (isAbsolute(target)) throw leaves();
    else {
      hops++;
      ahead.unshift(...target.split(/[/\\]/));
    }
  }
}

function targetOf(path: string): string | undefined {
  try {
    return lstatSync(path).isSymbolicLink() ? readlinkSync(path) : undefined;
  } catch {
    // A link may lead to what does not exist.
    return undefined;
  }
}
