import type { FlagGroup } from "@rulesim/workspace";

/** Every verb that loads takes these. All but `--bundle` matter only when something is fetched. */
export const FETCHING_FLAGS: FlagGroup = {
  title: "Fetching",
  flags: [
    { name: "download", type: "bool", help: "First fetch what is missing. It counts only on the command line." },
    { name: "bundle", type: "string", placeholder: "FILE", help: "Take what was fetched from FILE; fetch writes it." },
    { name: "distdir", type: "list", placeholder: "DIR", help: "Look for a download here before the network." },
    { name: "repository_cache", type: "string", placeholder: "DIR", help: "Where Bazel's repository cache is." },
    { name: "repository_disable_download", type: "bool", help: "Use the network for registries' files only." },
    { name: "http_max_parallel_downloads", type: "int", help: "Downloads at one time (default 8)." },
    { name: "http_timeout_scaling", type: "string", placeholder: "N", help: "Multiply the time-out of 15 s." },
    { name: "experimental_repository_downloader_retries", type: "int", help: "Further attempts at a URL (default 5)." },
    { name: "max_fetch_size", type: "int", help: "The bytes of a download, or of all it unpacks to (default 8 GiB)." },
  ],
};
