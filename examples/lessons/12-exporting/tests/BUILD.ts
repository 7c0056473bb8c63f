import { analysisTest } from "rulesim/testing";

export default () => {
  analysisTest({
    name: "lists_guests_test",
    target: "//:party",
    impl(env, target) {
      env.expect.thatTarget(target).actionGenerating("party.txt").content().equals("Guests:\n- Ada\n- Bo");
    },
  });
  analysisTest({
    name: "nobody_comes_test",
    target: "//:quiet_night",
    impl(env, target) {
      env.expect.thatTarget(target).actionGenerating("quiet_night.txt").content().equals("Nobody is coming.");
    },
  });
};
