import { book, chapter } from "./rules";

export default () => {
  chapter({ name: "intro", title: "Introduction" });
  chapter({ name: "loading", title: "Loading", after: [":intro"] });
  book({ name: "guide", ending: "Analysis", after: [":loading"] });
};
