import { RulesimError } from "@rulesim/starlark";

/** A URL, or a text that holds some, fit to be shown or stored. */
export const withoutCredentials = (text: string): string => text.replace(/(:\/\/)[^/?#\s]*@/g, "$1");

/** The last segment of a URL's path. */
export const fileNameOf = (url: string): string => url.replace(/[?#].*/s, "").replace(/^.*\//s, "");

export function joinUrl(base: string, ...segments: string[]): string {
  return segments.reduce((url, segment) => `${url.replace(/\/$/, "")}/${segment.replace(/^\//, "")}`, base);
}

/** The path that a `file:` URL names. Undefined for any other URL. */
export function pathOfUrl(url: string): string | undefined {
  const path = /^file:(?:\/\/(?:localhost)?)?(\/.*)$/is.exec(url)?.[1];
  if (path === undefined) return undefined;
  try {
    return decodeURIComponent(path).replace(/^\/+(?:(?=[A-Za-z]:\/)|(\/))/, "$1");
  } catch {
    return path;
  }
}

/** The URLs that Bazel would try (StarlarkBaseExternalContext.getUrls). */
export function usableUrls(urls: readonly string[], hasChecksum: boolean): string[] {
  if (urls.length === 0) throw new RulesimError("urls not set");
  for (const url of urls) {
    if (!/^[a-z][a-z\d+.-]*:/i.test(url)) throw new RulesimError(`Bad URL: ${withoutCredentials(url)}`);
    if (!/^(?:https?|file):/i.test(url)) throw new RulesimError(`Unsupported protocol: ${url.split(":")[0]}`);
  }
  const usable = urls.filter((url) => hasChecksum || !/^http:/i.test(url));
  if (usable.length > 0) return usable;
  throw new RulesimError(
    "No URLs left after removing plain http URLs due to missing checksum. " +
      "Please provide either a checksum or an https download location.",
  );
}
