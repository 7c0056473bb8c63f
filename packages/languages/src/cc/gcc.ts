import type { ProgramResult } from "@rulesim/model";

// The host that rules_cc's autoconfiguration finds: Debian 12 on x86-64, with gcc 12.2, gold and no lld.
// Anything that is not listed here gets no answer, and is therefore unsupported.

const INSTALLED = "ar c++filt cc cpp dwp gcc gcov ld llvm-cov llvm-profdata nm objcopy objdump strip".split(" ");
const NOT_INSTALLED = ["libtool", "xcrun"];

const VERSION = "gcc version 12.2.0 (Debian 12.2.0)\n";
const C_INCLUDES = [
  "/usr/lib/gcc/x86_64-linux-gnu/12/include",
  "/usr/local/include",
  "/usr/include/x86_64-linux-gnu",
  "/usr/include",
];
const CPP_INCLUDES = ["/usr/include/c++/12", "/usr/include/x86_64-linux-gnu/c++/12", "/usr/include/c++/12/backward"];

const UNRECOGNIZED = [
  "-Wthread-safety",
  "-Wself-assign",
  "-fcolor-diagnostics",
  "-print-resource-dir",
  "-stdlib=libc++",
];
const COMPILER_OPTIONS = [
  "-Wno-free-nonheap-object",
  "-Wunused-but-set-parameter",
  "-fno-canonical-system-headers",
  "-no-canonical-prefixes",
  "-pass-exit-codes",
];
const LINKER_OPTIONS = [
  "-B/usr/bin",
  "-Wl,--end-lib",
  "-Wl,--gc-sections",
  "-Wl,--push-state",
  "-Wl,--start-lib",
  "-Wl,-no-as-needed",
  "-Wl,-z,relro,-z,now",
  "-fuse-ld=gold",
  "-v",
];
/** What `BAZEL_CXXOPTS` and `BAZEL_CONLYOPTS` may hold, as it leaves the include folders alone. */
const USER_OPTION =
  /^-(?:std=(?:c|gnu)(?:\+\+(?:98|03|0x|11|14|17|1z|20|2a|23|2b)|89|90|99|11|17|18|2x)|[DU]\w.*|O[0-3sg]?|g[0-3]?|W(?:all|extra|error)|f(?:no-)?(?:exceptions|rtti|PIC))$/;

const success = (stderr = "", stdout = ""): ProgramResult => ({ returnCode: 0, stdout, stderr });
const failure = (stderr: string): ProgramResult => ({ returnCode: 1, stdout: "", stderr: `${stderr}\n` });

/** Null if the host lacks the program, and undefined if that is not known. */
export function findProgram(name: string): string | null | undefined {
  if (INSTALLED.includes(name)) return `/usr/bin/${name}`;
  return NOT_INSTALLED.includes(name) ? null : undefined;
}

function listIncludes([language, , , ...options]: readonly string[]): ProgramResult | undefined {
  if (!options.every((option) => COMPILER_OPTIONS.includes(option) || USER_OPTION.test(option))) return undefined;
  const folders = language === "-xc++" ? [...CPP_INCLUDES, ...C_INCLUDES] : C_INCLUDES;
  const list = folders.map((folder) => ` ${folder}\n`).join("");
  return success(`${VERSION}#include <...> search starts here:\n${list}End of search list.\n`);
}

function link(options: readonly string[]): ProgramResult | undefined {
  if (options.includes("-fuse-ld=lld")) return failure("collect2: fatal error: cannot find 'ld'");
  if (!options.every((option) => LINKER_OPTIONS.includes(option))) return undefined;
  const isUnclosed = options.includes("-Wl,--start-lib") && !options.includes("-Wl,--end-lib");
  return isUnclosed ? failure("/usr/bin/ld.gold: missing lib end") : success();
}

/** What gcc would say to one of the autoconfiguration's questions. */
export function runGcc([program, ...args]: readonly string[]): ProgramResult | undefined {
  if (program !== "/usr/bin/gcc" && program !== "/usr/bin/cc") return undefined;
  const line = args.join(" ");
  if (line === "-v") return success(VERSION);
  if (line === "--version") return success("", `${program.slice("/usr/bin/".length)} (Debian 12.2.0) 12.2.0\n`);
  const unrecognized = args.find((arg) => UNRECOGNIZED.includes(arg));
  if (unrecognized) return failure(`gcc: error: unrecognized command-line option '${unrecognized}'`);
  if (/^-E -xc(?:\+\+)? - -v(?: |$)/.test(line)) return listIncludes(args.slice(1));
  const options = args.filter((arg) => arg !== "-o" && arg !== "/dev/null" && !arg.endsWith("/tools/cpp/empty.cc"));
  if (options.length !== args.length - 3) return undefined;
  if (!options.includes("-c")) return link(options);
  return options.every((option) => option === "-c" || COMPILER_OPTIONS.includes(option)) ? success() : undefined;
}
