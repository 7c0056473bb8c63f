import { analysisTest, testSuite } from "rulesim/testing";

function _listsEveryChapterTest({ name }: { name: string }) {
  analysisTest({
    name,
    target: "//:guide",
    impl(env, target) {
      const action = env.expect.thatTarget(target).actionGenerating("guide.txt");
      action.content().equals("Introduction, Loading, Analysis");
    },
  });
}

export default () => {
  testSuite({ name: "tests", tests: [_listsEveryChapterTest] });
};
