export { Explainer, type ExplainOptions } from "./explainer";
export type { Story, StoryChapter, StoryLine, StorySection } from "./story";
export { Survey, type Visit } from "./survey";
