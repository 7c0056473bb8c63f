import { featureStates, parseFeatures } from "./features";

test("in one list, off beats on in either order", () => {
  expect(Object.fromEntries(parseFeatures(["a", "-a", "-b", "b", "c"]))).toEqual({ a: false, b: false, c: true });
});

test("no_layering_check turns layering_check off", () => {
  expect(Object.fromEntries(parseFeatures(["layering_check", "no_layering_check"]))).toEqual({ layering_check: false });
});

test("a rule overrides its package and what the command line turns on, but not what that turns off", () => {
  const states = featureStates(["on", "-off"], ["-mine", "inherited"], ["-on", "off", "mine"]);
  expect(Object.fromEntries(states)).toEqual({ on: false, off: false, mine: true, inherited: true });
});
