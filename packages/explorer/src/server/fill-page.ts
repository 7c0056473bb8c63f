import type { PageContents } from "../project";

const SLOT = '<script id="contents" type="application/json">';

/** Puts a workspace and lessons into the built page. */
export function fillPage(template: string, contents: PageContents): string {
  // With no `<` in it, no text can end the element or open a comment.
  const json = JSON.stringify(contents).replaceAll("<", "\\u003c");
  return template.replace(SLOT, () => SLOT + json);
}
