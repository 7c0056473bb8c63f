const { default: Sequencer } = require("@jest/test-sequencer");

/** Small files that take long. With no earlier times Jest goes by size, and would leave a core idle at the end. */
const SLOWEST =
  /explorer.page|conformance|hardening|reflection|no-miss|lessons\.test|loading-cache|export.(?:output|rulesets)/;

module.exports = class extends Sequencer {
  async sort(tests) {
    const sorted = await super.sort(tests);
    return [...sorted.filter(({ path }) => SLOWEST.test(path)), ...sorted.filter(({ path }) => !SLOWEST.test(path))];
  }
};
