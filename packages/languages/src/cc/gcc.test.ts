import { findProgram, runGcc } from "./gcc";

const gcc = (line: string) =>
  runGcc(["/usr/bin/gcc", ...line.replace("FILE", "-o /dev/null /r/tools/cpp/empty.cc").split(" ")]);

test.each([
  ["-Wno-free-nonheap-object -c FILE", 0],
  ["-Wthread-safety -c FILE", 1],
  ["-fuse-ld=gold -Wl,--gc-sections FILE", 0],
  ["-fuse-ld=gold -Wl,--start-lib FILE", 1],
  ["FILE -Wl,--start-lib -Wl,--end-lib -fuse-ld=gold -v", 0],
  ["FILE -Wl,--start-lib -Wl,--end-lib -fuse-ld=lld -v", 1],
  ["-E -xc++ - -v -std=c++17 -stdlib=libc++", 1],
])("gcc %s exits with %d", (line, code) => {
  expect(gcc(line)?.returnCode).toBe(code);
});

test("only C++ searches the standard library's folders", () => {
  expect(gcc("-E -xc++ - -v -std=c++20")?.stderr).toContain("\n /usr/include/c++/12\n");
  expect(gcc("-E -xc - -v")?.stderr).toMatch(/starts here:\n \/usr\/lib\/gcc/);
});

test.each(["-fnew-option -c FILE", "-fuse-ld=mold FILE", "-E -xc - -v -isystem/opt", "-c a.c", "-dumpversion"])(
  "gcc %s gets no answer",
  (line) => {
    expect(gcc(line)).toBeUndefined();
  },
);

test("of other programs, only those that the host is known to have or lack get an answer", () => {
  expect(["ar", "libtool", "clang"].map(findProgram)).toEqual(["/usr/bin/ar", null, undefined]);
  expect(runGcc(["/usr/bin/clang", "-v"])).toBeUndefined();
});
