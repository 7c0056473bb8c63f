// These tests install from the registry and take minutes, so `npm test` leaves them to `npm run test:install`.
const { transform } = require("../../jest.config.js");

module.exports = {
  rootDir: "../..",
  roots: ["<rootDir>/test/packaging"],
  testMatch: ["**/*.install.ts"],
  testTimeout: 20 * 60_000,
  verbose: true,
  transform,
};
