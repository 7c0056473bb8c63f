module.exports = {
  roots: ["<rootDir>/packages", "<rootDir>/test", "<rootDir>/examples/jest"],
  testMatch: ["**/*.test.ts"],
  // Jest leaves a core idle by default, which on two cores doubles the time.
  maxWorkers: "100%",
  globalSetup: "<rootDir>/test/global-setup.ts",
  testSequencer: "<rootDir>/test/sequencer.js",
  testTimeout: 60_000,
  // A worker that has run many files takes over the default half second to free its heap.
  workerGracefulExitTimeout: 5000,
  transform: {
    "\\.ts$": [
      "@swc/jest",
      { jsc: { target: "es2022", parser: { syntax: "typescript" }, transform: { useDefineForClassFields: false } } },
    ],
  },
  moduleNameMapper: {
    // Its main file is an ES module, which Jest cannot require.
    "^marked$": "<rootDir>/node_modules/marked/lib/marked.umd.js",
    "^@rulesim/(.*)/public$": "<rootDir>/packages/$1/src/public",
    "^@rulesim/(.*)$": "<rootDir>/packages/$1/src/index.ts",
    "^rulesim$": "<rootDir>/packages/node/src/entries/rulesim.ts",
    "^rulesim/(.*)$": "<rootDir>/packages/node/src/entries/$1.ts",
  },
};
