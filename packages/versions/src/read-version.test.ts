import { readVersion } from "./read-version";

test.each([
  ["8", 8],
  ["8.7.0", 8],
  ["8.0.1", 8],
  ["8.x", 8],
  ["8.*", 8],
  ["8.7.0-patched", 8],
  ["some-fork/8.4.2", 8],
  ["9", 9],
  ["9.2.0", 9],
  ["9.0.0rc3", 9],
  ["9.0.0-pre.20250911.1", 9],
  ["latest", 9],
  ["latest-1", 9],
  ["last_rc", 9],
])("%s is Bazel %d", (text, major) => {
  expect(readVersion(text)).toEqual({ major });
});

test.each([
  ["7.7.1", 8],
  ["6.x", 8],
  ["0.29.1", 8],
  ["/opt/bazel/bin/bazel", 8],
  ["10.0.0-pre.20260101.1", 9],
  ["rolling", 9],
  ["last_green", 9],
  ["0123456789abcdef0123456789abcdef01234567", 9],
])("%s gets Bazel %d, with a warning", (text, major) => {
  expect(readVersion(text)).toEqual({ major, warning: expect.stringContaining(`answers as Bazel ${major}.`) });
});

test.each(["", "eight", "v8.7.0", "8.7.0 # pinned", "8.", "a/b/8.7.0"])("%j is no version", (text) => {
  expect(readVersion(text)).toBeUndefined();
});
